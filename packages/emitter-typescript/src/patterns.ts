import { fillList, type GeneratedFile, hex, linearRegex, type Pattern } from "@packetsmith/core";
import { type Context, Module } from "./context.js";
import { quote } from "./literals.js";

function escapeInRegex(codePoint: number): string {
  const character = String.fromCodePoint(codePoint);
  if (/[!#%&,:;<=>@_~]/.test(character)) return character;
  if (/[$()*+./?[\\\]^{|}]/.test(character)) return `\\${character}`;
  return codePoint < 0x100 ? `\\x${hex(codePoint, 2)}` : `\\u{${hex(codePoint, 4)}}`;
}

export function patternName({ index }: Pattern): string {
  return `PATTERN_${index}`;
}

export function patternFiles(context: Context): GeneratedFile[] {
  if (context.schema.patterns.length === 0) return [];
  const module = new Module(context, "patterns");
  const table = (key: string, numbers: readonly number[], array?: string) => {
    const [opening, closing] = array ? [`/* @__PURE__ */ new ${array}([`, "]),"] : ["[", "],"];
    module.block(`${key}: ${opening}`, () => module.lines(fillList(numbers, 110)), closing);
  };
  for (const pattern of context.schema.patterns) {
    const { dfa } = pattern;
    const printTables = () => {
      const regex = linearRegex(dfa, { escape: escapeInRegex, end: "$" });
      module.line(`regex: ${regex ? `/${regex.source}/u` : "undefined"},`);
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
