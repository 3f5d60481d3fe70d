import {
  evaluate,
  floatBoundaries,
  type IntType,
  integerBoundaries,
  intRange,
  isRecursive,
  isSized,
  type Limits,
  type ListType,
  lengthRange,
  MAX_INSTANT,
  MAX_OFFSET_MINUTES,
  MAX_SAFE_INT,
  type MapKey,
  type MapType,
  MICROS_PER_DAY,
  MIN_INSTANT,
  type Packet,
  type PacketValue,
  packetsOf,
  type Type,
  typesWithin,
  type Value,
} from "@packetsmith/core";
import fc from "fast-check";
import { anyText, lengthsNear, textFor } from "./text.js";

/** Past this depth, values stop nesting wherever they can. */
const SHALLOW = 4;
/** Rules can demand nesting without end. Past this depth it stops anyway, and the value is invalid. */
const DEEPEST = 10;

const POWERS_OF_TWO = [5, 7, 8, 14, 15, 16, 21, 28, 31, 32, 35, 53, 56, 63].flatMap((bits) =>
  [-1n, 0n, 1n].flatMap((step) => [(1n << BigInt(bits)) + step, -(1n << BigInt(bits)) + step]),
);

const decimals = fc
  .tuple(fc.integer({ min: -99_999, max: 99_999 }), fc.integer({ min: -12, max: 22 }))
  .map(([digits, exponent]) => Number(`${digits}e${exponent}`));
const anyDouble = fc.oneof(
  fc.double(),
  decimals,
  fc.integer({ min: -1074, max: 1023 }).map((exponent) => 2 ** exponent),
  fc.double({ min: -1000, max: 1000 }),
);

const micros = (min: bigint, max: bigint) =>
  fc
    .tuple(fc.bigInt({ min, max }), fc.constantFrom(1n, 1000n, 1_000_000n))
    .map(([value, unit]) => value - (value % unit));
const instant = fc.oneof(
  micros(MIN_INSTANT, MAX_INSTANT),
  micros(-(10n ** 15n), 2n * 10n ** 15n),
  fc.constantFrom(0n, -1n, MIN_INSTANT, MAX_INSTANT),
);

const { dynamic } = fc.letrec<{ dynamic: Value }>((tie) => ({
  dynamic: fc.oneof(
    { maxDepth: 3, depthSize: "small" },
    fc.oneof(
      fc.constant(null),
      fc.boolean(),
      anyText,
      anyText,
      anyDouble,
      fc.constantFrom(...POWERS_OF_TWO),
      fc.bigInt({ min: -40n, max: 300n }),
      fc.uint8Array({ maxLength: 3 }),
    ),
    fc.array(tie("dynamic"), { maxLength: 3 }),
    fc.array(fc.tuple(anyText, tie("dynamic")), { maxLength: 3 }).map((entries) => new Map<MapKey, Value>(entries)),
  ),
}));

/** Makes values for a schema's types. They lean toward the bounds, and most of them are valid. */
export class ValueMaker {
  private readonly made = new Map<object, fc.Arbitrary<Value>[]>();

  constructor(private readonly limits: Limits) {}

  packet(packet: Packet, depth = 0): fc.Arbitrary<PacketValue> {
    return this.cached(packet, depth, () => {
      const fields = packet.fields.map(({ name, type, presence }) => {
        const nests = typesWithin(type).flatMap(packetsOf).length > 0;
        if (nests && depth >= (presence === "optional" ? SHALLOW : DEEPEST)) return fc.constant([]);
        const entry = this.valid(type, depth + 1).map((value): [string, Value][] => [[name, value]]);
        return presence === "optional" ? fc.oneof(fc.constant([]), entry, entry) : entry;
      });
      return fc.tuple(...fields).map((entries): PacketValue => ({ packet, fields: new Map(entries.flat()) }));
    }) as fc.Arbitrary<PacketValue>;
  }

  /** Tries a few candidates, since a filter would never end on rules that hardly anything meets. */
  private valid(type: Type, depth: number): fc.Arbitrary<Value> {
    return this.cached(type, depth, () => {
      const candidate = this.candidate(type, depth);
      const retry = (tries: number): fc.Arbitrary<Value> =>
        candidate.chain((value) => (tries === 0 || this.fits(type, value) ? fc.constant(value) : retry(tries - 1)));
      return retry(20);
    });
  }

  private fits(type: Type, value: Value): boolean {
    if (isSized(type)) {
      const { most, bytes } = lengthRange(type, this.limits);
      const length =
        typeof value === "string" ? [...value].length : value instanceof Map ? value.size : (value as Value[]).length;
      if (length > most || (typeof value === "string" && Buffer.byteLength(value) > bytes)) return false;
    }
    return !type.checks.some(({ failsWhen }) => evaluate(failsWhen, value));
  }

  /** A value of the type that may break its rules. */
  candidate(type: Type, depth = 1): fc.Arbitrary<Value> {
    switch (type.kind) {
      case "bool":
        return fc.boolean();
      case "int":
        return this.integer(type);
      case "float": {
        const near = fc.constantFrom(...floatBoundaries(type.bits, [type]));
        const round = (value: number) => (type.bits === 32 ? Math.fround(value) : value);
        return fc
          .oneof(
            near,
            anyDouble,
            type.bits === 32 ? fc.float() : decimals,
            fc.integer({ min: -8, max: 40 }).map((value) => value / 4),
          )
          .map(round);
      }
      case "string":
        return textFor(type, this.limits);
      case "bytes": {
        const { least, most } = lengthRange(type, this.limits);
        const lengths = fc.oneof(fc.constantFrom(...lengthsNear(least, most, 1200)), fc.nat(Math.min(most, 40)));
        return lengths.chain((length) => fc.uint8Array({ minLength: length, maxLength: length }));
      }
      case "datetime":
        return instant;
      case "datetime_offset": {
        const inland = instant.map((value) => (value < 0n ? value + MICROS_PER_DAY : value - MICROS_PER_DAY));
        return fc.record({
          micros: inland,
          minutes: fc.integer({ min: -MAX_OFFSET_MINUTES, max: MAX_OFFSET_MINUTES }),
        });
      }
      case "time":
        return micros(0n, MICROS_PER_DAY - 1n);
      case "any":
        return dynamic;
      case "enum":
        return fc.nat(type.enum.members.length - 1).map((index) => type.enum.members[index]?.name ?? "");
      case "list":
      case "map":
        return this.collection(type, depth);
      case "packet":
      case "union": {
        const finite = packetsOf(type).filter((packet) => depth < SHALLOW || !isRecursive(packet));
        // Chained, so that a recursive packet's maker is built only as deep as values go.
        return fc
          .constantFrom(...(finite.length > 0 ? finite : packetsOf(type)))
          .chain((packet) => this.packet(packet, depth));
      }
    }
  }

  /** An `int` stays within 2^53, past which TypeScript refuses what the others take. */
  private integer(type: IntType): fc.Arbitrary<bigint> {
    const [low, high] = intRange(type, this.limits);
    const safe = type.name === "int";
    const [min, max] = [
      safe && low < -MAX_SAFE_INT ? -MAX_SAFE_INT : low,
      safe && high > MAX_SAFE_INT ? MAX_SAFE_INT : high,
    ];
    const among = (values: bigint[]) => fc.constantFrom(min, ...values.filter((value) => min <= value && value <= max));
    const small = Array.from({ length: 12 }, (_, value) => BigInt(value - 2));
    return fc.oneof(
      among(integerBoundaries([type], [this.limits])),
      among(POWERS_OF_TWO),
      among(small),
      fc.bigInt({ min, max: max < min ? min : max }),
    );
  }

  private collection(type: ListType | MapType, depth: number): fc.Arbitrary<Value> {
    const { least, most } = lengthRange(type, this.limits);
    const isFlat = typesWithin(type.item).length === 1 && packetsOf(type.item).length === 0;
    const few = fc.integer({ min: least, max: Math.max(least, Math.min(most, least + 3)) });
    const near = fc.constantFrom(...lengthsNear(least, most, isFlat ? 40 : 6), ...(isFlat && most > 17 ? [16] : []));
    const counts = depth >= SHALLOW && !isFlat ? fc.constant(least) : fc.oneof(few, few, near);
    return counts.chain((count): fc.Arbitrary<Value> => {
      const size = { minLength: count, maxLength: count };
      if (count === 0) return fc.constant(type.kind === "list" ? [] : new Map());
      const item = this.valid(type.item, depth + 1);
      if (type.kind === "list") return fc.array(item, size);
      return fc
        .array(fc.tuple(this.valid(type.key, depth + 1) as fc.Arbitrary<MapKey>, item), size)
        .map((entries) => new Map(entries));
    });
  }

  private cached(key: object, depth: number, make: () => fc.Arbitrary<Value>): fc.Arbitrary<Value> {
    const byDepth = this.made.get(key) ?? [];
    this.made.set(key, byDepth);
    byDepth[depth] ??= make();
    return byDepth[depth];
  }
}
