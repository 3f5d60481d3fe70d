import { Buffer } from "node:buffer";
import type { Limits } from "../ir/limits.js";
import { type IntType, lengthLimit, type SizedType, type StringType } from "../ir/types.js";
import { PacketError, type Place } from "./error.js";
import { countCodePoints } from "./text.js";
import { MAX_INSTANT, MAX_OFFSET_MINUTES, MICROS_PER_DAY, MICROS_PER_MINUTE, MIN_INSTANT } from "./time.js";
import type { OffsetDatetime } from "./value.js";

/** The ranges, limits and capacities that hold in every format, on checked and unchecked calls alike. */
export class Bounds {
  /** `validating` is for checked reads, which leave a value past its own `max` to validation. */
  constructor(
    private readonly limits: Limits,
    private readonly validating: boolean,
  ) {}

  packetSize(size: number): void {
    atMost(size, this.limits.maxPacketBytes, "bytes", { path: "", offset: 0 });
  }

  /** Returns the depth inside one more packet, list or map. */
  enter(depth: number, place: Place): number {
    atMost(depth + 1, this.limits.maxDepth, "levels of nesting", place);
    return depth + 1;
  }

  integer(type: IntType, value: bigint, place: Place): bigint {
    const limit = (own: bigint | undefined, shared: bigint, widest: bigint) =>
      type.name !== "int" || (own !== undefined && this.validating) ? widest : (own ?? shared);
    const [min, max] = [
      limit(type.ownMin, this.limits.minInt, type.min),
      limit(type.ownMax, this.limits.maxInt, type.max),
    ];
    if (min <= value && value <= max) return value;
    throw new PacketError("out_of_range", place, `expected ${min} to ${max}, found ${String(value).slice(0, 40)}`);
  }

  string(type: StringType, text: string, place: Place): string {
    atMost(countCodePoints(text), this.lengthLimit(type), "characters", place);
    atMost(Buffer.byteLength(text), type.capacity ?? Infinity, "bytes", place);
    return text;
  }

  length(type: Exclude<SizedType, StringType>, length: number, place: Place): void {
    const unit = type.kind === "bytes" ? "bytes" : "elements";
    atMost(length, Math.min(this.lengthLimit(type), type.capacity ?? Infinity), unit, place);
  }

  private lengthLimit(type: SizedType): number {
    return type.ownLimit !== undefined && this.validating
      ? Infinity
      : (type.ownLimit ?? this.limits[lengthLimit(type)]);
  }
}

export function atMost(found: number, limit: number, unit: string, place: Place): void {
  if (found > limit) throw new PacketError("limit", place, `expected at most ${limit} ${unit}, found ${found}`);
}

export function checkInstant(micros: bigint, place: Place): bigint {
  if (MIN_INSTANT <= micros && micros <= MAX_INSTANT) return micros;
  throw new PacketError("out_of_range", place, `expected a year from 0001 to 9999, found ${micros} microseconds`);
}

export function checkOffsetDatetime(value: OffsetDatetime, place: Place): OffsetDatetime {
  if (Math.abs(value.minutes) > MAX_OFFSET_MINUTES) {
    throw new PacketError("out_of_range", place, `expected an offset within 14 hours, found ${value.minutes} minutes`);
  }
  checkInstant(value.micros, place);
  checkInstant(value.micros + BigInt(value.minutes) * MICROS_PER_MINUTE, place);
  return value;
}

export function checkTime(micros: bigint, place: Place): bigint {
  if (0n <= micros && micros < MICROS_PER_DAY) return micros;
  throw new PacketError("out_of_range", place, `expected a time of day, found ${micros} microseconds`);
}

export function checkFloat(value: number, bits: 32 | 64, place: Place): number {
  const rounded = bits === 32 ? Math.fround(value) : value;
  if (Number.isFinite(rounded) || !Number.isFinite(value)) return rounded;
  throw new PacketError("out_of_range", place, `expected a float32, found ${value}`);
}
