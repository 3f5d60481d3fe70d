import { DFA_FAILED } from "../ir/conditions.js";
import { describeType, type IntType, isSized, lengthLimit, type SizedType, type Type } from "../ir/types.js";
import { floatBoundaries, intRange } from "../plan/boundaries.js";
import { evaluate } from "../wire/evaluate.js";
import type { Value } from "../wire/value.js";
import { literalOf } from "./checks.js";
import type { BuildContext } from "./context.js";
import type { SchemaNode } from "./node.js";

/** Reports rules that no value can meet, which are always a slip. */
export function reportIfUnsatisfiable(type: Type, validation: SchemaNode, context: BuildContext): void {
  const reason = findContradiction(type, validation, context);
  if (reason === undefined) return;
  const message = `no value can satisfy these rules: ${reason}`;
  context.reporter.error("unsatisfiable", validation.keyLocation, message, "loosen or remove one of them");
}

function findContradiction(type: Type, validation: SchemaNode, context: BuildContext): string | undefined {
  for (const { rule, failsWhen } of type.checks) {
    const matcher = failsWhen.kind === "not" && failsWhen.of.kind === "matches" ? failsWhen.of : undefined;
    if (failsWhen.kind === "always" || matcher?.pattern.dfa.start === DFA_FAILED) return `"${rule}" refuses everything`;
  }
  const sizeFault = isSized(type) ? findSizeContradiction(type, validation, context) : undefined;
  if (sizeFault) return sizeFault;
  const candidates = candidatesFor(type, validation, context);
  const passes = (subject: Value) => !type.checks.some((check) => evaluate(check.failsWhen, subject));
  if (!candidates || candidates.some(passes)) return undefined;
  const rules = type.checks.map(({ rule }) => `"${rule}"`).join(" and ");
  const range = type.kind === "int" ? ` from ${intRange(type, context.settings.limits).join(" to ")}` : "";
  return `no ${describeType(type)}${range} meets ${rules}`;
}

function findSizeContradiction(type: SizedType, validation: SchemaNode, context: BuildContext): string | undefined {
  const nonEmpty = validation.get("allow_empty")?.boolean() === false ? 1 : 0;
  const least = Math.max(Math.ceil(validation.get("min")?.number() ?? 0), nonEmpty);
  const ceilings = {
    '"max"': validation.get("max")?.number(),
    '"capacity"': type.capacity,
    "the schema's limit": type.ownLimit ?? context.settings.limits[lengthLimit(type)],
  };
  const broken = Object.entries(ceilings).find(([, ceiling]) => ceiling !== undefined && ceiling < least);
  return broken && `the length must be at least ${least}, but ${broken[0]} is ${broken[1]}`;
}

/** Values among which one passes if any does. Nothing, where that cannot be told cheaply. */
function candidatesFor(type: Type, validation: SchemaNode, context: BuildContext): Value[] | undefined {
  const listed = validation.get("one_of")?.items();
  const excluded = new Set(validation.get("none_of")?.items().map(literalOf));
  switch (type.kind) {
    case "bool":
      return [false, true];
    case "enum":
      return type.enum.members.map(({ name }) => name);
    case "string":
      return listed?.map((item) => item.string() ?? "");
    case "int": {
      const [low, high] = effectiveRange(type, validation, context);
      const lowest = Array.from({ length: 2 * excluded.size + 2 }, (_, step) => low + BigInt(step));
      const values = listed?.map((item) => item.exact()).filter((value) => typeof value === "bigint") ?? lowest;
      return values.filter((value) => low <= value && value <= high && !excluded.has(value));
    }
    case "float": {
      const round = type.bits === 32 ? Math.fround : Number;
      if (listed) return listed.map((item) => round(item.number() ?? 0));
      const [low, high] = floatRange(validation);
      return low < high ? undefined : floatBoundaries(type.bits, [type]);
    }
    default:
      return undefined;
  }
}

/** The inclusive range that a `validation` gives an integer. */
export function integerRange(validation: SchemaNode | undefined): { low?: bigint; high?: bigint } {
  const rounded = (key: string, round: (value: number) => number, step: bigint): bigint[] => {
    const value = validation?.get(key)?.exact();
    return value === undefined ? [] : [(typeof value === "bigint" ? value : BigInt(round(value))) + step];
  };
  const lows = [...rounded("min", Math.ceil, 0n), ...rounded("exclusive_min", Math.floor, 1n)];
  const highs = [...rounded("max", Math.floor, 0n), ...rounded("exclusive_max", Math.ceil, -1n)];
  return { low: lows.sort(ascending).at(-1), high: highs.sort(ascending)[0] };
}

const ascending = (a: bigint, b: bigint) => (a < b ? -1 : 1);

function effectiveRange(type: IntType, validation: SchemaNode, context: BuildContext): [bigint, bigint] {
  const [min, max] = intRange(type, context.settings.limits);
  const { low = min, high = max } = integerRange(validation);
  return [low > min ? low : min, high < max ? high : max];
}

function floatRange(validation: SchemaNode): [number, number] {
  const bound = (key: string, otherwise: number) => validation.get(key)?.number() ?? otherwise;
  const centre = validation.get("around")?.get("value")?.number() ?? 0;
  const tolerance = validation.get("around")?.get("tolerance")?.number() ?? Infinity;
  return [
    Math.max(bound("min", -Infinity), bound("exclusive_min", -Infinity), centre - tolerance),
    Math.min(bound("max", Infinity), bound("exclusive_max", Infinity), centre + tolerance),
  ];
}
