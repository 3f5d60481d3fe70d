import type { Comparison, Condition, Operand } from "../ir/conditions.js";
import type { Field } from "../ir/schema.js";

// Constructors that simplify as they build, so that no emitter prints `true && x` or `!(a == b)`.

export const always = (value: boolean): Condition => ({ kind: "always", value });

function combine(kind: "all" | "some", parts: readonly Condition[]): Condition {
  const neutral = kind === "all";
  const of = parts
    .flatMap((part) => (part.kind === kind ? part.of : part))
    .filter((part) => !(part.kind === "always" && part.value === neutral));
  if (of.some((part) => part.kind === "always")) return always(!neutral);
  return of.length > 1 ? { kind, of } : (of[0] ?? always(neutral));
}

export const all = (...parts: readonly Condition[]): Condition => combine("all", parts);
export const some = (...parts: readonly Condition[]): Condition => combine("some", parts);

export function whenSet(path: readonly Field[], also: Condition): Condition {
  if (also.kind !== "always") return { kind: "set", path, also };
  return also.value ? { kind: "set", path } : also;
}

/** No limit can be set higher, so no value is longer. */
export const MAX_LENGTH = 2 ** 31 - 1;

export function longer(of: Operand, than: number): Condition {
  return than < 0 || than >= MAX_LENGTH ? always(than < 0) : { kind: "longer", of, than };
}

export function shorter(of: Operand, than: number): Condition {
  if (than <= 0 || than > MAX_LENGTH) return always(than > 0);
  return than === 1 ? { kind: "test", test: "empty", of } : { kind: "shorter", of, than };
}

const OPPOSITES: Readonly<Record<Comparison, Comparison>> = {
  "==": "!=",
  "!=": "==",
  "<": ">=",
  "<=": ">",
  ">": "<=",
  ">=": "<",
};

export function not(condition: Condition): Condition {
  switch (condition.kind) {
    case "always":
      return always(!condition.value);
    case "not":
      return condition.of;
    case "all":
      return some(...condition.of.map(not));
    case "some":
      return all(...condition.of.map(not));
    case "longer":
      return shorter(condition.of, condition.than + 1);
    case "shorter":
      return longer(condition.of, condition.than - 1);
    case "compare": {
      // NaN is neither less than a number nor at least it.
      const unordered = condition.left.type.kind === "float" && !["==", "!="].includes(condition.operator);
      return unordered ? { kind: "not", of: condition } : { ...condition, operator: OPPOSITES[condition.operator] };
    }
    default:
      return { kind: "not", of: condition };
  }
}
