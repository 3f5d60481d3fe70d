import {
  byteEscape,
  bytesLiteral,
  type Documented,
  docLines,
  hex,
  type IntType,
  latin1,
  stringLiteral,
} from "@packetsmith/core";
import type { GoFile } from "./context.js";

export function quote(text: string): string {
  return stringLiteral(text, { escape: (point) => (point > 0xffff ? `\\U${hex(point, 8)}` : `\\u${hex(point, 4)}`) });
}

/** Constant bytes as a string, which Go appends and compares without allocating. */
export function byteString(bytes: Uint8Array): string {
  const text = latin1(bytes);
  const readsBetterRaw = text.includes('"') && /^[ -_a-~]*$/.test(text);
  return readsBetterRaw ? `\`${text}\`` : bytesLiteral(bytes, { escape: byteEscape });
}

/** Bytes that are numbers rather than text, such as a tag or a header. */
export function hexString(bytes: Uint8Array): string {
  return `"${Array.from(bytes, byteEscape).join("")}"`;
}

/** The ends of an integer's width, as arguments. Unsigned ones have only the upper. */
export function widthRange(out: GoFile, { signed, bits }: IntType): string {
  return signed ? `${out.std(`math.MinInt${bits}`)}, math.MaxInt${bits}` : out.std(`math.MaxUint${bits}`);
}

/** A doc comment's lines: the summary, then the schema's description, version and deprecation. */
export function docOf(subject: Documented, summary?: string): string[] {
  if (!summary && !subject.description && !subject.version && !subject.deprecated) return [];
  const paragraphs = [
    docLines({ description: summary }, defuse),
    docLines(subject, defuse),
    subject.deprecated ? ["Deprecated: The schema marks this as deprecated."] : [],
  ];
  const lines = paragraphs.flatMap((paragraph) => ["", ...paragraph]);
  const tidy = lines.filter((line, index) => line !== "" || (lines[index + 1] ?? "") !== "").slice(1);
  // gofmt would make a heading of a lone line between paragraphs, unless it ends in punctuation.
  const isLone = (index: number) => tidy[index - 1] === "" && tidy[index + 1] === "";
  return tidy.map((line, index) => (isLone(index) && /[\p{L}\p{N}]$/u.test(line) ? `${line}.` : line));
}

/** gofmt curls doubled quotes, moves link definitions and build constraints, and respaces headings. */
function defuse(line: string): string {
  return line
    .replace(/\s+/g, " ")
    .replace(/(['`])(?=\1)/g, "$1 ")
    .replace(/^(\[.*?\]):/, "$1 :")
    .replace(/^\+build/, "+ build");
}
