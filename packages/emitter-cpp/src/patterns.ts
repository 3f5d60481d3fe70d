import { fillList, type GeneratedFile, type Pattern } from "@packetsmith/core";
import { type Context, SourceFile } from "./context.js";
import { quote } from "./literals.js";

export const patternName = (pattern: Pattern) => `kPattern${pattern.index}`;

export function patternFiles(context: Context): GeneratedFile[] {
  if (context.schema.patterns.length === 0) return [];
  const file = new SourceFile(context, "patterns.hpp").include("runtime/pattern.hpp");
  file.inNamespace(`${context.options.namespace}::wire`, () => {
    for (const pattern of context.schema.patterns) printPattern(file, pattern);
  });
  return [file.toFile()];
}

function printPattern(file: SourceFile, pattern: Pattern): void {
  const { dfa } = pattern;
  const table = (type: string, suffix: string, items: readonly unknown[]) => {
    const name = patternName(pattern) + suffix;
    const rows = fillList(items, 110);
    file.block(`inline constexpr ${type} ${name}[] = {`, () => file.lines(rows), "};");
    return name;
  };
  const rowOf = (state: number) => state * dfa.classCount;
  file.blank().line(`// ${quote(pattern.source)}`);
  const parts = [
    rowOf(dfa.start),
    dfa.classCount,
    table("std::uint16_t", "Ascii", dfa.asciiClasses),
    table(
      "Pattern::Range",
      "Ranges",
      dfa.rangeStarts.map((start, index) => `{${start}, ${dfa.rangeClasses[index]}}`),
    ),
    dfa.rangeStarts.length,
    table("std::uint16_t", "Transitions", dfa.transitions.map(rowOf)),
    table("bool", "Accepting", dfa.accepting),
  ];
  file.line(file.list(`inline constexpr Pattern ${patternName(pattern)}{`, parts.map(String), "};"));
}
