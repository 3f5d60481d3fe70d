import { byteEscape, bytesLiteral, type Documented, docLines, hex, stringLiteral } from "@packetsmith/core";

export function quote(text: string): string {
  return stringLiteral(text, { escape: (codePoint) => `\\u{${codePoint.toString(16)}}` });
}

export function byteString(bytes: Uint8Array): string {
  return `b${bytesLiteral(bytes, { escape: byteEscape })}`;
}

/** For bytes that are not text, even where they happen to be printable. */
export function byteArray(bytes: Uint8Array): string {
  return `&[${Array.from(bytes, (byte) => `0x${hex(byte, 2)}`).join(", ")}]`;
}

export function integer(value: bigint | number): string {
  const digits = String(value);
  return /\d{5}/.test(digits) ? digits.replace(/\B(?=(\d{3})+$)/g, "_") : digits;
}

/** A bound on a length. No format carries one past 32 bits, and `usize` may be no wider. */
export function usize(value: number): string {
  return integer(Math.min(value, 0xffff_ffff));
}

/** The doc comment and the deprecation. Markdown is escaped, so that no description becomes a doctest or a link. */
export function documentation(subject: Partial<Documented>): string[] {
  const defuse = (line: string) => line.replace(/[\\`<[\]~]|^[-+*>#]|(?<=^\d+)[.)](?= |$)/g, "\\$&");
  return [
    ...docLines(subject, defuse).map((line) => `/// ${line}`.trimEnd()),
    ...(subject.deprecated ? ["#[deprecated]"] : []),
  ];
}
