import type { Comparison, Condition, Constant, Operand } from "../ir/conditions.js";
import { DOUBLE, describeType, INT, INT64, type IntType, STRING, type Type, UINT64 } from "../ir/types.js";
import { holds } from "../wire/evaluate.js";
import { parseDatetime, parseTime } from "../wire/time.js";
import { all, always, longer, not, shorter, some } from "./logic.js";
import { suggest } from "./reporter.js";

// Lowers exact comparisons between unlike types to comparisons within one type, which every language has.

/** A literal in the schema. Whole numbers are bigints. */
export type Literal = bigint | number | string | boolean;

/** A rule that cannot be compiled. */
export class RuleError extends Error {
  constructor(
    message: string,
    readonly fix: string,
  ) {
    super(message);
  }
}

export const MIRRORED: Readonly<Record<Comparison, Comparison>> = {
  "==": "==",
  "!=": "!=",
  "<": ">",
  "<=": ">=",
  ">": "<",
  ">=": "<=",
};

export const constant = (type: Type, value: Constant): Operand => ({ kind: "constant", type, value });

export function convert(of: Operand, type: Type): Operand {
  return describeType(of.type) === describeType(type) ? of : { kind: "convert", type, of };
}

const compare = (operator: Comparison, left: Operand, right: Operand): Condition => ({
  kind: "compare",
  operator,
  left,
  right,
});

const isEquality = (operator: Comparison) => operator === "==" || operator === "!=";
const isInstant = (type: Type) => type.kind === "datetime" || type.kind === "datetime_offset";

/** A literal as a value of a float type. */
export function floatConstant(type: Type, literal: bigint | number): Operand {
  const value = type.kind === "float" && type.bits === 32 ? Math.fround(Number(literal)) : Number(literal);
  if (!Number.isFinite(value))
    throw new RuleError(`${Number(literal)} overflows ${describeType(type)}`, "use a smaller number");
  return constant(type, value);
}

export function compareWithLiteral(operator: Comparison, left: Operand, literal: Literal): Condition {
  const { type } = left;
  if (typeof literal === "bigint" || typeof literal === "number") {
    if (type.kind === "int") return compareInteger(operator, left, type, literal);
    if (type.kind === "float") return compare(operator, left, floatConstant(type, literal));
  } else if (typeof literal === "boolean") {
    const flag: Condition = { kind: "flag", of: left };
    if (type.kind === "bool" && isEquality(operator)) return literal === (operator === "==") ? flag : not(flag);
  } else if (type.kind === "enum" && isEquality(operator)) {
    const member = type.enum.members.find(({ name }) => name === literal);
    if (!member) {
      const names = type.enum.members.map(({ name }) => name);
      throw new RuleError(`${type.enum.name} has no member "${literal}"`, suggest(literal, names));
    }
    return compare(operator, left, constant(type, member));
  } else if (type.kind === "string" || type.kind === "enum") {
    return compare(operator, convert(left, STRING), constant(STRING, literal));
  } else if (isInstant(type) || type.kind === "time") {
    const micros = type.kind === "time" ? parseTime(literal) : parseDatetime(literal)?.micros;
    const example = type.kind === "time" ? "14:30:00" : "2030-01-01T00:00:00Z";
    if (micros === undefined) throw new RuleError(`"${literal}" is not a ${type.kind}`, `write it as "${example}"`);
    return compare(operator, convert(left, INT64), constant(INT64, micros));
  }
  throw mismatch(operator, describeType(type), typeof literal === "string" ? JSON.stringify(literal) : String(literal));
}

function compareInteger(operator: Comparison, left: Operand, type: IntType, literal: bigint | number): Condition {
  if (typeof literal === "number") {
    if (isEquality(operator)) return always(operator === "!=");
    return compareInteger(operator.startsWith("<") ? "<=" : ">", left, type, BigInt(Math.floor(literal)));
  }
  // Compilers warn about a comparison that the type's range settles.
  const [atMin, atMax] = [holds(operator, type.min, literal), holds(operator, type.max, literal)];
  const outside = literal < type.min || literal > type.max;
  if (isEquality(operator) ? outside : atMin === atMax) return always(atMin);
  if (left.kind !== "size") return compare(operator, left, constant(type, literal));

  const [over, under] = [longer(left.of, Number(literal)), shorter(left.of, Number(literal))];
  const differs = some(under, over);
  return { ">": over, "<": under, "<=": not(over), ">=": not(under), "!=": differs, "==": not(differs) }[operator];
}

export function compareOperands(operator: Comparison, left: Operand, right: Operand): Condition {
  const [a, b] = [left.type, right.type];
  const both = (type: Type) => compare(operator, convert(left, type), convert(right, type));
  if (a.kind === "int" && b.kind === "int") {
    if (a.name === b.name) return both(a);
    if (a.name !== "uint64" && b.name !== "uint64") return both(a.quoted || b.quoted ? INT64 : INT);
    if (!a.signed && !b.signed) return both(UINT64);
    if (!a.signed) return compareOperands(MIRRORED[operator], right, left);
    const negative = compare("<", left, constant(a, 0n));
    return holds(operator, -1, 0) ? some(negative, both(UINT64)) : all(not(negative), both(UINT64));
  }
  if (a.kind === "float" && b.kind === "int") return compareOperands(MIRRORED[operator], right, left);
  if (a.kind === "int" && b.kind === "float") {
    return a.bits < 64 || left.kind === "size" ? both(DOUBLE) : compareWideWithDouble(operator, left, a, right);
  }
  if (a.kind === "float" && b.kind === "float") return both(a.bits === b.bits ? a : DOUBLE);
  if ((isInstant(a) && isInstant(b)) || (a.kind === "time" && b.kind === "time")) return both(INT64);
  if (a.kind === "enum" && b.kind === "enum" && a.enum === b.enum && isEquality(operator)) return both(a);
  if ([a, b].every(({ kind }) => kind === "string" || kind === "enum")) return both(STRING);
  throw mismatch(operator, describeType(a), describeType(b));
}

/** Rounding the integer settles all but a tie, and in a tie the double is whole, so it converts exactly. */
function compareWideWithDouble(operator: Comparison, left: Operand, type: IntType, float: Operand): Condition {
  if (operator === "!=") return not(compareWideWithDouble("==", left, type, float));
  const [rounded, right] = [convert(left, DOUBLE), convert(float, DOUBLE)];
  const pastRange = compare(">=", right, constant(DOUBLE, Number(type.max + 1n)));
  const exact = compare(operator, left, convert(right, type));
  const tie = all(
    compare("==", rounded, right),
    holds(operator, 0, 1) ? some(pastRange, exact) : all(not(pastRange), exact),
  );
  return operator === "==" ? tie : some(compare(operator.startsWith("<") ? "<" : ">", rounded, right), tie);
}

function mismatch(operator: Comparison, left: string, right: string): RuleError {
  return new RuleError(`cannot compare ${left} ${operator} ${right}`, "compare values of the same kind");
}
