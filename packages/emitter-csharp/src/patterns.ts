import type { GeneratedFile, Pattern } from "@packetsmith/core";
import { type Context, SourceFile } from "./context.js";
import { quote } from "./literals.js";

export function patternName({ index }: Pattern): string {
  return `Pattern${index}`;
}

export function patternFiles(context: Context): GeneratedFile[] {
  const { patterns } = context.schema;
  if (patterns.length === 0) return [];
  const file = new SourceFile(context, "Runtime/PacketPatterns.cs");
  const print = (pattern: Pattern) => {
    const { dfa } = pattern;
    const tables = [
      `start: ${dfa.start}`,
      `classCount: ${dfa.classCount}`,
      `asciiClasses: ${file.array("ushort", dfa.asciiClasses)}`,
      `rangeStarts: ${file.array("int", dfa.rangeStarts)}`,
      `rangeClasses: ${file.array("ushort", dfa.rangeClasses)}`,
      `transitions: ${file.array("ushort", dfa.transitions)}`,
      `accepting: ${file.array("bool", dfa.accepting)}`,
    ];
    file.blank().line(`// ${quote(pattern.source)}`);
    file.list(
      `internal static readonly PatternAutomaton ${patternName(pattern)} = new PatternAutomaton(`,
      tables,
      ");",
    );
  };
  return [file.finish(() => file.braces("internal static class PacketPatterns", () => patterns.forEach(print)))];
}
