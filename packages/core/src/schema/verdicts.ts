import type { Condition } from "../ir/conditions.js";
import type { Field } from "../ir/schema.js";
import { all, not, some, whenSet } from "./logic.js";

/** An expression that reads an unset field is neither true nor false, and only a false rule fails. */
export interface Verdict {
  readonly isTrue: Condition;
  readonly isFalse: Condition;
  /** It is always one or the other. */
  readonly total: boolean;
}

export type Path = readonly Field[];

export const negate = ({ isTrue, isFalse, total }: Verdict): Verdict => ({ isTrue: isFalse, isFalse: isTrue, total });

export function both(first: Verdict, second: Verdict): Verdict {
  return {
    isTrue: all(first.isTrue, second.isTrue),
    isFalse: some(first.isFalse, first.total ? second.isFalse : all(first.isTrue, second.isFalse)),
    total: first.total && second.total,
  };
}

export const either = (first: Verdict, second: Verdict): Verdict => negate(both(negate(first), negate(second)));

/** The verdict of a condition that reads these paths. */
export function reading(paths: readonly Path[], condition: Condition): Verdict {
  const prefixes = paths.flatMap((path) => path.map((_, index) => path.slice(0, index + 1)));
  const optional = prefixes.filter((path) => path.at(-1)?.presence === "optional");
  const guards = [...new Map(optional.map((path) => [path.map(({ id }) => id).join(), path])).values()];
  const guarded = (inner: Condition) => guards.reduceRight((also, path) => whenSet(path, also), inner);
  return { isTrue: guarded(condition), isFalse: guarded(not(condition)), total: guards.length === 0 };
}

export function equivalent(first: Verdict, second: Verdict): Verdict {
  return {
    isTrue: some(all(first.isTrue, second.isTrue), all(first.isFalse, second.isFalse)),
    isFalse: some(all(first.isTrue, second.isFalse), all(first.isFalse, second.isTrue)),
    total: first.total && second.total,
  };
}
