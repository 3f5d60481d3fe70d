import { fail, wrongType } from "./error.js";
import { inRange } from "./limits.js";

/** An integer type of up to 32 bits. */
export interface IntType {
  readonly min: number;
  readonly max: number;
  readonly bits: number;
}

export const INT8: IntType = { min: -0x80, max: 0x7f, bits: 8 };
export const INT16: IntType = { min: -0x8000, max: 0x7fff, bits: 16 };
export const INT32: IntType = { min: -0x80000000, max: 0x7fffffff, bits: 32 };
export const UINT8: IntType = { min: 0, max: 0xff, bits: 8 };
export const UINT16: IntType = { min: 0, max: 0xffff, bits: 16 };
export const UINT32: IntType = { min: 0, max: 0xffffffff, bits: 32 };

/** A number where that is exact, and otherwise a bigint. */
export type Integer = number | bigint;

export const TWO_32 = 0x100000000;

export function narrow(value: bigint): Integer {
  const number = Number(value);
  return Number.isSafeInteger(number) ? number : value;
}

/** Joins two 32-bit halves. `low` is unsigned, and `high` carries the sign if there is one. */
export function joinHalves(high: number, low: number): Integer {
  return Math.abs(high) < 0x200000 ? high * TWO_32 + low : narrow((BigInt(high) << 32n) + BigInt(low));
}

export function asNumber(value: unknown): number {
  return typeof value === "number" ? value : wrongType("a number", value);
}

export function asWhole(value: unknown): number {
  return Number.isInteger(value) ? (value as number) : wrongType("an integer", value);
}

export function asInt(value: number, { min, max }: IntType): number {
  return Number.isInteger(value) && value >= min && value <= max ? value : inRange(asWhole(value), min, max);
}

export function asBigInt(value: unknown, signed: boolean): bigint {
  if (typeof value !== "bigint") wrongType("a bigint", value);
  const wrapped = signed ? BigInt.asIntN(64, value) : BigInt.asUintN(64, value);
  return wrapped === value ? value : fail("out_of_range", signed ? "an int64" : "a uint64", value);
}

export function asFloat32(value: unknown): number {
  const rounded = Math.fround(asNumber(value));
  return Number.isFinite(rounded) || !Number.isFinite(value) ? rounded : fail("out_of_range", "a float32", value);
}

/** A float stands for an integer only where floats are exact. */
export function wholeFloat(value: number): number {
  return inRange(asWhole(value), Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER) + 0;
}

/** A number inside `any` is an integer if it is whole and fits int64. */
export function normalizeNumber(value: Integer): Integer {
  if (typeof value === "bigint" && BigInt.asIntN(64, value) === value) return narrow(value);
  const double = Number(value);
  if (Number.isSafeInteger(double)) return double + 0;
  if (typeof value === "bigint" && !Number.isFinite(double)) fail("out_of_range", "a double", "a larger bigint");
  return Number.isInteger(double) && double >= -(2 ** 63) && double < 2 ** 63 ? BigInt(double) : double;
}
