import type { Packet } from "../ir/schema.js";
import type { Type } from "../ir/types.js";
import { compareText } from "./text.js";

/**
 * A value in the reference codec. Integers are bigints and floats are numbers, also inside `any`.
 * A datetime or time is a bigint of microseconds, and an enum is its member's name.
 */
export type Value =
  null | boolean | bigint | number | string | Uint8Array | OffsetDatetime | Value[] | MapValue | PacketValue;

export type MapKey = string | bigint;
export type MapValue = Map<MapKey, Value>;

export interface OffsetDatetime {
  readonly micros: bigint;
  readonly minutes: number;
}

export interface PacketValue {
  readonly packet: Packet;
  /** By the schema's names. Unset fields are absent. */
  readonly fields: Map<string, Value>;
}

export function sortedEntries(map: MapValue): [MapKey, Value][] {
  return [...map].sort(([a], [b]) => (typeof a === "string" ? compareText(a, String(b)) : a < BigInt(b) ? -1 : 1));
}

/** What a `defaulted` field takes when it is absent. */
export function zeroValue(type: Type): Value {
  switch (type.kind) {
    case "bool":
      return false;
    case "int":
    case "datetime":
    case "time":
      return 0n;
    case "float":
      return 0;
    case "string":
      return "";
    case "bytes":
      return new Uint8Array();
    case "datetime_offset":
      return { micros: 0n, minutes: 0 };
    case "list":
      return [];
    case "map":
      return new Map();
    case "enum":
      return type.enum.members[0].name;
    default:
      return null;
  }
}

/** A number inside `any` is an integer if it is whole and fits int64. */
export function normalizeNumber(value: bigint | number): bigint | number {
  if (typeof value === "bigint" && BigInt.asIntN(64, value) === value) return value;
  const double = Number(value);
  return Number.isInteger(double) && double >= -(2 ** 63) && double < 2 ** 63 ? BigInt(double) : double;
}
