import { loadSchema, type Schema } from "@packetsmith/core";
import fc from "fast-check";

type Json = Record<string, unknown>;

/** A field or an element, before it has a name. */
interface Shape extends Json {
  readonly type: string;
}

const INTS = ["int", "int8", "int16", "int32", "int64", "uint8", "uint16", "uint32", "uint64"];
const NAMES = [
  "a",
  "b",
  "id",
  "value",
  "user_name",
  "type",
  "items",
  "x1",
  "created_at",
  "size",
  "data",
  "key",
  "index",
  "count",
  "error",
  "is_ok",
];
const PACKETS = ["Alpha", "Beta", "Gamma", "Delta"];

const some = (model: Record<string, fc.Arbitrary<unknown>>) =>
  fc.record(
    Object.fromEntries(
      Object.entries(model).map(([key, value]) => [
        key,
        fc.oneof({ arbitrary: fc.constant(undefined), weight: 4 }, value),
      ]),
    ),
  );
const small = fc.integer({ min: -3, max: 12 });
const decimal = fc.constantFrom(-2.5, -1, 0, 0.1, 0.5, 1, 3.25, 100, 1e20);

const { pattern } = fc.letrec<{ pattern: string }>((tie) => ({
  pattern: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(
      "a",
      "b",
      "0",
      ".",
      "\\d",
      "\\w",
      "\\s",
      "\\S",
      "[a-f]",
      "[^a]",
      "é",
      "🚀",
      "[é-世]",
      "\\p{Lu}",
      "\\.",
      "\\n",
      '"',
      "/",
    ),
    fc.tuple(tie("pattern"), tie("pattern")).map((parts) => parts.join("")),
    fc.tuple(tie("pattern"), tie("pattern")).map((parts) => `(${parts.join("|")})`),
    fc
      .tuple(tie("pattern"), fc.constantFrom("*", "+", "?", "{2}", "{1,3}", "+?"))
      .map(([inner, repeat]) => `(?:${inner})${repeat}`),
  ),
}));

/** Patterns in the supported syntax, anchored or not. */
export const anyPattern: fc.Arbitrary<string> = fc
  .tuple(fc.constantFrom("^", "^", "", "(^|a)"), pattern, fc.constantFrom("$", "$", "", "(b|$)"))
  .map((parts) => parts.join(""));

const lengths = { min: fc.nat(2), max: fc.integer({ min: 2, max: 20 }), allow_empty: fc.boolean() };
const typed = (types: readonly string[], validation: Record<string, fc.Arbitrary<unknown>> = {}) =>
  fc.record({ type: fc.constantFrom(...types), validation: some(validation) });

/** `bounded` keeps to what a static layout can hold. `declared` are the packets and unions that may be named. */
function shapes(bounded: boolean, declared: readonly string[], depth = 0): fc.Arbitrary<Shape> {
  const capacity = (max: number) =>
    bounded ? fc.integer({ min: 2, max }) : fc.option(fc.integer({ min: 2, max }), { nil: undefined, freq: 2 });
  const sized = (shape: fc.Arbitrary<Shape>, max: number) =>
    fc.tuple(shape, capacity(max)).map(([each, room]) => ({ ...each, capacity: room }));
  const ints = typed(INTS, {
    min: small,
    exclusive_max: fc.integer({ min: 13, max: 300 }),
    parity: fc.constantFrom("odd", "even"),
    none_of: fc.array(small, { maxLength: 2 }),
  });
  const strings = sized(
    typed(["string"], { ...lengths, pattern: anyPattern, allow_nul: fc.boolean(), none_of: fc.constant(["a", "é"]) }),
    24,
  );
  const leaves: fc.Arbitrary<Shape>[] = [
    ints,
    ints,
    strings,
    strings,
    typed(["double", "float32"], {
      exclusive_min: decimal,
      max: decimal,
      allow_nan: fc.boolean(),
      allow_infinity: fc.boolean(),
    }),
    typed(["double", "float32"], {
      around: fc.record({ value: decimal, tolerance: fc.constantFrom(0.1, 5) }),
      none_of: fc.array(decimal, { maxLength: 2 }),
    }),
    typed(["bool", "datetime", "datetime_offset", "time"]),
    typed(["bool", "datetime", "datetime_offset", "time"]),
    typed(["Hue", "Step"], { none_of: fc.constant(["b"]) }),
    sized(typed(["bytes"], lengths), 9),
    ...(bounded
      ? []
      : [
          typed(["any"]),
          typed(["list", "map", "embedded_map"], { ...lengths, max_depth: fc.integer({ min: 1, max: 3 }) }),
        ]),
    ...(declared.length > 0 ? [typed(declared), typed(declared)] : []),
  ];
  if (depth === 2) return fc.oneof(...leaves);
  const inner = shapes(bounded, declared, depth + 1);
  const list = fc
    .tuple(inner, some({ ...lengths, unique: fc.constant(true) }))
    .map(([{ type, ...items }, validation]) => ({ type: `list<${type}>`, items, validation }));
  const map = fc
    .tuple(fc.oneof(ints, strings), inner, some(lengths))
    .map(([{ type: key, ...keys }, { type, ...items }, validation]) => ({
      type: `map<${key},${type}>`,
      keys,
      items,
      validation,
    }));
  return fc.oneof(...leaves, { arbitrary: sized(list, 4), weight: 2 }, { arbitrary: sized(map, 3), weight: 2 });
}

/** Rules over any names. Most do not type-check, and those are dropped. */
function rules(names: readonly string[]): fc.Arbitrary<string> {
  const name = fc.constantFrom("a", ...names);
  const term = fc.oneof(
    name,
    name,
    name.map((each) => `size(${each})`),
    fc.tuple(name, fc.constantFrom("+", "-", "*", "/"), fc.oneof(name, decimal)).map((parts) => parts.join(" ")),
  );
  const literal = fc.constantFrom(
    "0",
    "3",
    "0.1",
    "-1",
    "true",
    '"b"',
    '"12:00"',
    '"2000-01-01T00:00:00Z"',
    "9007199254740993",
  );
  const comparison = fc
    .tuple(term, fc.constantFrom("==", "!=", "!=", "<", "<=", ">", ">="), fc.oneof(term, literal))
    .map((parts) => parts.join(" "));
  const atom = fc.oneof(
    { arbitrary: comparison, weight: 6 },
    name.map((each) => `has(${each})`),
    name.map((each) => `!${each}.matches("^a|0$")`),
    name.map((each) => `!(${each} in [1, 2])`),
  );
  return fc.oneof(
    atom,
    fc.tuple(atom, fc.constantFrom("||", "||", "&&"), atom).map((parts) => parts.join(" ")),
  );
}

const settings = fc.record({
  global: fc.record({
    strict_validation: fc.constantFrom(true, true, false),
    unknown_fields: fc.constantFrom("skip", "skip", "reject"),
    type_field: fc.constantFrom("packetType", "packetType", "$t"),
    generate_security_utils: fc.boolean(),
    serialization: fc.record({
      json: fc.nat(7).map(Boolean),
      msgpack: fc.nat(7).map(Boolean),
      tlv: fc.nat(3).map(Boolean),
      frames: fc.boolean(),
    }),
  }),
  validation: some({
    max_list_size: fc.constant(3),
    max_map_size: fc.constant(3),
    max_string_length: fc.constant(12),
    max_depth: fc.constant(5),
    max_int: fc.constant(100),
  }),
});

/**
 * A random sound schema. It is grown a field and a rule at a time, and whatever would draw an error is left out,
 * which is simpler than making only what is valid.
 */
export function generateSchema(seed: number): { schema: Schema; text: string } {
  let draws = Math.imul(seed, 7919);
  const draw = <Drawn>(arbitrary: fc.Arbitrary<Drawn>) =>
    fc.sample(arbitrary, { seed: draws++, numRuns: 1, unbiased: true })[0] as Drawn;
  const config = draw(
    settings.filter(
      ({ global }) => global.serialization.json || global.serialization.msgpack || global.serialization.tlv,
    ),
  );
  const staticCount = draw(fc.nat(2));
  const layouts = draw(fc.record({ packed: fc.boolean(), aligned4: fc.boolean(), aligned8: fc.boolean() }));
  const packets = PACKETS.map((_, index) => ({
    fields: {} as Json,
    rules: [] as Json[],
    serialization: index < staticCount ? layouts : undefined,
  }));
  const file = {
    config,
    enums: { Hue: { values: { a: 2, b: -7, "c d": 300 } }, Step: { values: ["a", "b", "é"], fallback: "a" } },
    unions: { Either: { packets: ["Alpha", "Delta"] } },
    packets: Object.fromEntries(packets.map((packet, index) => [`/r/${PACKETS[index]}`, packet])),
  };
  const load = () => loadSchema(JSON.stringify(file)).schema;

  for (const [index, packet] of packets.entries()) {
    const bounded = index < staticCount;
    const shape = shapes(bounded, bounded ? PACKETS.slice(0, index) : [...PACKETS, "Either"]);
    const sparseIds = draw(fc.boolean());
    const names = draw(fc.shuffledSubarray(NAMES, { minLength: 1, maxLength: 9 }));
    for (const [position, name] of names.entries()) {
      const id = sparseIds ? draw(fc.constantFrom(1, 15, 2040, 2 ** 29 - 20)) + position : undefined;
      packet.fields[name] = { ...draw(shape), optional: draw(fc.boolean()), id };
      if (!load()) delete packet.fields[name];
    }
    for (let tries = 0; tries < 10 && packet.rules.length < 2; tries++) {
      packet.rules.push({ name: `rule${tries}`, check: draw(rules(names)) });
      if (!load()) packet.rules.pop();
    }
  }
  return { schema: load() as Schema, text: JSON.stringify(file, null, 1) };
}
