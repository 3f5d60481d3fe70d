import type { Check, Condition } from "@packetsmith/core";

/** An inclusive bound on a number, or on a length. */
export interface Bound {
  readonly side: "low" | "high";
  readonly value: bigint | number;
}

/** The bound that a check amounts to, if any. Those are folded into range tests, and msgspec enforces them in C. */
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
