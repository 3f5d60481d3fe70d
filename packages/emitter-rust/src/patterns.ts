import { fillList, type GeneratedFile, type Pattern } from "@packetsmith/core";
import { type Context, Module } from "./context.js";
import { quote } from "./literals.js";

export const patternName = ({ index }: Pattern): string => `PATTERN_${index}`;

export function patternFiles(context: Context): GeneratedFile[] {
  if (context.schema.patterns.length === 0) return [];
  const m = new Module(context, "patterns");
  const table = (opening: string, items: readonly unknown[]) =>
    m.block(opening, () => m.lines(fillList(items, 110)), "],");

  for (const pattern of context.schema.patterns) {
    const { start, classCount, asciiClasses, rangeStarts, rangeClasses, transitions, accepting } = pattern.dfa;
    const printTables = () => {
      m.line(`start: ${start},`, `class_count: ${classCount},`);
      table("ascii_classes: [", asciiClasses);
      table(
        "ranges: &[",
        rangeStarts.map((first, index) => `(${first}, ${rangeClasses[index]})`),
      );
      table("transitions: &[", transitions);
      table("accepting: &[", accepting);
    };
    m.blank().line(`// ${quote(pattern.source)}`);
    m.block(
      `pub static ${patternName(pattern)}: ${m.runtime("Pattern")} = rt::Pattern::new(rt::Automaton {`,
      printTables,
      "});",
    );
  }
  return [m.toFile()];
}
