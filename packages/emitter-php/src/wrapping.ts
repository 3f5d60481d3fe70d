import { fillLines } from "@packetsmith/core";

/** PSR-12's soft limit. */
export const LINE_WIDTH = 120;

/** Where an expression may break, loosest first. Each operator starts a line. */
const OPERATORS = [[" ? ", " : "], [" ?? "], [" || "], [" && "], [" . "]];

/** Breaks the lines of PHP that are too long, as PSR-12 lays out conditions, calls and arrays. */
export function wrapLongLines(source: string, unit: string): string {
  let wrapped = "";
  let copied = 0;
  for (let start = 0, end = source.indexOf("\n"); end >= 0; start = end + 1, end = source.indexOf("\n", start)) {
    if (end - start <= LINE_WIDTH) continue;
    wrapped += source.slice(copied, start) + wrap(source.slice(start, end), unit).join("\n");
    copied = end;
  }
  return wrapped + source.slice(copied);
}

function wrap(line: string, unit: string): string[] {
  if (line.length <= LINE_WIDTH || /^\s*(\/?\*|\/\/)/.test(line)) return [line];
  const [, margin = "", code = ""] = /^(\s*)(.*)$/.exec(line) ?? [];
  const inner = (parts: readonly string[]) => parts.flatMap((part) => wrap(margin + unit + part, unit));

  const condition = /^((?:} else)?if \()(.*)\) {$/.exec(code)?.slice(1);
  if (condition) return [margin + condition[0], ...inner(splitAtOperator(condition[1] ?? "")), `${margin}) {`];

  const [first = "", ...rest] = splitAtOperator(code);
  if (rest.length > 0) return [...wrap(margin + first, unit), ...inner(rest)];

  const [open, close] = widestBrackets(code);
  if (close - open < 2 || margin.length + open >= LINE_WIDTH) {
    const [keys = "", arm] = splitAt(code, [" => "]);
    return arm === undefined ? [line] : [...wrap(margin + keys, unit), ...inner([code.slice(keys.length + 1)])];
  }
  const items = splitAt(code.slice(open + 1, close), [", "]).map((item) => item.replace(/^, /, ""));
  // A lone item may be an index, or in grouping parentheses, and those take no comma.
  const listed = items.length > 1 || code.startsWith(" [", open - 1) ? items.map((item) => `${item},`) : items;
  const isNumbers = items.every((item) => /^\d+$/.test(item));
  const body = isNumbers ? fillLines(listed, LINE_WIDTH - margin.length - unit.length) : listed;
  return [margin + code.slice(0, open + 1), ...inner(body), margin + code.slice(close)];
}

/** The code with its strings, and all that is inside brackets, blanked out. */
function outline(code: string): string {
  let depth = 0;
  return code.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[^"'()[\]]+|./g, (token) => {
    if (token === ")" || token === "]") depth--;
    const isHidden = depth > 0 || /^["']/.test(token);
    if (token === "(" || token === "[") depth++;
    return isHidden ? "_".repeat(token.length) : token;
  });
}

/** Each part after the first starts with its separator. */
function splitAt(code: string, separators: readonly string[]): string[] {
  const shape = outline(code);
  const starts = [0];
  for (const separator of separators) {
    for (let at = shape.indexOf(separator, 1); at > 0; at = shape.indexOf(separator, at + 1)) starts.push(at);
  }
  starts.sort((a, b) => a - b);
  return starts.map((start, index) => code.slice(start, starts[index + 1]).trimStart());
}

function splitAtOperator(code: string): string[] {
  const shape = outline(code);
  const operators = OPERATORS.find((level) => level.some((operator) => shape.includes(operator)));
  return operators ? splitAt(code, operators) : [code];
}

function widestBrackets(code: string): [open: number, close: number] {
  let widest: [number, number] = [0, 0];
  for (const { 0: pair, index } of outline(code).matchAll(/[([]_*[)\]]/g)) {
    const isCast = /^\((int|float|string)\)/.test(code.slice(index, index + pair.length));
    if (!isCast && pair.length > widest[1] - widest[0]) widest = [index, index + pair.length - 1];
  }
  return widest;
}
