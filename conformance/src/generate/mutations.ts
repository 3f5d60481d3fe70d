import { concatBytes, type KeyedFormat, parseTree, printTree, type Tree, utf8 } from "@packetsmith/core";
import fc from "fast-check";

// Ways to spoil a valid encoding. The result may still be valid: the reference codec decides.

const TELLING_BYTES = [
  0,
  1,
  2,
  0x7f,
  0x80,
  0x81,
  0x90,
  0x91,
  0xa0,
  0xa1,
  0xc0,
  0xc1,
  0xc3,
  0xc4,
  0xca,
  0xcb,
  0xcf,
  0xd3,
  0xd6,
  0xdc,
  0xed,
  0xff,
  ...utf8('"\\,:{}[]-+.eE09 nTZ='),
];

const edit = fc.record({
  at: fc.nat(),
  kind: fc.nat(6),
  byte: fc.oneof(fc.constantFrom(...TELLING_BYTES), fc.nat(255)),
  span: fc.integer({ min: 1, max: 12 }),
});

/** One or two small edits, past the first `spared` bytes so that most get beyond the header. */
export function byteMutations(bytes: Uint8Array, spared: number): fc.Arbitrary<Uint8Array> {
  return fc.noBias(fc.array(edit, { minLength: 1, maxLength: 2 })).map((edits) =>
    edits.reduce((current, { at: draw, kind, byte, span }) => {
      const from = current.length > spared && draw % 16 !== 0 ? spared : 0;
      const at = from + ((draw >> 4) % Math.max(current.length - from, 1));
      const splice = (removed: number, added: ArrayLike<number>) =>
        concatBytes([current.subarray(0, at), added, current.subarray(at + removed)]);
      const old = current[at] ?? 0;
      const results = [
        [1, [byte]],
        [1, [old ^ (1 << (byte % 8))]],
        [1, [(old + (byte % 2 ? 1 : 255)) % 256]],
        [1, [byte]],
        [0, [byte]],
        [1, []],
        [0, current.subarray(at, at + span)],
      ] as const;
      const [removed, added] = results[kind] ?? [0, []];
      return splice(removed, added);
    }, bytes),
  );
}

const text = (value: string): Tree => ({ kind: "string", value });
const INTEGERS = [
  0n,
  -1n,
  128n,
  256n,
  -129n,
  65_536n,
  2n ** 31n,
  2n ** 32n,
  2n ** 53n - 1n,
  2n ** 53n + 1n,
  2n ** 63n,
  -(2n ** 63n),
  2n ** 64n - 1n,
];

const STAND_INS: readonly Tree[] = [
  { kind: "null" },
  { kind: "null" },
  { kind: "bool", value: true },
  { kind: "list", items: [] },
  { kind: "map", entries: [] },
  ...INTEGERS.map((value): Tree => ({ kind: "int", value })),
  ...[1, -0, 0.5, 1e18, 1e39].map((value): Tree => ({ kind: "float", value })),
  ...["", "1", "-5", "AQ", "NaN", "12:30", "2030-01-02 03:04+14:30[X]", "x".repeat(70)].map(text),
];
const MSGPACK_STAND_INS: readonly Tree[] = [
  { kind: "bytes", value: Uint8Array.of(65) },
  { kind: "float", value: 2, bits: 32 },
  { kind: "float", value: Number.NaN },
  { kind: "extension", code: -1, value: Uint8Array.of(0, 0, 0, 9) },
];

/** One change to the tree: a value replaced, or an entry dropped, repeated, moved or added. */
export function treeMutations(format: KeyedFormat, bytes: Uint8Array): fc.Arbitrary<Uint8Array> {
  const root = parseTree(format, bytes);
  const standIn = fc.constantFrom(...STAND_INS, ...(format === "msgpack" ? MSGPACK_STAND_INS : []));
  return fc.noBias(fc.tuple(fc.infiniteStream(fc.nat()), standIn)).map(([stream, other]) => {
    const pick = (count: number) => stream.next().value % count;

    function mutate(tree: Tree): Tree {
      if (tree.kind === "list" && tree.items.length > 0 && pick(6) > 0) {
        const index = pick(tree.items.length);
        const item = tree.items[index] ?? other;
        return { kind: "list", items: pick(4) === 0 ? [...tree.items, item] : tree.items.with(index, mutate(item)) };
      }
      if (tree.kind !== "map" || tree.entries.length === 0 || pick(12) === 0) return other;
      const { entries } = tree;
      const index = pick(entries.length);
      const [key, value] = entries[index] ?? [other, other];
      const changes = [
        () => entries.toSpliced(index, 1),
        () => entries.toReversed(),
        () => entries.toSpliced(pick(entries.length + 1), 0, [key, pick(2) === 0 ? value : other]),
        () => entries.toSpliced(index, 0, [text("zz"), pick(2) === 0 ? value : other]),
      ];
      return { kind: "map", entries: changes[pick(9)]?.() ?? entries.with(index, [key, mutate(value)]) };
    }

    return printTree(format, mutate(root));
  });
}
