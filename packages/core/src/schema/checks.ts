import type { Check, Comparison, Condition, Operand } from "../ir/conditions.js";
import { DOUBLE, describeType, INT, isCollection, isScalar, isSized, type Type, typesWithin } from "../ir/types.js";
import { compareOperands, compareWithLiteral, convert, floatConstant, type Literal, RuleError } from "./comparisons.js";
import type { BuildContext } from "./context.js";
import { always, not, some } from "./logic.js";
import type { SchemaNode } from "./node.js";

type Lowered = Omit<Check, "rule">;

interface RuleKind {
  /** The types that it applies to, in words. */
  readonly needs: string;
  appliesTo(type: Type): boolean;
  lower(subject: Operand, setting: SchemaNode, context: BuildContext): Lowered | undefined;
}

const isNumber = (type: Type) => type.kind === "int" || type.kind === "float";

const FLOATS = { needs: "floats", appliesTo: (type: Type) => type.kind === "float" };
const STRINGS = { needs: "strings", appliesTo: (type: Type) => type.kind === "string" };
const SIZED = { needs: "strings, bytes, lists and maps", appliesTo: isSized };
const NUMBERS = { needs: "numbers", appliesTo: isNumber };
const BOUNDED = { needs: `numbers, ${SIZED.needs}`, appliesTo: (type: Type) => isNumber(type) || isSized(type) };
const LISTABLE = {
  needs: "numbers, bools, strings and enums",
  appliesTo: (type: Type) => isNumber(type) || ["bool", "string", "enum"].includes(type.kind),
};

/** In the order in which they run. */
const RULES: Readonly<Record<string, RuleKind>> = {
  allow_nan: { ...FLOATS, lower: refuses("nan", "expected a number, found NaN") },
  allow_infinity: { ...FLOATS, lower: refuses("infinite", "expected a finite number, found an infinity") },
  allow_empty: { ...SIZED, lower: refuses("empty", "expected a value that is not empty") },
  min: { ...BOUNDED, lower: bound(">=", "at least") },
  max: { ...BOUNDED, lower: bound("<=", "at most") },
  exclusive_min: { ...NUMBERS, lower: bound(">", "more than") },
  exclusive_max: { ...NUMBERS, lower: bound("<", "less than") },
  around: { ...FLOATS, lower: around },
  parity: { needs: "integers", appliesTo: (type) => type.kind === "int", lower: parity },
  one_of: { ...LISTABLE, lower: (subject, setting) => membership(subject, setting, true) },
  none_of: { ...LISTABLE, lower: (subject, setting) => membership(subject, setting, false) },
  allow_nul: { ...STRINGS, lower: refuses("nul", "expected text without U+0000") },
  pattern: { ...STRINGS, lower: pattern },
  unique: { needs: "lists of scalars, strings, bytes or enums", appliesTo: holdsComparables, lower: unique },
  max_depth: { needs: "lists and maps", appliesTo: isCollection, lower: maxDepth },
};

/** Lowers a `validation` object to checks, leaving out those that the type can never fail. */
export function buildChecks(type: Type, validation: SchemaNode, context: BuildContext): Check[] {
  const { reporter } = context;
  const message = validation.get("message")?.string();
  return Object.entries(RULES).flatMap(([rule, kind]): Check[] => {
    const setting = validation.get(rule);
    if (!setting) return [];
    if (!kind.appliesTo(type)) {
      const problem = `"${rule}" applies to ${kind.needs}, not to ${describeType(type)}`;
      const inner = isCollection(type) && kind.appliesTo(type.item);
      const fix = inner ? 'move it under "items": { "validation": ... }' : `remove "${rule}"`;
      reporter.error("rule-not-applicable", setting.keyLocation, problem, fix);
      return [];
    }
    try {
      const check = kind.lower({ kind: "subject", type }, setting, context);
      if (!check || (check.failsWhen.kind === "always" && !check.failsWhen.value)) return [];
      return [message === undefined ? { rule, ...check } : { rule, failsWhen: check.failsWhen, message }];
    } catch (thrown) {
      if (!(thrown instanceof RuleError)) throw thrown;
      reporter.error("invalid-rule", setting.location, `"${rule}": ${thrown.message}`, thrown.fix);
      return [];
    }
  });
}

export function literalOf(node: SchemaNode): Literal {
  return node.exact() ?? node.string() ?? node.boolean() === true;
}

function refuses(test: "nan" | "infinite" | "empty" | "nul", message: string): RuleKind["lower"] {
  return (of, setting) => (setting.boolean() ? undefined : { failsWhen: { kind: "test", test, of }, message });
}

function bound(operator: Comparison, words: string): RuleKind["lower"] {
  return (subject, setting) => {
    const { type } = subject;
    const measure: Operand = isSized(type) ? { kind: "size", type: INT, of: subject } : subject;
    const failsWhen = not(compareWithLiteral(operator, measure, literalOf(setting)));
    if (!isSized(type)) return { failsWhen, message: `expected ${words} ${setting.source}`, found: "value" };
    const unit = { string: "character", bytes: "byte", list: "element", map: "key" }[type.kind];
    const message = `expected ${words} ${setting.source} ${unit}${setting.number() === 1 ? "" : "s"}`;
    return { failsWhen, message, found: "size" };
  };
}

function around(subject: Operand, setting: SchemaNode): Lowered | undefined {
  const [value, tolerance] = [setting.get("value")?.number(), setting.get("tolerance")?.number()];
  if (value === undefined || tolerance === undefined) return undefined;
  const rounded = (literal: number): Operand => ({ ...floatConstant(subject.type, literal), type: DOUBLE });
  const left = convert(subject, DOUBLE);
  const difference: Operand = { kind: "arithmetic", type: DOUBLE, operator: "-", left, right: rounded(value) };
  return {
    failsWhen: not(compareOperands("<=", { kind: "abs", type: DOUBLE, of: difference }, rounded(tolerance))),
    message: `expected a number within ${tolerance} of ${value}`,
    found: "value",
  };
}

function parity(of: Operand, setting: SchemaNode): Lowered {
  const failsWhen: Condition = { kind: "test", test: setting.string() === "odd" ? "even" : "odd", of };
  return { failsWhen, message: `expected an ${setting.string()} number`, found: "value" };
}

/** Each value becomes a comparison in the generated code. */
const MAX_LISTED = 10_000;

function membership(subject: Operand, setting: SchemaNode, wanted: boolean): Lowered {
  if (setting.items().length > MAX_LISTED) {
    throw new RuleError(`it lists more than ${MAX_LISTED} values`, "use bounds, a pattern or an enum");
  }
  const literals = [...new Set(setting.items().map(literalOf))];
  const bothBools = subject.type.kind === "bool" && literals.includes(true) && literals.includes(false);
  const listed = bothBools ? always(true) : some(...literals.map((item) => compareWithLiteral("==", subject, item)));
  const shown = setting.items().map((item) => item.source);
  const list = shown.length > 8 ? `${shown.slice(0, 8).join(", ")}, ...` : shown.join(", ");
  return {
    failsWhen: wanted ? not(listed) : listed,
    message: `expected ${wanted ? "one" : "none"} of ${list}`,
    found: isNumber(subject.type) ? "value" : undefined,
  };
}

function pattern(of: Operand, setting: SchemaNode, context: BuildContext): Lowered | undefined {
  const compiled = context.pattern(setting.string() ?? "", setting);
  if (!compiled) return undefined;
  const message = `expected text that matches ${compiled.source}`;
  return { failsWhen: not({ kind: "matches", of, pattern: compiled }), message };
}

function holdsComparables(type: Type): boolean {
  return (
    type.kind === "list" && (isScalar(type.item) || ["string", "bytes", "datetime_offset"].includes(type.item.kind))
  );
}

function unique(of: Operand, setting: SchemaNode): Lowered | undefined {
  if (!setting.boolean()) return undefined;
  return { failsWhen: { kind: "test", test: "duplicates", of }, message: "expected distinct elements, found a repeat" };
}

function maxDepth(of: Operand, setting: SchemaNode): Lowered | undefined {
  const than = setting.number() ?? 0;
  const levels = typesWithin(of.type);
  if (!levels.some(({ kind }) => kind === "any") && levels.filter(isCollection).length <= than) return undefined;
  return { failsWhen: { kind: "deeper", of, than }, message: `expected a depth of at most ${than}, found more` };
}
