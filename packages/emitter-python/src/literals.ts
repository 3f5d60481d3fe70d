import { type Documented, docLines, hex, type StringSyntax, stringLiteral } from "@packetsmith/core";

export function escapeCodePoint(codePoint: number): string {
  if (codePoint < 0x100) return `\\x${hex(codePoint, 2)}`;
  return codePoint < 0x10000 ? `\\u${hex(codePoint, 4)}` : `\\U${hex(codePoint, 8)}`;
}

const SYNTAX: StringSyntax = { escape: escapeCodePoint };

export const quote = (value: string): string => stringLiteral(value, SYNTAX);

export const bytes = (value: Uint8Array): string => `b"${Array.from(value, escapeCodePoint).join("")}"`;

/** Keyword arguments, without those that are false or absent. */
export function keywords(values: Readonly<Record<string, string | number | bigint | boolean | undefined>>): string[] {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([name, value]) => `${name}=${value === true ? "True" : value}`);
}

/** The docstring of a declaration or a field, as no lines if there is nothing to say. */
export function docstring(subject: Partial<Documented>): string[] {
  const lines = docLines(subject, (line) => line.replaceAll("\\", "\\\\").replace(/"(?="|$)/g, '\\"'));
  if (subject.deprecated) lines.push(...(lines.length > 0 ? [""] : []), "Deprecated.");
  if (lines.length === 0) return [];
  return [`"""${lines.join("\n")}${lines.length > 1 ? "\n" : ""}"""`];
}
