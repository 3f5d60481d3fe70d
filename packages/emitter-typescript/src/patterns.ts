import { fillLines, type GeneratedFile, type Pattern } from "@packetsmith/core";
import { type Context, Module } from "./context.js";
import { quote } from "./literals.js";

export function patternName({ index }: Pattern): string {
  return `PATTERN_${index}`;
}

export function patternFiles(context: Context): GeneratedFile[] {
  if (context.schema.patterns.length === 0) return [];
  const module = new Module(context, "patterns");
  const table = (key: string, numbers: readonly number[], array?: string) => {
    const [opening, closing] = array ? [`/* @__PURE__ */ new ${array}([`, "]),"] : ["[", "],"];
    module.block(
      `${key}: ${opening}`,
      () =>
        module.lines(
          fillLines(
            numbers.map((number) => `${number},`),
            110,
          ),
        ),
      closing,
    );
  };
  for (const pattern of context.schema.patterns) {
    const { dfa } = pattern;
    const printTables = () => {
      module.line(`start: ${dfa.start},`, `classCount: ${dfa.classCount},`);
      table("asciiClasses", dfa.asciiClasses, "Uint16Array");
      table("rangeStarts", dfa.rangeStarts);
      table("rangeClasses", dfa.rangeClasses);
      table("transitions", dfa.transitions, "Uint16Array");
      table("accepting", dfa.accepting.map(Number), "Uint8Array");
    };
    module.blank().line(`// ${quote(pattern.source)}`);
    module.block(`export const ${patternName(pattern)}: ${module.runtime("Automaton")} = {`, printTables, "};");
  }
  return [module.toFile()];
}
