import type { CharBase, CharSet } from "refa";
import { DFA_FAILED, DFA_MATCHED, type Dfa } from "../ir/conditions.js";
import { MAX_DFA_STATES, tooComplex } from "./error.js";
import { minimize, type Table } from "./minimize.js";
import { buildNfa, type Nfa, type NfaState } from "./nfa.js";
import { refa } from "./refa.js";

export { PatternError } from "./error.js";

const MAX_TABLE_SIZE = 0xffff;
/** Bounds the subset construction, whose states can each be large. */
const MAX_WORK = 5_000_000;

export function compilePattern(source: string): Dfa {
  const nfa = buildNfa(source);
  const alphabet = new (refa().CharBase)(nfa.states.flatMap((state) => state.reads ?? []));
  const { start, rows, accepting } = minimize(determinize(nfa, alphabet));
  if (rows.length * alphabet.sets.length > MAX_TABLE_SIZE) throw tooComplex(`${MAX_TABLE_SIZE} transitions`);
  return { start, accepting, transitions: rows.flat(), ...classify(alphabet.sets) };
}

function determinize(nfa: Nfa, alphabet: CharBase): Table {
  const classes = new Map<CharSet | undefined, ReadonlySet<number>>();
  for (const { reads } of nfa.states)
    if (reads && !classes.has(reads)) classes.set(reads, new Set(alphabet.split(reads)));
  let work = 0;

  function reachable(from: readonly NfaState[], atStart: boolean, atEnd: boolean): Set<NfaState> {
    const found = new Set(from);
    for (const { reads, anchor, next } of found) {
      const passes = anchor === undefined ? !reads : anchor === "start" ? atStart : atEnd;
      if (passes) for (const state of next) found.add(state);
    }
    work += found.size;
    if (work > MAX_WORK) throw tooComplex();
    return found;
  }

  const rows = [alphabet.sets.map(() => DFA_FAILED), alphabet.sets.map(() => DFA_MATCHED)];
  const accepting = [false, true];
  const ids = new Map<string, number>();
  const pending: NfaState[][] = [];

  function stateFor(from: readonly NfaState[], atStart: boolean): number {
    const live = reachable(from, atStart, false);
    if (live.has(nfa.accept)) return DFA_MATCHED;
    const readers = [...live].filter((state) => state.reads).sort((a, b) => a.id - b.id);
    const accepts = reachable(from, atStart, true).has(nfa.accept);
    const key = `${accepts} ${readers.map(({ id }) => id)}`;
    const id = ids.get(key) ?? accepting.length;
    if (id === accepting.length) {
      if (id >= MAX_DFA_STATES) throw tooComplex();
      ids.set(key, id);
      accepting.push(accepts);
      pending.push(readers);
    }
    return id;
  }

  const start = stateFor([nfa.start], true);
  for (const readers of pending) {
    const after = (index: number) => readers.flatMap(({ reads, next }) => (classes.get(reads)?.has(index) ? next : []));
    rows.push(alphabet.sets.map((_, index) => stateFor(after(index), false)));
  }
  return { start, rows, accepting };
}

function classify(sets: readonly CharSet[]): Pick<Dfa, "classCount" | "asciiClasses" | "rangeStarts" | "rangeClasses"> {
  const ranges = sets
    .flatMap((set, index) => set.ranges.filter(({ max }) => max >= 128).map(({ min }) => ({ min, index })))
    .sort((a, b) => a.min - b.min);
  return {
    classCount: sets.length,
    asciiClasses: Array.from({ length: 128 }, (_, code) => sets.findIndex((set) => set.has(code))),
    rangeStarts: ranges.map(({ min }) => Math.max(min, 128)),
    rangeClasses: ranges.map(({ index }) => index),
  };
}
