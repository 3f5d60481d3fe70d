import { Buffer } from "node:buffer";
import type { Comparison, Condition, Operand, Test } from "../ir/conditions.js";
import type { Field } from "../ir/schema.js";
import { matchesPattern } from "../pattern/match.js";
import { compareText, countCodePoints } from "./text.js";
import type { PacketValue, Value } from "./value.js";

/** Interprets a condition. `subject` is the value of a field check, or the packet of a cross-field rule. */
export function evaluate(condition: Condition, subject: Value): boolean {
  const get = (operand: Operand) => operandValue(operand, subject);
  switch (condition.kind) {
    case "always":
      return condition.value;
    case "flag":
      return get(condition.of) === true;
    case "not":
      return !evaluate(condition.of, subject);
    case "all":
      return condition.of.every((part) => evaluate(part, subject));
    case "some":
      return condition.of.some((part) => evaluate(part, subject));
    case "set":
      return follow(condition.path, subject) !== null && (!condition.also || evaluate(condition.also, subject));
    case "compare":
      return holds(condition.operator, get(condition.left) as Ordered, get(condition.right) as Ordered);
    case "test":
      return passes(condition.test, get(condition.of));
    case "longer":
      return sizeOf(get(condition.of)) > condition.than;
    case "shorter":
      return sizeOf(get(condition.of)) < condition.than;
    case "deeper":
      return isDeeper(get(condition.of), condition.than);
    case "matches":
      return matchesPattern(condition.pattern.dfa, get(condition.of) as string);
  }
}

function operandValue(operand: Operand, subject: Value): Value {
  const get = (inner: Operand) => operandValue(inner, subject);
  switch (operand.kind) {
    case "subject":
      return subject;
    case "field":
      return follow(operand.path, subject);
    case "constant":
      return typeof operand.value === "object" ? operand.value.name : operand.value;
    case "size":
      return BigInt(sizeOf(get(operand.of)));
    case "convert": {
      const value = comparable(get(operand.of));
      return operand.type.kind === "int" ? BigInt(value) : operand.type.kind === "float" ? Number(value) : value;
    }
    case "abs":
      return Math.abs(get(operand.of) as number);
    case "arithmetic":
      return calculate(operand.operator, get(operand.left) as number, get(operand.right) as number);
  }
}

function follow(path: readonly Field[], subject: Value): Value {
  return path.reduce((owner, field) => (owner as PacketValue).fields.get(field.name) ?? null, subject);
}

export function calculate(operator: "+" | "-" | "*" | "/", left: number, right: number): number {
  return { "+": left + right, "-": left - right, "*": left * right, "/": left / right }[operator];
}

type Ordered = bigint | number | string;

export function holds(operator: Comparison, left: Ordered, right: Ordered): boolean {
  if (typeof left === "string" && typeof right === "string") return holds(operator, compareText(left, right), 0);
  const equal = left <= right && left >= right;
  const verdicts = { "<": left < right, "<=": left <= right, ">": left > right, ">=": left >= right };
  return operator === "==" ? equal : operator === "!=" ? !equal : verdicts[operator];
}

function passes(test: Test, value: Value): boolean {
  switch (test) {
    case "nan":
      return Number.isNaN(value);
    case "infinite":
      return Math.abs(value as number) === Infinity;
    case "odd":
    case "even":
      return ((value as bigint) % 2n === 0n) === (test === "even");
    case "empty":
      return sizeOf(value) === 0;
    case "nul":
      return (value as string).includes("\0");
    case "duplicates": {
      const keys = (value as Value[]).filter((item) => !Number.isNaN(item)).map(comparable);
      return new Set(keys).size < keys.length;
    }
  }
}

function comparable(value: Value): Ordered {
  if (value instanceof Uint8Array) return Buffer.from(value).toString("latin1");
  return typeof value === "object" && value !== null && "micros" in value ? value.micros : (value as Ordered);
}

export function sizeOf(value: Value): number {
  if (typeof value === "string") return countCodePoints(value);
  return value instanceof Map ? value.size : (value as Value[] | Uint8Array).length;
}

function isDeeper(value: Value, than: number): boolean {
  const items = value instanceof Map ? [...value.values()] : value;
  return Array.isArray(items) && (than === 0 || items.some((item) => isDeeper(item, than - 1)));
}
