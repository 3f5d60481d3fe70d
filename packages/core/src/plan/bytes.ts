const encoder = new TextEncoder();

export function utf8(text: string): Uint8Array {
  // The encoder costs a native call and an allocation outside the heap, which short ASCII does not repay.
  if (text.length > 64 || /\P{ASCII}/u.test(text)) return encoder.encode(text);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

/** Text with one character for each byte. */
export function latin1(bytes: Uint8Array): string {
  let text = "";
  for (const byte of bytes) text += String.fromCharCode(byte);
  return text;
}

export function concatBytes(parts: readonly ArrayLike<number>[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

export function varint(value: bigint | number): Uint8Array {
  const bytes: number[] = [];
  let rest = BigInt(value);
  for (; rest > 0x7fn; rest >>= 7n) bytes.push(Number(rest & 0x7fn) | 0x80);
  bytes.push(Number(rest));
  return new Uint8Array(bytes);
}

export function littleEndian(value: bigint | number, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  for (let at = 0, rest = BigInt(value); at < size; at++, rest >>= 8n) bytes[at] = Number(rest & 0xffn);
  return bytes;
}

export function bigEndian(value: bigint | number, size: number): Uint8Array {
  return littleEndian(value, size).reverse();
}

/** The header of a MessagePack map or array, in its shortest form. */
export function msgpackHeader(kind: "map" | "list", count: number): Uint8Array {
  const [fixed, wide] = kind === "map" ? [0x80, 0xde] : [0x90, 0xdc];
  if (count < 16) return Uint8Array.of(fixed | count);
  return count < 0x10000
    ? Uint8Array.of(wide, ...bigEndian(count, 2))
    : Uint8Array.of(wide + 1, ...bigEndian(count, 4));
}
