import { DFA_FAILED } from "../ir/conditions.js";

/** An automaton whose next state is `rows[state][class]`. */
export interface Table {
  readonly start: number;
  readonly rows: readonly (readonly number[])[];
  readonly accepting: readonly boolean[];
}

/** Merges the states that no text tells apart. They keep their order, so failed and matched stay 0 and 1. */
export function minimize(table: Table): Table {
  const { start, rows, accepting } = table;
  const blockOf = partition(table);
  const numbers = new Map([...new Set(blockOf)].map((block, number) => [block, number]));
  const renumbered = blockOf.map((block) => numbers.get(block));
  const numberOf = (state: number) => renumbered[state] ?? DFA_FAILED;
  const representatives = [...new Map(blockOf.map((block, state) => [block, state])).values()];
  return {
    start: numberOf(start),
    rows: representatives.map((state) => (rows[state] ?? []).map(numberOf)),
    accepting: representatives.map((state) => accepting[state] === true),
  };
}

interface Block {
  states: Set<number>;
}

/** Hopcroft's algorithm: each state's block of equivalent ones. A counted repeat makes simpler ways quadratic. */
function partition({ rows, accepting }: Table): Block[] {
  const refusing: Block = { states: new Set() };
  const accepted: Block = { states: new Set() };
  const blockOf = accepting.map((accepts) => (accepts ? accepted : refusing));
  for (const [state, block] of blockOf.entries()) block.states.add(state);
  const splitters = [accepted];

  /** Parts some states from their block. Only the smaller half need split others. */
  function split(block: Block, some: readonly number[]): void {
    if (some.length === block.states.size) return;
    for (const state of some) block.states.delete(state);
    const smaller: Block = { states: new Set(some) };
    if (smaller.states.size > block.states.size) [smaller.states, block.states] = [block.states, smaller.states];
    for (const state of smaller.states) blockOf[state] = smaller;
    splitters.push(smaller);
  }

  const sourcesByClass = invert(rows);
  for (const splitter of splitters) {
    const targets = [...splitter.states];
    for (const sources of sourcesByClass) {
      const arriving = new Map<Block | undefined, number[]>();
      for (const source of targets.flatMap((target) => sources.get(target) ?? []))
        append(arriving, blockOf[source], source);
      for (const [block, states] of arriving) if (block) split(block, states);
    }
  }
  return blockOf;
}

/** For each class, the states from which it leads to each state. */
function invert(rows: Table["rows"]): Map<number | undefined, number[]>[] {
  return (rows[0] ?? []).map((_, column) => {
    const sources = new Map<number | undefined, number[]>();
    for (const [state, row] of rows.entries()) append(sources, row[column], state);
    return sources;
  });
}

function append<Key>(lists: Map<Key, number[]>, key: Key, item: number): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
