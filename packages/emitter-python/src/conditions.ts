import {
  type Condition,
  type ConditionSyntax,
  type Constant,
  type Expression,
  floatLiteral,
  isFloat32,
  parenthesize,
  printCondition,
  type Test,
  type Type,
} from "@packetsmith/core";
import type { Module } from "./context.js";
import { quote } from "./literals.js";
import { patternConstant } from "./patterns.js";

/**
 * Prints a condition. `subject` is a value of `type`, or without one the packet of a cross-field rule.
 * With `unrounded`, float32 values may still be the doubles that the caller gave.
 */
export function condition(module: Module, root: Condition, subject: string, type?: Type, unrounded = false): string {
  const rounded = (code: string, of?: Type) =>
    unrounded && of && isFloat32(of) ? `${module.runtime("float32")}(${code})` : code;
  const value = rounded(subject, type);

  const syntax: ConditionSyntax = {
    words: { and: "and", or: "or", not: "not ", true: "True", false: "False" },
    field: (path) => rounded(`${subject}.${module.attribute(...path)}`, path.at(-1)?.type),
    set: (path, also) => `${subject}.${module.attribute(...path)} is not None${also ? ` and ${also}` : ""}`,
    constant: (constant, of) => literal(module, constant, of),
    size: (of) => `len(${of.code})`,
    convert: (of, to) => convert(module, of, to),
    abs: (of) => `abs(${of.code})`,
    arithmetic: (operator, left, right) =>
      operator === "/" ? `${module.runtime("divide")}(${left.code}, ${right.code})` : undefined,
    test: (test, of) => printTest(module, test, of, unrounded),
    longer: (of, than) => `len(${of.code}) > ${than}`,
    shorter: (of, than) => `len(${of.code}) < ${than}`,
    deeper: (of, than) => `${module.runtime("is_deeper")}(${of.code}, ${than})`,
    matches: (of, pattern) => `${patternConstant(module, pattern)}.match(${of.code})`,
  };
  return membership(module, root, value) ?? printCondition(root, syntax, value);
}

/** The opposite of a condition, with no `not` where an operator can say it. */
export function negate(root: Condition): Condition {
  if (root.kind === "always") return { ...root, value: !root.value };
  if (root.kind === "not") return root.of;
  if (root.kind === "compare" && (root.operator === "==" || root.operator === "!=")) {
    return { ...root, operator: root.operator === "==" ? "!=" : "==" };
  }
  if (root.kind === "test" && (root.test === "odd" || root.test === "even")) {
    return { ...root, test: root.test === "odd" ? "even" : "odd" };
  }
  if ((root.kind === "all" || root.kind === "some") && root.of.every(({ kind }) => kind === "compare")) {
    return { kind: root.kind === "all" ? "some" : "all", of: root.of.map(negate) };
  }
  return { kind: "not", of: root };
}

/** `one_of` and `none_of` as one look-up in a set. */
function membership(module: Module, root: Condition, subject: string): string | undefined {
  if (root.kind !== "all" && root.kind !== "some") return undefined;
  const operator = root.kind === "all" ? "!=" : "==";
  const members = root.of.flatMap((part) =>
    part.kind === "compare" &&
    part.operator === operator &&
    part.left.kind === "subject" &&
    part.right.kind === "constant"
      ? literal(module, part.right.value, part.right.type)
      : [],
  );
  if (members.length < root.of.length) return undefined;
  return `${subject} ${root.kind === "all" ? "not in" : "in"} ${module.bracket("{", [...new Set(members)], "}")}`;
}

export function literal(module: Module, value: Constant, type: Type): string {
  if (typeof value === "bigint") return String(value);
  if (typeof value === "number") return floatLiteral(value);
  if (typeof value === "string") return quote(value);
  if (type.kind !== "enum") throw new TypeError(`an enum member is not a ${type.kind}`);
  return `${module.declared(type.enum)}.${module.context.names.member(value)}`;
}

function convert(module: Module, { code, type }: Expression, to: Type): string {
  if (type.kind === to.kind) return code;
  if (type.kind === "enum") return `${code}.value`;
  if (type.kind === "int") return `float(${code})`;
  return type.kind === "float" ? `int(${code})` : `${module.runtime("micros")}(${code})`;
}

function printTest(module: Module, test: Test, { code, type }: Expression, unrounded: boolean): string {
  switch (test) {
    case "nan":
      return `${module.runtime("isnan")}(${code})`;
    case "infinite":
      return `${module.runtime("isinf")}(${code})`;
    case "odd":
    case "even":
      return `${parenthesize(code)} % 2 == ${test === "odd" ? 1 : 0}`;
    case "empty":
      return `len(${code}) == 0`;
    case "nul":
      return `"\\x00" in ${code}`;
    case "duplicates": {
      const rounds = unrounded && type.kind === "list" && isFloat32(type.item);
      return `${module.runtime("has_duplicates")}(${rounds ? `[*map(${module.runtime("float32")}, ${code})]` : code})`;
    }
  }
}
