import { byteEscape, type Checksum, FORMAT_TITLES, type Format, pascalCase, utf8 } from "@packetsmith/core";

const isHexDigit = (character: string) => "0123456789abcdefABCDEF".includes(character);

/** A C string of any bytes, in ASCII. */
export function quote(content: string | Uint8Array): string {
  if (typeof content === "string" && /^[\w ,./-]*$/.test(content)) return `"${content}"`;
  let body = "";
  let afterHex = false;
  for (const byte of typeof content === "string" ? utf8(content) : content) {
    const character = String.fromCharCode(byte);
    // A hex escape takes every digit that follows it, so the literal is split there.
    if (afterHex && isHexDigit(character)) body += '" "';
    afterHex = byte < 0x20 || byte > 0x7e;
    // "??" could start a trigraph.
    const isSpecial = character === '"' || character === "\\" || (character === "?" && body.endsWith("?"));
    body += afterHex ? byteEscape(byte) : isSpecial ? `\\${character}` : character;
  }
  return `"${body}"`;
}

/** A std::string_view, which keeps NUL. */
export function viewLiteral(content: string | Uint8Array): string {
  return `${quote(content)}sv`;
}

/** The same for bytes that are not text. */
export function binaryLiteral(bytes: Uint8Array): string {
  return `"${Array.from(bytes, byteEscape).join("")}"sv`;
}

/** The least value of a signed type has no literal of that type. */
export function intLiteral(value: bigint | number): string {
  if (BigInt(value) === -(2n ** 63n)) return "INT64_MIN";
  return BigInt(value) >= 2n ** 63n ? `${value}u` : String(value);
}

export function formatLiteral(format: Format): string {
  return `Format::k${FORMAT_TITLES[format]}`;
}

export function checksumLiteral(checksum: Checksum): string {
  return `Checksum::k${pascalCase(checksum)}`;
}

/** Sorts by UTF-8 bytes, as std::string_view compares. */
export function sortedByText<Item>(items: readonly Item[], textOf: (item: Item) => string): Item[] {
  const keyed = items.map((item) => ({ item, bytes: utf8(textOf(item)) }));
  return keyed.sort((a, b) => Buffer.compare(a.bytes, b.bytes)).map(({ item }) => item);
}
