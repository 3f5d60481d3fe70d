import {
  acceptingStates,
  type Dfa,
  type GeneratedFile,
  linearRegex,
  type Pattern,
  type RegexSyntax,
} from "@packetsmith/core";
import { type Context, PhpFile } from "./context.js";
import { call, quote } from "./literals.js";

const PCRE: RegexSyntax = { escape: (codePoint) => `\\x{${codePoint.toString(16)}}`, end: "\\z" };
/** PCRE refuses to compile groups that nest deeper than 250, with a warning. */
const MAX_GROUPS = 200;

export function patternFiles(context: Context): GeneratedFile[] {
  const { patterns } = context.schema;
  if (patterns.length === 0) return [];
  const file = new PhpFile(context, "Patterns", "Runtime").doc({}, ["@internal"]);
  const printMatchers = () => {
    for (const pattern of patterns) printMatcher(file, pattern);
  };
  return [file.declare((name) => `final class ${name}`, printMatchers)];
}

function printMatcher(file: PhpFile, { index, source, dfa }: Pattern): void {
  file.doc({ description: source }).method(`public static function matches${index}`, ["string $text"], "bool", () => {
    const regex = linearRegex(dfa, PCRE)?.source;
    if (regex !== undefined && regex.split("(").length <= MAX_GROUPS) {
      file.line(`$found = \\preg_match(${quote(`/${regex}/u`)}, $text);`);
      file.block("if ($found !== false) {", () => file.line("return $found === 1;"));
      file.line("// The text is past one of PCRE's limits.");
    }
    file.line(`static $dfa = ${construct(dfa)};`, "return $dfa->matches($text);");
  });
}

function construct(dfa: Dfa): string {
  const { asciiClasses, rangeStarts, rangeClasses, transitions } = dfa;
  const accepting = acceptingStates(dfa);
  const tables = Object.entries({ asciiClasses, rangeStarts, rangeClasses, transitions, accepting });
  const args = tables.map(([name, values]) => `${name}: [${values.join(", ")}]`);
  return call("new Dfa", `start: ${dfa.start}`, `classCount: ${dfa.classCount}`, ...args);
}
