import type { Comparison, Condition, Operand } from "../ir/conditions.js";
import { DOUBLE, describeType } from "../ir/types.js";
import { calculate, holds } from "../wire/evaluate.js";
import {
  compareOperands,
  compareWithLiteral,
  convert,
  floatConstant,
  type Literal,
  MIRRORED,
  RuleError,
} from "./comparisons.js";
import { always } from "./logic.js";
import type { Path } from "./verdicts.js";

/** A value in a cross-field rule. A literal has no type until it meets an operand. */
export type Term = Operand | Literal;

export function pathsIn(term: Term): Path[] {
  if (typeof term !== "object") return [];
  if (term.kind === "field") return [term.path];
  if (term.kind === "arithmetic") return [...pathsIn(term.left), ...pathsIn(term.right)];
  return "of" in term ? pathsIn(term.of) : [];
}

export function compareTerms(operator: Comparison, left: Term, right: Term): Condition {
  if (typeof left === "object") {
    return typeof right === "object"
      ? compareOperands(operator, left, right)
      : compareWithLiteral(operator, left, right);
  }
  if (typeof right === "object") return compareWithLiteral(MIRRORED[operator], right, left);
  if (
    typeof left === "boolean" ||
    typeof right === "boolean" ||
    (typeof left === "string") !== (typeof right === "string")
  ) {
    throw new RuleError(`cannot compare ${left} ${operator} ${right}`, "compare values of the same kind");
  }
  return always(holds(operator, left, right));
}

export function isArithmetic(operator: string): operator is "+" | "-" | "*" | "/" {
  return ["+", "-", "*", "/"].includes(operator);
}

export function arithmetic(operator: "+" | "-" | "*" | "/", a: Term, b: Term): Term {
  const [left, right] = [asDouble(a), asDouble(b)];
  if (operator === "/" && right.kind === "constant" && right.value === 0) {
    throw new RuleError("it divides by zero", "correct the divisor");
  }
  if (left.kind !== "constant" || right.kind !== "constant")
    return { kind: "arithmetic", type: DOUBLE, operator, left, right };
  // Folded here, because some compilers fold constants at a higher precision.
  const result = calculate(operator, Number(left.value), Number(right.value));
  if (!Number.isFinite(result)) throw new RuleError("a constant overflows double", "use smaller numbers");
  return Number.isInteger(result) ? BigInt(result) : result;
}

function asDouble(term: Term): Operand {
  if (typeof term === "bigint" || typeof term === "number") return floatConstant(DOUBLE, term);
  const type = typeof term === "object" ? term.type : undefined;
  if (typeof term === "object" && (type?.kind === "float" || (type?.kind === "int" && !type.quoted))) {
    return convert(term, DOUBLE);
  }
  const fix = type?.kind === "int" ? "a double cannot hold it; compare it without arithmetic" : "use numbers";
  throw new RuleError(`arithmetic does not apply to ${type ? describeType(type) : JSON.stringify(term)}`, fix);
}
