import { fillList, type GeneratedFile, type Pattern } from "@packetsmith/core";
import { type Context, GoFile } from "./context.js";
import { quote } from "./literals.js";
import { RUNTIME_PREFIX } from "./runtime.js";

export function patternFiles(context: Context): GeneratedFile[] {
  if (context.schema.patterns.length === 0) return [];
  const out = new GoFile(context);
  for (const pattern of context.schema.patterns) printPattern(out, pattern);
  return [out.toFile(`${RUNTIME_PREFIX}patterns.go`)];
}

function printPattern(out: GoFile, { index, source, dfa }: Pattern): void {
  const table = (key: string, type: string, values: readonly (number | boolean)[]) => {
    out.blank().block(`${key}: ${type}{`, () => out.lines(fillList(values, 100)), "},");
  };
  const row = (state: number) => state * dfa.classCount;
  out
    .blank()
    .comment(`pattern${index} is:`, "")
    .line(`//\t${quote(source)}`);
  out.block(`var pattern${index} = pattern{`, () => {
    out.columns([
      { left: "start:", right: `${row(dfa.start)},` },
      { left: "classCount:", right: `${dfa.classCount},` },
    ]);
    table("asciiClasses", "[128]uint16", dfa.asciiClasses);
    table("rangeStarts", "[]rune", dfa.rangeStarts);
    table("rangeClasses", "[]uint16", dfa.rangeClasses);
    table("transitions", "[]uint16", dfa.transitions.map(row));
    table("accepting", "[]bool", dfa.accepting);
  });
}
