import {
  constantsIn,
  DFA_FAILED,
  type Dfa,
  type Limits,
  lengthRange,
  type Pattern,
  type StringType,
} from "@packetsmith/core";
import fc from "fast-check";

/** Characters that codecs get wrong: each UTF-8 length, escapes, and both sides of the surrogates. */
const AWKWARD = [
  ...'aZ07 _-"\\/\n\t\0\x1f\x7f\u0080é\u07ff\u0800\u2028世\ud7ff\ue000\ufeff～\ufffd\uffff\u{10000}🚀\u{10ffff}',
];
/** Text that some language would take for something else. */
const LOOKALIKES = [
  "",
  "0",
  "7",
  "-1",
  "07",
  "1.5",
  "NaN",
  "null",
  "true",
  "__proto__",
  "2024-01-01T00:00:00Z",
  '":',
  "1e5",
];

const character = fc.oneof({ arbitrary: fc.constantFrom(..."abcdefxyz019"), weight: 2 }, fc.constantFrom(...AWKWARD));

export const anyText: fc.Arbitrary<string> = fc.oneof(
  { arbitrary: fc.string({ unit: character, maxLength: 6 }), weight: 6 },
  { arbitrary: fc.constantFrom(...LOOKALIKES), weight: 2 },
  fc.string({ unit: character, minLength: 14, maxLength: 70 }),
  fc.nat(300).map((length) => "abcdefg".repeat(43).slice(0, length)),
);

/** Lengths at and beside a range's ends, unless they are too long to be worth sending. */
export function lengthsNear(least: number, most: number, ceiling: number): number[] {
  return [least, least + 1, least - 1, most, most - 1, most + 1].filter(
    (length) => length >= 0 && length <= Math.max(ceiling, least + 1),
  );
}

/** Mostly text that meets a type's rules, or comes close. */
export function textFor(type: StringType, limits: Limits): fc.Arbitrary<string> {
  const { least, most, bytes } = lengthRange(type, limits);
  const lengths = fc.oneof(
    fc.constantFrom(...lengthsNear(least, most, 1200)),
    fc.integer({ min: least, max: Math.max(least, Math.min(most, least + 12)) }),
  );
  const listed = constantsIn(type.checks).filter((value) => typeof value === "string");
  const pattern = patternOf(type);
  const choices = fc.array(fc.nat(), { minLength: 16, maxLength: 16 });
  const filled = fc
    .tuple(lengths, bytes < 4 * most ? fc.constantFrom("a", "a", "é") : character)
    .map(([length, unit]) => unit.repeat(length));
  return fc.oneof(
    { arbitrary: anyText, weight: 2 },
    filled,
    ...(listed.length > 0 ? [{ arbitrary: fc.constantFrom(...listed), weight: 6 }] : []),
    ...(pattern
      ? [
          {
            arbitrary: fc.tuple(lengths, choices).map(([length, steps]) => walk(pattern.dfa, length, steps)),
            weight: 8,
          },
        ]
      : []),
  );
}

function patternOf({ checks }: StringType): Pattern | undefined {
  const condition = checks.find(({ rule }) => rule === "pattern")?.failsWhen;
  return condition?.kind === "not" && condition.of.kind === "matches" ? condition.of.pattern : undefined;
}

const routes = new WeakMap<Dfa, { character: string; next: number; distance: number }[][]>();

/** For each state, the characters that keep a match possible, and how many more must follow each. */
function routesOf(dfa: Dfa): NonNullable<ReturnType<typeof routes.get>> {
  const known = routes.get(dfa);
  if (known) return known;
  const starts = dfa.rangeStarts.map((code, index) => [code, dfa.rangeClasses[index] ?? 0] as const);
  const codes = [...dfa.asciiClasses.entries(), ...starts].filter(([code]) => code < 0xd800 || code > 0xdfff);
  const sample = codes.filter(([code, group], index) => codes[index - 1]?.[1] !== group || code % 8 === 1);
  const edges = dfa.accepting.map((_, state) =>
    sample
      .map(([code, group]) => ({
        character: String.fromCodePoint(code),
        next: dfa.transitions[state * dfa.classCount + group] ?? DFA_FAILED,
      }))
      .filter(({ next }) => next !== DFA_FAILED),
  );
  const distances = dfa.accepting.map((accepts) => (accepts ? 0 : Infinity));
  for (let changed = true; changed; ) {
    changed = false;
    for (let state = edges.length - 1; state >= 0; state--) {
      const best = Math.min(...(edges[state] ?? []).map(({ next }) => (distances[next] ?? Infinity) + 1));
      if (best < (distances[state] ?? 0)) [distances[state], changed] = [best, true];
    }
  }
  const found = edges.map((row) => row.map((edge) => ({ ...edge, distance: distances[edge.next] ?? Infinity })));
  routes.set(dfa, found);
  return found;
}

/** Text that matches, of about the length asked for. */
function walk(dfa: Dfa, length: number, choices: readonly number[]): string {
  const table = routesOf(dfa);
  let text = "";
  for (let state = dfa.start, count = 0; count < length || !dfa.accepting[state]; count++) {
    const row = table[state] ?? [];
    const reach = Math.max(length - count - 1, Math.min(...row.map(({ distance }) => distance)));
    const options = row.filter(({ distance }) => distance <= reach);
    const step = options[((choices[count % choices.length] ?? 0) + count) % options.length];
    if (!step || reach === Infinity) break;
    text += step.character;
    state = step.next;
  }
  return text;
}
