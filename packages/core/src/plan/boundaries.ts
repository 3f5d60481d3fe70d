import type { Check, Condition, Constant } from "../ir/conditions.js";
import type { Limits } from "../ir/limits.js";
import { type IntType, lengthLimit, type SizedType, type Type } from "../ir/types.js";

// Where a type's rules and limits change their verdict: for range tests, test cases, and comparing two schemas.

/** The integers that fit a type and its limits, whatever its rules say. */
export function intRange(type: IntType, limits: Limits): [min: bigint, max: bigint] {
  return type.name === "int" ? [type.ownMin ?? limits.minInt, type.ownMax ?? limits.maxInt] : [type.min, type.max];
}

/** The limit on a length, whatever its capacity and rules say. */
export function maxLength(type: SizedType, limits: Limits): number {
  return type.ownLimit ?? limits[lengthLimit(type)];
}

/** The lengths that rules, limits and capacity allow. `bytes` is the most that a string takes in UTF-8. */
export function lengthRange(type: SizedType, limits: Limits): { least: number; most: number; bytes: number } {
  const capacity = type.capacity ?? Infinity;
  const { low, high } = narrow({ low: 0, high: Math.min(maxLength(type, limits), capacity) }, type.checks);
  const most = Number(high);
  return { least: Number(low), most, bytes: Math.min(capacity, type.kind === "string" ? 4 * most : most) };
}

/** An inclusive bound on a number, or on a length. */
export interface Bound {
  readonly side: "low" | "high";
  readonly value: bigint | number;
}

/** The bound that a check amounts to, if any. */
export function boundOf({ failsWhen }: Check): Bound | undefined {
  switch (failsWhen.kind) {
    case "longer":
      return { side: "high", value: BigInt(failsWhen.than) };
    case "shorter":
      return { side: "low", value: BigInt(failsWhen.than) };
    case "test":
      return failsWhen.test === "empty" ? { side: "low", value: 1n } : undefined;
    case "compare": {
      const value = constantOf(failsWhen);
      if (typeof value !== "bigint" || failsWhen.operator === "==" || failsWhen.operator === "!=") return undefined;
      const inclusive = { "<": value, "<=": value + 1n, ">": value, ">=": value - 1n };
      return { side: failsWhen.operator.startsWith("<") ? "low" : "high", value: inclusive[failsWhen.operator] };
    }
    case "not": {
      const { of } = failsWhen;
      const value = constantOf(of);
      if (typeof value !== "number" || of.kind !== "compare" || ![">=", "<="].includes(of.operator)) return undefined;
      return { side: of.operator === ">=" ? "low" : "high", value };
    }
    default:
      return undefined;
  }
}

function constantOf(condition: Condition): unknown {
  const isSimple = condition.kind === "compare" && condition.left.kind === "subject";
  return isSimple && condition.right.kind === "constant" ? condition.right.value : undefined;
}

/** A side that is absent is open. */
export type Range = Partial<Record<Bound["side"], bigint | number>>;

/** A range, cut down to what these checks allow. */
export function narrow(range: Range, checks: readonly Check[]): Range {
  const narrowed = { ...range };
  for (const { side, value } of checks.flatMap((check) => boundOf(check) ?? [])) {
    const current = narrowed[side];
    if (current === undefined || (side === "low" ? value > current : value < current)) narrowed[side] = value;
  }
  return narrowed;
}

export function constantsIn(checks: readonly Check[]): Constant[] {
  const within = (node: object): Constant[] => {
    if ("kind" in node && node.kind === "constant" && "value" in node) return [node.value as Constant];
    const children = Object.entries(node).filter(([key]) => !["type", "path", "pattern"].includes(key));
    return children.flatMap(([, child]) => (typeof child === "object" ? within(child) : []));
  };
  return checks.flatMap(({ failsWhen }) => within(failsWhen));
}

function landmarksOf({ checks }: Type): (bigint | number)[] {
  return checks.flatMap((check) => {
    const numbers = constantsIn([check]).filter((value) => typeof value === "bigint" || typeof value === "number");
    const [centre = 0, tolerance = 0] = numbers.map(Number);
    return check.rule === "around" ? [centre, centre - tolerance, centre + tolerance].filter(Number.isFinite) : numbers;
  });
}

/** The integers at and beside every bound of the types, in range or not. Two on each side cover parity. */
export function integerBoundaries(types: readonly Type[], limits: readonly Limits[]): bigint[] {
  const edges = [
    ...types.flatMap((type) => (type.kind === "int" ? limits.flatMap((each) => intRange(type, each)) : [])),
    ...types.flatMap(landmarksOf).map((value) => (typeof value === "bigint" ? value : BigInt(Math.floor(value)))),
  ];
  return [...new Set([0n, ...edges].flatMap((edge) => [0n, 1n, -1n, 2n, -2n].map((step) => edge + step)))];
}

/** The floats at and beside every bound of the types, and the special ones. */
export function floatBoundaries(width: 32 | 64, types: readonly Type[]): number[] {
  const floats = width === 32 ? new Float32Array(1) : new Float64Array(1);
  const bits = width === 32 ? new Int32Array(floats.buffer) : new BigInt64Array(floats.buffer);
  const stepped = (value: number, step: number) => {
    floats[0] = value;
    if (bits instanceof Int32Array) bits[0] = (bits[0] ?? 0) + step;
    else bits[0] = (bits[0] ?? 0n) + BigInt(step);
    return floats[0];
  };
  const edges = [...types.flatMap(landmarksOf).map(Number), 0, -0, Infinity, -Infinity];
  return [...edges.flatMap((edge) => [0, 1, -1].map((step) => stepped(edge, step))), Number.NaN];
}
