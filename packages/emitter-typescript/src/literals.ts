import {
  byteEscape,
  bytesLiteral,
  type Documented,
  defuseBlockComment,
  docLines,
  latin1,
  stringLiteral,
  utf16Escape,
} from "@packetsmith/core";

/** Single quotes where that spares escapes, as in JSON keys. */
const quoteFor = (text: string) => (text.includes('"') && !text.includes("'") ? "'" : '"');

export function quote(text: string): string {
  return stringLiteral(text, { quote: quoteFor(text), escape: utf16Escape });
}

/** Bytes as a string with one character for each, which is how the runtime takes constants. */
export function byteString(bytes: Uint8Array): string {
  return bytesLiteral(bytes, {
    quote: quoteFor(latin1(bytes)),
    escape: byteEscape,
  });
}

export type Argument = string | number | undefined;

/** A call's arguments, without the absent ones at the end. */
export function argumentList(...values: readonly Argument[]): string {
  return values
    .slice(0, values.findLastIndex((value) => value !== undefined) + 1)
    .map(String)
    .join(", ");
}

/** The `docs` of a ts-morph structure. */
export function jsDoc(subject: Partial<Documented>): string[] {
  const lines = docLines(subject, (line) => defuseBlockComment(line).replace(/(?<=^|[\s{])@/g, "\\@"));
  if (subject.deprecated) lines.push("@deprecated");
  return lines.length === 0 ? [] : [lines.join("\n")];
}
