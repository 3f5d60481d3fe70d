import { z } from "zod";
import { memoize } from "../plan/memoize.js";
import type { SchemaNode } from "./node.js";
import { nearest, Reporter, suggest } from "./reporter.js";

type Definition = z.core.$ZodType;

/**
 * Checks a node against a zod definition and discards what does not fit. It walks the containers itself, because
 * zod would lose the locations, pass over a key named `__proto__`, and blame every branch of a union.
 */
export function checkShape(node: SchemaNode, definition: Definition, reporter: Reporter): void {
  const shape = resolve(definition, node);
  if (shape instanceof z.ZodObject && node.kind === "object") {
    checkObject(node, shape, reporter);
  } else if (shape instanceof z.ZodRecord && node.kind === "object") {
    for (const item of node.items()) checkShape(item, shape.valueType, reporter);
  } else if (shape instanceof z.ZodArray && node.kind === "array") {
    for (const item of node.items()) checkShape(item, shape.element, reporter);
  } else {
    checkLeaf(node, shape, reporter);
  }
}

function resolve(definition: Definition, node: SchemaNode): Definition {
  if (definition instanceof z.ZodOptional || definition instanceof z.ZodDefault || definition instanceof z.ZodLazy) {
    return resolve(definition.unwrap(), node);
  }
  if (!(definition instanceof z.ZodUnion)) return definition;
  const fitting = definition.options.filter((option) => kindOf(option) === node.kind);
  return fitting.length === 1 && fitting[0] ? fitting[0] : definition;
}

function kindOf(definition: Definition): string {
  const { type } = definition._zod.def;
  return type === "record" ? "object" : type === "enum" ? "string" : type;
}

function checkObject(node: SchemaNode, definition: z.ZodObject, reporter: Reporter): void {
  const shape: Readonly<Record<string, Definition>> = definition.shape;
  const { catchall } = definition.def;
  const otherKeys = catchall instanceof z.ZodNever ? undefined : catchall;
  for (const item of node.items()) {
    const child = Object.hasOwn(shape, item.key) ? shape[item.key] : otherKeys;
    if (child) checkShape(item, child, reporter);
    else checkUnknownKey(item, node, shape, reporter);
  }
  const written = node.writtenKeys();
  for (const key of requiredKeysOf(definition).filter((required) => !written.includes(required))) {
    reporter.error("missing-key", node.keyLocation, `the key "${key}" is missing`, `add "${key}"`);
  }
}

const requiredKeysOf = memoize((definition: z.ZodObject) =>
  Object.entries<Definition>(definition.shape)
    .filter(([, child]) => child._zod.optin !== "optional" && !z.safeParse(child, undefined).success)
    .map(([key]) => key),
);

/** A misspelled key is taken as the one that was meant, so that nothing else is blamed for its absence. */
function checkUnknownKey(
  item: SchemaNode,
  owner: SchemaNode,
  shape: Readonly<Record<string, Definition>>,
  reporter: Reporter,
): void {
  const known = Object.keys(shape);
  reporter.error("unknown-key", item.keyLocation, `unknown key "${item.key}"`, suggest(item.key, known));
  const meant = nearest(item.key, known);
  const definition = meant === undefined || owner.get(meant) ? undefined : shape[meant];
  if (meant === undefined || !definition) {
    item.discard();
    return;
  }
  item.key = meant;
  // The guess may be wrong, so a value of another kind is no second mistake.
  const isPlausible = kindOf(resolve(definition, item)) === item.kind;
  checkShape(item, definition, isPlausible ? reporter : new Reporter());
}

function checkLeaf(node: SchemaNode, definition: Definition, reporter: Reporter): void {
  const issue = z.safeParse(definition, node.plain()).error?.issues[0];
  if (!issue) return;
  const overflows = Math.abs(node.number() ?? 0) === Infinity && kindOf(definition) === "number";
  const expected = overflows ? "a number that a double can hold" : expectation(issue, definition);
  const found = node.kind === "object" || node.kind === "array" ? `an ${node.kind}` : node.source.slice(0, 60);
  const subject = node.key === "" ? "this value" : `"${node.key}"`;
  const fix = issue.code === "invalid_value" ? suggest(node.string() ?? "", issue.values.map(String)) : undefined;
  const message = `${subject} must be ${expected}, not ${found}`;
  reporter.error("invalid-value", node.location, message, fix ?? `change it to ${expected}`);
  node.discard();
}

const KIND_NAMES: Readonly<Record<string, string>> = {
  int: "a whole number",
  boolean: "true or false",
  object: "an object",
  record: "an object",
  array: "an array",
};

function oneOf(choices: readonly string[]): string {
  return choices.length < 2 ? choices.join() : `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`;
}

function expectation(issue: z.core.$ZodIssue, definition: Definition): string {
  const named = (kind: string) => KIND_NAMES[kind] ?? `a ${kind}`;
  const unit = "origin" in issue && issue.origin === "string" ? " characters long" : "";
  if (definition instanceof z.ZodUnion) return oneOf(definition.options.map(kindOf).map(named));
  if (issue.code === "invalid_type") return named(issue.expected);
  if (issue.code === "invalid_value") return `one of ${issue.values.join(", ")}`;
  if (issue.code === "too_small") return `at least ${issue.minimum}${unit}`;
  if (issue.code === "too_big") return `at most ${issue.maximum}${unit}`;
  return issue.message;
}
