import {
  acceptingStates,
  type Dfa,
  fillList,
  linearRegex,
  memoize,
  type Pattern,
  type RegexSyntax,
} from "@packetsmith/core";
import type { Module } from "./context.js";
import { docstring, escapeCodePoint, keywords } from "./literals.js";

/** For a raw string in double quotes. */
const SYNTAX: RegexSyntax = {
  end: "\\Z",
  escape(codePoint) {
    const character = String.fromCodePoint(codePoint);
    if (/[!#%',/:;<=>@_`]/.test(character)) return character;
    return /[$&(-?[-~]/.test(character) ? `\\${character}` : escapeCodePoint(codePoint);
  },
};

const regexOf = memoize((dfa: Dfa) => ({ linear: linearRegex(dfa, SYNTAX) }));

/** Declares a constant whose `match` gives the pattern's verdict in linear time, and returns its name. */
export function patternConstant(module: Module, pattern: Pattern): string {
  const name = `_PATTERN_${pattern.index}`;
  if (!module.constants.has(name)) {
    const origin = docstring({ description: `For the schema's ${pattern.source}` });
    module.constants.set(name, [`${name} = ${matcher(module, pattern.dfa)}`, ...origin].join("\n"));
  }
  return name;
}

/** Whether that constant is a compiled regex, which msgspec can apply. */
export function isRegex({ dfa }: Pattern): boolean {
  return regexOf(dfa).linear?.repeatsGroups === false;
}

function matcher(module: Module, dfa: Dfa): string {
  const { linear } = regexOf(dfa);
  const regex = linear && `${module.use({ from: "re" })}.compile(r"${linear.source}")`;
  if (regex && !linear.repeatsGroups) return regex;

  const table = (numbers: readonly number[]) => {
    const lines = fillList(numbers, 100);
    return lines.length > 1 ? module.hang("(", lines, ")") : module.tuple(numbers.map(String));
  };
  const fields = keywords({
    start: dfa.start,
    class_count: dfa.classCount,
    ascii_classes: table(dfa.asciiClasses),
    range_starts: table(dfa.rangeStarts),
    range_classes: table(dfa.rangeClasses),
    transitions: table(dfa.transitions),
    accepting: `frozenset(${table(acceptingStates(dfa))})`,
    regex,
  });
  return module.call("Automaton", ...fields);
}
