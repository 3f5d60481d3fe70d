import { bytesLiteral, type Checksum, type Format, hex, pascalCase, utf8 } from "@packetsmith/core";

/** A C string of any bytes, in ASCII. */
function quote(bytes: Uint8Array): string {
  // A hex escape takes every digit that follows it, so the literal is split there. "??" could start a trigraph.
  return bytesLiteral(bytes, { escape: (byte) => `\\x${hex(byte, 2)}\0` })
    .replace(/\0(?=[\da-f])/gi, '" "')
    .replaceAll("\0", "")
    .replace(/(?<=\?)\?/g, "\\?");
}

export function textLiteral(text: string): string {
  return quote(utf8(text));
}

/** A std::string_view, which keeps NUL. */
export function viewLiteral(content: string | Uint8Array): string {
  return `${quote(typeof content === "string" ? utf8(content) : content)}sv`;
}

/** The same for bytes that are not text. */
export function binaryLiteral(bytes: Uint8Array): string {
  return `"${Array.from(bytes, (byte) => `\\x${hex(byte, 2)}`).join("")}"sv`;
}

/** The least value of a signed type has no literal of that type. */
export function intLiteral(value: bigint | number): string {
  if (BigInt(value) === -(2n ** 63n)) return "INT64_MIN";
  return BigInt(value) >= 2n ** 63n ? `${value}u` : String(value);
}

export function formatName(format: Format): string {
  return format === "msgpack" ? "MsgPack" : pascalCase(format);
}

export function formatLiteral(format: Format): string {
  return `Format::k${formatName(format)}`;
}

export function checksumLiteral(checksum: Checksum): string {
  return `Checksum::k${pascalCase(checksum)}`;
}

/** Sorts by UTF-8 bytes, as std::string_view compares. */
export function sortedByText<Item>(items: readonly Item[], textOf: (item: Item) => string): Item[] {
  const keyed = items.map((item) => ({ item, bytes: utf8(textOf(item)) }));
  return keyed.sort((a, b) => Buffer.compare(a.bytes, b.bytes)).map(({ item }) => item);
}
