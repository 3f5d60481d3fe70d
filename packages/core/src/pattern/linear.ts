import type { CharSet } from "refa";
import { DFA_FAILED, DFA_MATCHED, type Dfa } from "../ir/conditions.js";
import { MAX_CODE_POINT } from "./nfa.js";
import { refa } from "./refa.js";

/** What differs between engines that match by code point. */
export interface RegexSyntax {
  /** Spells a code point that is not an ASCII letter or digit, inside a class or outside one. */
  escape(codePoint: number): string;
  /** Matches at the very end of the text, and not before a final line break. */
  readonly end: string;
}

export interface LinearRegex {
  /** Starts with `^`. It gives the automaton's verdict on any text without lone surrogates. */
  readonly source: string;
  /** It repeats more than one character at a time, so an engine's stack grows with the text: mind its limit. */
  readonly repeatsGroups: boolean;
}

/** The factors of a concatenation. Each can take a quantifier, unless it has one. */
type Term = readonly string[];

const MAX_STATES = 256;
const MAX_SOURCE_LENGTH = 4000;
const ENTRY = -1;
const EXIT = -2;
const SURROGATES = { min: 0xd800, max: 0xdfff };

/**
 * A regex with the automaton's verdict that takes linear time in a backtracking engine, or nothing if it would be large.
 *
 * It comes from eliminating states. Each way of matching part of it is then a distinct path through the automaton,
 * and a text has only one path. So an engine reaches each place in the regex at most once for each place in the text.
 */
export function linearRegex(dfa: Dfa, syntax: RegexSyntax): LinearRegex | undefined {
  if (dfa.accepting.length > MAX_STATES) return undefined;
  const edges = edgesOf(dfa, syntax);
  const exitsOf = (state: number) => edges.get(state) ?? new Map<number, Term>();
  let repeatsGroups = false;

  // Later states first, so that paths share their beginnings and an engine seldom backs up.
  for (let state = dfa.accepting.length - 1; state > DFA_FAILED; state--) {
    const exits = exitsOf(state);
    const loop = exits.get(state);
    edges.delete(state);
    exits.delete(state);
    const repeatsGroup = loop !== undefined && (loop.length > 1 || loop[0]?.startsWith("(") === true);
    const repeat = loop ? [`${repeatsGroup ? `(?:${spell(loop)})` : loop[0]}*`] : [];
    repeatsGroups ||= repeatsGroup;
    for (const from of edges.values()) {
      const arrival = from.get(state);
      if (!arrival) continue;
      from.delete(state);
      for (const [to, departure] of exits) {
        const term = either(from.get(to), [...arrival, ...repeat, ...departure]);
        if (spell(term).length > MAX_SOURCE_LENGTH) return undefined;
        from.set(to, term);
      }
    }
  }
  const whole = exitsOf(ENTRY).get(EXIT);
  return whole && { source: `^${spell(whole)}`, repeatsGroups };
}

function edgesOf(dfa: Dfa, syntax: RegexSyntax): Map<number, Map<number, Term>> {
  const ranges = [
    ...dfa.asciiClasses.map((group, code) => ({ group, min: code, max: code })),
    ...dfa.rangeStarts.map((min, index) => ({
      group: dfa.rangeClasses[index] ?? 0,
      min,
      max: (dfa.rangeStarts[index + 1] ?? MAX_CODE_POINT + 1) - 1,
    })),
  ];
  const edges = new Map<number, Map<number, Term>>([
    [ENTRY, new Map([[dfa.start, []]])],
    [DFA_MATCHED, new Map([[EXIT, []]])],
  ]);
  for (let state = DFA_MATCHED + 1; state < dfa.accepting.length; state++) {
    const row = dfa.transitions.slice(state * dfa.classCount, (state + 1) * dfa.classCount);
    const exits = new Map<number, Term>(dfa.accepting[state] ? [[EXIT, [syntax.end]]] : []);
    for (const next of new Set(row)) {
      const set = refa()
        .CharSet.empty(MAX_CODE_POINT)
        .union(ranges.filter(({ group }) => row[group] === next));
      if (next !== DFA_FAILED && !set.isSubsetOf(SURROGATES)) exits.set(next, [spellSet(set, syntax)]);
    }
    edges.set(state, exits);
  }
  return edges;
}

/** Leaves surrogates out, because some engines refuse to name them. */
function spellSet(set: CharSet, syntax: RegexSyntax): string {
  const one = (code: number) => {
    const character = String.fromCodePoint(code);
    return /[A-Za-z\d]/.test(character) ? character : syntax.escape(code);
  };
  const list = ({ ranges }: CharSet) =>
    ranges.map(({ min, max }) => (min === max ? one(min) : `${one(min)}-${one(max)}`)).join("");
  const [inside, outside] = [set.without(SURROGATES), set.negate().without(SURROGATES)];
  if (outside.isEmpty) return "[\\s\\S]";
  if (inside.size === 1) return list(inside);
  return inside.has(MAX_CODE_POINT) ? `[^${list(outside)}]` : `[${list(inside)}]`;
}

/** A choice, with what both sides start with taken out in front. */
function either(left: Term | undefined, right: Term): Term {
  if (!left) return right;
  let shared = 0;
  while (shared < left.length && left[shared] === right[shared]) shared++;
  return [...left.slice(0, shared), `(?:${spell(left.slice(shared))}|${spell(right.slice(shared))})`];
}

/** Joins factors, and counts runs of one class. */
function spell(term: Term): string {
  let source = "";
  for (let index = 0; index < term.length; ) {
    const factor = term[index] ?? "";
    let count = 1;
    if (factor.endsWith("]")) while (term[index + count] === factor) count++;
    const open = term[index + count] === `${factor}*`;
    if (count === 1) source += open ? `${factor}+` : factor;
    else source += `${factor}{${count}${open ? "," : ""}}`;
    index += count + Number(open);
  }
  return source;
}
