import { DFA_FAILED, type Dfa } from "../ir/conditions.js";

export function matchesPattern(dfa: Dfa, text: string): boolean {
  let state = dfa.start;
  for (const character of text) {
    state = dfa.transitions[state * dfa.classCount + classOf(dfa, character.codePointAt(0) ?? 0)] ?? DFA_FAILED;
  }
  return dfa.accepting[state] === true;
}

function classOf(dfa: Dfa, codePoint: number): number {
  if (codePoint < 128) return dfa.asciiClasses[codePoint] ?? 0;
  return dfa.rangeClasses[dfa.rangeStarts.findLastIndex((start) => start <= codePoint)] ?? 0;
}
