import type { CodeWriter } from "@packetsmith/core";
import { WIDTH } from "./layout.js";

// Breaks long expressions where `dart format` would, for the few shapes that codecs have.

/** Strings, brackets (type arguments too), and the operators to break at. */
const TOKENS = /'(?:[^'\\]|\\.)*'|[()]|(?<=\w)<|(?<=[\w>])>|, | (?:\?|:|&&|\|\|) /g;

const fits = (code: string) => code.length <= WIDTH - 4;

/** The tokens that no bracket encloses, with the outermost brackets themselves. */
function outerTokens(code: string): { text: string; at: number }[] {
  let depth = 0;
  return [...code.matchAll(TOKENS)].flatMap(({ 0: text, index: at }) => {
    if (text === ")" || text === ">") depth--;
    const isOuter = depth === 0;
    if (text === "(" || text === "<") depth++;
    return isOuter ? { text, at } : [];
  });
}

/** Cuts code at these operators, each `offset` characters in. */
function split(code: string, operators: readonly string[], offset: number): string[] {
  const cuts = outerTokens(code).flatMap(({ text, at }) => (operators.includes(text) ? at + offset : []));
  return [0, ...cuts].map((start, index) => code.slice(start, cuts[index]).trim());
}

/** Writes a statement or an argument, with its final `;` or `,`. */
export function writeWrapped(out: CodeWriter, code: string): void {
  if (fits(code)) {
    out.line(code);
    return;
  }
  const [head = code, ...branches] = split(code, [" ? ", " : "], 0);
  const [open, close] = outerTokens(code).slice(-2);
  if (branches.length > 0) {
    out.line(head).indented(() => out.indented(() => writeEach(out, branches)));
  } else if (open?.text === "(" && close?.at === code.length - 2 && close.at > open.at + 1) {
    const args = split(`${code.slice(open.at + 1, close.at).replace(/,$/, "")},`, [", "], 1);
    out.block(code.slice(0, open.at + 1), () => writeEach(out, args), code.slice(close.at));
  } else {
    out.line(code);
  }
}

function writeEach(out: CodeWriter, pieces: readonly string[]): void {
  for (const piece of pieces) writeWrapped(out, piece);
}

export function writeIf(out: CodeWriter, condition: string, body: () => void): void {
  if (fits(`if (${condition}) {`)) {
    out.block(`if (${condition}) {`, body);
    return;
  }
  const alternatives = split(condition, [" || "], 3);
  const terms = alternatives.length > 1 ? alternatives : split(condition, [" && "], 3);
  const [first, ...rest] = `if (${terms.join("\n")}) {`.split("\n");
  out.line(first ?? "").indented(() => out.indented(() => out.lines(rest)));
  out.indented(body).line("}");
}
