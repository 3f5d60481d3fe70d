import { fail } from "./error.js";
import { DEFAULT_LIMITS } from "./settings.js";
import { countCodePoints, utf8Length } from "./text.js";

/** What a reader accepts at most. Start from `DEFAULT_LIMITS` or `STRICT_LIMITS`. */
export interface SecurityLimits {
  readonly minInt: number;
  readonly maxInt: number;
  readonly maxListSize: number;
  readonly maxMapSize: number;
  /** In code points. */
  readonly maxStringLength: number;
  readonly maxBytesLength: number;
  readonly maxDepth: number;
  readonly maxPacketBytes: number;
}

/**
 * The limits of one read or write. An `own` argument is a field's bound that reaches past the shared limit and stands
 * in for it; a checked read leaves that bound to validation.
 */
export class Bounded {
  limits: SecurityLimits = DEFAULT_LIMITS;
  validating = false;
  depth = 0;

  enter(): void {
    if (++this.depth > this.limits.maxDepth) tooMany(this.depth, this.limits.maxDepth, "levels");
  }

  leave(): void {
    this.depth--;
  }

  listLimit(capacity?: number, own?: number): number {
    return this.limit(this.limits.maxListSize, own, capacity);
  }

  mapLimit(capacity?: number, own?: number): number {
    return this.limit(this.limits.maxMapSize, own, capacity);
  }

  checkPacketSize(size: number): void {
    if (size > this.limits.maxPacketBytes) tooMany(size, this.limits.maxPacketBytes, "bytes");
  }

  protected checkBytesLength(length: number, capacity?: number, own?: number): number {
    return atMost(length, this.limit(this.limits.maxBytesLength, own, capacity), "bytes");
  }

  protected checkString(text: string, capacity?: number, own?: number): string {
    if (text.length > this.limits.maxStringLength || (capacity ?? own) !== undefined) this.measure(text, capacity, own);
    return text;
  }

  private measure(text: string, capacity: number | undefined, own: number | undefined): void {
    const limit = this.limit(this.limits.maxStringLength, own);
    if (text.length > limit) atMost(countCodePoints(text), limit, "characters");
    if (capacity !== undefined && text.length * 3 > capacity) atMost(utf8Length(text), capacity, "bytes");
  }

  /** An `int` never passes 2^53, whatever the limits say, because a number would round it. */
  protected checkPlainInt(value: number | bigint, ownMin?: number, ownMax?: number): number {
    const safe = Number.MAX_SAFE_INTEGER;
    const min = Math.max(-safe, ownMin === undefined ? this.limits.minInt : this.validating ? -safe : ownMin);
    return inRange(value, min, Math.min(safe, this.limit(this.limits.maxInt, ownMax)));
  }

  private limit(shared: number, own: number | undefined, capacity?: number): number {
    const limit = own === undefined ? shared : this.validating ? Infinity : own;
    return capacity !== undefined && capacity < limit ? capacity : limit;
  }
}

export function tooMany(found: number, limit: number, unit = "elements"): never {
  return fail("limit", `at most ${limit} ${unit}`, found);
}

export function atMost(found: number, limit: number, unit?: string): number {
  return found > limit ? tooMany(found, limit, unit) : found;
}

export function inRange(value: number | bigint, min: number, max: number): number {
  return typeof value === "number" && value >= min && value <= max ? value : outOfRange(value, min, max);
}

function outOfRange(value: number | bigint, min: number, max: number): never {
  return fail("out_of_range", `${min} to ${max}`, value);
}
