import { chunks, type GeneratedFile, type Pattern } from "@packetsmith/core";
import { type Context, JavaFile } from "./context.js";
import { defuseJavadoc, escapeCodePoint, javadoc } from "./literals.js";

const ENTRIES_PER_LINE = 16;

/** A string constant holds 65,535 bytes, and an entry takes at most three. */
const LINES_PER_CONSTANT = 1024;

export function patternOf(pattern: Pattern): string {
  return `PacketPatterns.Pattern${pattern.index}.DFA`;
}

export function patternFiles(context: Context): GeneratedFile[] {
  const { patterns } = context.schema;
  if (patterns.length === 0) return [];
  const file = new JavaFile(context, "PacketPatterns");
  file.block("final class PacketPatterns {", () => {
    file.line("private PacketPatterns() {}");
    for (const pattern of patterns) printPattern(file, pattern);
  });
  return [file.toFile(javadoc(["The schema's patterns. Each has a class, so that it is built on first use."]))];
}

function printPattern(file: JavaFile, { index, source, dfa }: Pattern): void {
  const tables = [
    dfa.accepting.map(Number),
    dfa.asciiClasses,
    dfa.rangeStarts.flatMap((start) => [start >>> 16, start & 0xffff]),
    dfa.rangeClasses,
    dfa.transitions,
  ];
  const parts = [`${dfa.start}, ${dfa.classCount}`, ...tables.map(table)];
  const shown = defuseJavadoc(JSON.stringify(source.slice(0, 200)));
  file.member(javadoc([shown]), `static final class Pattern${index}`, () => {
    file.line("static final PatternDfa DFA = new PatternDfa(");
    file.indented(() => file.indented(() => file.line(`${parts.join(",\n")});`)));
  });
}

/** Numbers below 65,536, as a string with one character for each. */
function table(entries: readonly number[]): string {
  const lines = chunks(entries, ENTRIES_PER_LINE).map((line) => `"${line.map(escapeCodePoint).join("")}"`);
  const constants = chunks(lines, LINES_PER_CONSTANT).map((constant) => constant.join("\n+ "));
  return constants.length > 1 ? `String.join("",\n${constants.join(",\n")})` : (constants[0] ?? '""');
}
