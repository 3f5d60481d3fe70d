import type { Check, Comparison, Condition, Constant, Operand, Pattern, Test } from "../ir/conditions.js";
import type { Field } from "../ir/schema.js";
import type { Type } from "../ir/types.js";
import { chunks } from "./text.js";

/** An expression in the target language, and the type of its value. */
export interface Expression {
  readonly code: string;
  readonly type: Type;
}

/**
 * How a language spells the parts of a condition; see {@link Condition} and {@link Operand} for their meanings.
 * A method that returns a loose operator of its own (`||`, `?:`) puts it in parentheses.
 */
export interface ConditionSyntax {
  /** Defaults to C's. */
  readonly words?: { and: string; or: string; not: string; true: string; false: string };
  /** Reads a field of the packet under check. The optional fields on the way are known to be set. */
  field(path: readonly Field[]): string;
  /** `also` needs no parentheses beside `&&`. */
  set(path: readonly Field[], also: string | undefined): string;
  constant(value: Constant, type: Type): string;
  size(of: Expression): string;
  convert(of: Expression, to: Type): string;
  abs(of: Expression): string;
  /** Return nothing where the plain operator is right. */
  compare?(operator: Comparison, left: Expression, right: Expression): string | undefined;
  /** Return nothing where the plain operator is right: that is, IEEE, unfused, and silent on division by zero. */
  arithmetic?(operator: "+" | "-" | "*" | "/", left: Expression, right: Expression): string | undefined;
  test(test: Test, of: Expression): string;
  longer(of: Expression, than: number): string;
  shorter(of: Expression, than: number): string;
  deeper(of: Expression, than: number): string;
  matches(of: Expression, pattern: Pattern): string;
}

const C_WORDS = { and: "&&", or: "||", not: "!", true: "true", false: "false" };

/** Prints a check's condition. `subject` is the code for the value that a field check looks at. */
export function printCondition(root: Condition, syntax: ConditionSyntax, subject = ""): string {
  const words = syntax.words ?? C_WORDS;
  const expression = (operand: Operand): Expression => ({ code: printOperand(operand), type: operand.type });
  const beside = (operator: "all" | "some", condition: Condition): string => {
    const loose = condition.kind === "some" || (operator === "some" && ["all", "set"].includes(condition.kind));
    return loose ? parenthesize(print(condition)) : print(condition);
  };

  function printOperand(operand: Operand): string {
    switch (operand.kind) {
      case "subject":
        return subject;
      case "field":
        return syntax.field(operand.path);
      case "constant":
        return syntax.constant(operand.value, operand.type);
      case "size":
        return syntax.size(expression(operand.of));
      case "convert":
        return syntax.convert(expression(operand.of), operand.type);
      case "abs":
        return syntax.abs(expression(operand.of));
      case "arithmetic": {
        const [left, right] = [expression(operand.left), expression(operand.right)];
        const special = syntax.arithmetic?.(operand.operator, left, right);
        return special ?? `${parenthesize(left.code)} ${operand.operator} ${parenthesize(right.code)}`;
      }
    }
  }

  function print(condition: Condition): string {
    switch (condition.kind) {
      case "always":
        return condition.value ? words.true : words.false;
      case "flag":
        return printOperand(condition.of);
      case "not":
        return words.not + parenthesize(print(condition.of));
      case "all":
      case "some": {
        const parts = condition.of.map((part) => beside(condition.kind, part));
        return chain(parts, ` ${condition.kind === "all" ? words.and : words.or} `);
      }
      case "set":
        return syntax.set(condition.path, condition.also && beside("all", condition.also));
      case "compare": {
        const [left, right] = [expression(condition.left), expression(condition.right)];
        return syntax.compare?.(condition.operator, left, right) ?? `${left.code} ${condition.operator} ${right.code}`;
      }
      case "test":
        return syntax.test(condition.test, expression(condition.of));
      case "matches":
        return syntax.matches(expression(condition.of), condition.pattern);
      default:
        return syntax[condition.kind](expression(condition.of), condition.than);
    }
  }

  return print(root);
}

/** The code for what a failed check reports after ", found ", if anything. A cross-field rule has no `subject`. */
export function printFound(
  { found }: Check,
  subject: Expression | undefined,
  sizeOf: (of: Expression) => string,
): string | undefined {
  if (!found || !subject) return undefined;
  return found === "size" ? sizeOf(subject) : subject.code;
}

const MAX_CHAIN = 32;

/** Groups a long chain, since compilers recurse once for each operator and overflow on thousands. */
function chain(parts: readonly string[], operator: string): string {
  if (parts.length <= MAX_CHAIN) return parts.join(operator);
  const groups = chunks(parts, MAX_CHAIN).map((group) =>
    group.length > 1 ? `(${group.join(operator)})` : group.join(),
  );
  return chain(groups, operator);
}

/** Wraps code that has a space outside brackets and strings, and so might not bind as one term. */
export function parenthesize(code: string): string {
  if (!code.includes(" ")) return code;
  let depth = 0;
  for (const [token] of code.matchAll(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[()[\]{} ]/g)) {
    if (token === " " && depth === 0) return `(${code})`;
    if ("([{".includes(token)) depth++;
    if (")]}".includes(token)) depth--;
  }
  return code;
}
