import type { Limits } from "../ir/limits.js";
import {
  describeType,
  type IntType,
  isCollection,
  isSized,
  lengthLimit,
  type Sized,
  type SizedType,
  type Type,
} from "../ir/types.js";
import { buildChecks } from "./checks.js";
import type { BuildContext } from "./context.js";
import { MAX_LENGTH } from "./logic.js";
import type { SchemaNode } from "./node.js";
import { integerRange, reportIfUnsatisfiable } from "./satisfiability.js";

/** Gives a type the `validation`, `capacity`, `items` and `keys` of the field or element that uses it. */
export function constrain(bare: Type, node: SchemaNode | undefined, context: BuildContext): Type {
  if (node?.kind !== "object") return bare;
  const applies = { capacity: isSized(bare), items: isCollection(bare), keys: bare.kind === "map" };
  for (const [key, fits] of Object.entries(applies)) {
    const setting = node.get(key);
    if (!setting || fits) continue;
    const message = `"${key}" does not apply to ${describeType(bare)}`;
    context.reporter.error("rule-not-applicable", setting.keyLocation, message, `remove "${key}"`);
  }

  const { limits } = context.settings;
  const validation = node.get("validation");
  let type: Type = bare;
  if (isCollection(type)) type = { ...type, item: constrainElement(type.item, node.get("items"), context) };
  if (type.kind === "map") type = { ...type, key: constrainElement(type.key, node.get("keys"), context) };
  if (isSized(type)) type = { ...type, ...sizesOf(type, node, limits) };
  if (type.kind === "int" && type.name === "int") type = widened(type, validation, limits);
  if (!validation) return type;

  const reported = context.reporter.diagnostics.length;
  type = { ...type, checks: buildChecks(type, validation, context) };
  const isIntact = !node.damaged && context.reporter.diagnostics.length === reported;
  if (isIntact) reportIfUnsatisfiable(type, validation, context);
  return type;
}

function constrainElement<Element extends Type>(type: Element, node: SchemaNode | undefined, context: BuildContext) {
  const required = node?.get("validation")?.get("required");
  if (required) {
    const message = '"required" does not apply to an element';
    context.reporter.error("rule-not-applicable", required.keyLocation, message, 'remove "required"');
  }
  return constrain(type, node, context) as Element;
}

function sizesOf(type: SizedType, node: SchemaNode, limits: Limits): Sized {
  const capacity = node.get("capacity")?.number();
  const declaredMax = node.get("validation")?.get("max")?.number();
  const max = declaredMax === undefined ? undefined : Math.min(Math.max(Math.floor(declaredMax), 0), MAX_LENGTH);
  const implied = max === undefined ? undefined : Math.min(type.kind === "string" ? max * 4 : max, MAX_LENGTH);
  return {
    capacity,
    fixedCapacity: capacity ?? implied,
    ownLimit: max !== undefined && max > limits[lengthLimit(type)] ? max : undefined,
  };
}

function widened(type: IntType, validation: SchemaNode | undefined, limits: Limits): IntType {
  const { low, high } = integerRange(validation);
  const clamp = (value: bigint) => (value < type.min ? type.min : value > type.max ? type.max : value);
  return {
    ...type,
    ownMin: low !== undefined && low < limits.minInt ? clamp(low) : undefined,
    ownMax: high !== undefined && high > limits.maxInt ? clamp(high) : undefined,
  };
}
