import { memoizeText } from "../plan/memoize.js";

const LIGATURES: Readonly<Record<string, string>> = { ß: "ss", æ: "ae", Æ: "Ae", œ: "oe", Œ: "Oe", ø: "o", Ø: "O" };

/** Identifiers are ASCII everywhere, because the languages disagree on which other letters they allow. */
function toAscii(name: string): string {
  return name
    .normalize("NFKD")
    .replace(/(?<=[A-Za-z])\p{M}+/gu, "")
    .replace(/\P{ASCII}/gu, (letter) => LIGATURES[letter] ?? `_u${letter.codePointAt(0)?.toString(16)}_`);
}

/** Splits a name at punctuation and changes of case. The first word starts with a letter. */
export function words(name: string): string[] {
  const ascii = toAscii(name);
  const shouted = !/[a-z]/.test(ascii);
  const found = (shouted ? ascii.toLowerCase() : ascii).match(/[A-Z]+\d*(?![a-z])|[A-Z]?[a-z\d]+/g);
  if (!found) return ["x", ...[...ascii].map((symbol) => symbol.charCodeAt(0).toString(16))];
  return /^\d/.test(found[0]) ? [`n${found[0]}`, ...found.slice(1)] : found;
}

export function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

type Casing = (name: string) => string;

export const pascalCase: Casing = memoizeText((name) => words(name).map(capitalize).join(""));

export const camelCase: Casing = memoizeText((name) =>
  words(name)
    .map((word, index) => (index === 0 ? word.toLowerCase() : capitalize(word)))
    .join(""),
);

export const snakeCase: Casing = memoizeText((name) => words(name).join("_").toLowerCase());

export const constantCase: Casing = memoizeText((name) => snakeCase(name).toUpperCase());

/** PascalCase, but a name that already reads as a type keeps its spelling, as `GPS` and `HTTPRequest` do. */
export function typeCase(name: string): string {
  return /^[A-Z][A-Za-z\d]*$/.test(name) ? name : pascalCase(name);
}
