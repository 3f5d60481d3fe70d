import {
  type Documented,
  defuseBlockComment,
  defuseMarkup,
  docLines,
  floatLiteral,
  type IntType,
  stringLiteral,
  utf16Escape,
} from "@packetsmith/core";

/** javac turns `\u000a` into a line break before it reads a literal, so low characters are octal. */
export function escapeCodePoint(codePoint: number): string {
  return codePoint < 0x100 ? `\\${codePoint.toString(8).padStart(3, "0")}` : utf16Escape(codePoint);
}

export function quote(text: string): string {
  return stringLiteral(text, { escape: escapeCodePoint });
}

/** Whether an `int` holds every value of the type. */
export function fitsInt(type: IntType): boolean {
  return type.bits < 32 || type.name === "int32";
}

export function longLiteral(value: bigint): string {
  if (value === 2n ** 63n - 1n) return "Long.MAX_VALUE";
  return value === -(2n ** 63n) ? "Long.MIN_VALUE" : `${value}L`;
}

export function realLiteral(value: number, bits: 32 | 64): string {
  return floatLiteral(value) + (bits === 32 ? "f" : "");
}

/** The `int` with the bits of an unsigned 32-bit number. */
export function unsignedLiteral(value: number): string {
  return value < 2 ** 31 ? String(value) : `0x${value.toString(16)}`;
}

/** Keeps text from acting as markup, a tag or a Unicode escape, and from depending on the source encoding. */
export function defuseJavadoc(line: string): string {
  return defuseBlockComment(defuseMarkup(line)).replace(/[@\\]|\P{ASCII}/gu, (found) => `&#${found.codePointAt(0)};`);
}

export function javadoc(lines: readonly string[]): string[] {
  if (lines.length <= 1) return lines.map((line) => `/** ${line} */`);
  return ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"];
}

/** The doc comment and deprecation of something in the schema. `summary` stands in for a missing description. */
export function documentation(subject: Partial<Documented>, summary: string): string[] {
  const text = docLines({ ...subject, description: subject.description?.trim() || summary }, defuseJavadoc);
  const lines = text.map((line, index) => (line !== "" && text[index - 1] === "" ? `<p>${line}` : line));
  if (!subject.deprecated) return javadoc(lines);
  return [...javadoc([...lines, "", "@deprecated The schema says so."]), "@Deprecated"];
}
