import type { Field, Presence } from "../ir/schema.js";
import type { Type } from "../ir/types.js";
import { constrain } from "./constraints.js";
import { type BuildContext, readNamed } from "./context.js";
import type { SchemaNode } from "./node.js";
import { resolveType } from "./type-names.js";

export function buildFields(nodes: readonly SchemaNode[], context: BuildContext): Field[] {
  checkIds(nodes, context);
  const readKeys = assignReadKeys(nodes, context);
  return nodes.flatMap((node, index): Field[] => {
    const spelling = node.kind === "string" ? node : node.get("type");
    const bare = spelling && resolveType(spelling, context);
    if (!bare) return [];
    const type = constrain(bare, node, context);
    const field: Field = {
      ...readNamed(node),
      id: node.get("id")?.number() ?? index + 1,
      type,
      presence: presenceOf(node, type, context),
      readKeys: readKeys.get(node) ?? [],
    };
    if (node.damaged) context.damagedFields.add(field);
    return [field];
  });
}

function presenceOf(node: SchemaNode, type: Type, { settings, reporter }: BuildContext): Presence {
  const optional = node.get("optional")?.boolean() === true;
  const required = node.get("validation")?.get("required");
  if (optional && required?.boolean()) {
    const message = `"${node.key}" is both optional and required`;
    reporter.error("unsatisfiable", required.keyLocation, message, 'remove "optional" or "required"');
  }
  if (optional || required?.boolean() === false) return "optional";
  const hasZero = type.kind !== "packet" && type.kind !== "union";
  return settings.strictValidation || required || !hasZero ? "required" : "defaulted";
}

function checkIds(nodes: readonly SchemaNode[], { reporter }: BuildContext): void {
  if (!nodes.some((node) => node.get("id"))) return;
  const owners = new Map<number | undefined, string>();
  for (const node of nodes) {
    const id = node.get("id");
    const owner = owners.get(id?.number());
    if (!node.writtenKeys().includes("id")) {
      const fix = "give an id to all of the packet's fields, or to none";
      reporter.error("missing-id", node.keyLocation, `"${node.key}" has no id, but other fields do`, fix);
    } else if (id && owner !== undefined) {
      const message = `"${node.key}" and "${owner}" both have id ${id.source}`;
      reporter.error("duplicate-id", id.location, message, "change one");
    } else {
      owners.set(id?.number(), node.key);
    }
  }
}

/** Names claim their keys first, then aliases, then the camelCase spellings that CrossPacket's TypeScript wrote. */
function assignReadKeys(nodes: readonly SchemaNode[], { settings, reporter }: BuildContext): Map<SchemaNode, string[]> {
  const keys = new Map(nodes.map((node): [SchemaNode, string[]] => [node, []]));
  const owners = new Map<string, SchemaNode | undefined>([[settings.typeField, undefined]]);
  const claim = (key: string, node: SchemaNode, declaredAt?: SchemaNode) => {
    const owner = owners.get(key);
    if (!owners.has(key)) {
      owners.set(key, node);
      keys.get(node)?.push(key);
    } else if (declaredAt && owner !== node) {
      const message = `"${key}" is already ${owner ? `a key of the field "${owner.key}"` : "the type field"}`;
      const fix = owner ? "remove or rename it" : "rename it, or set config.global.type_field";
      reporter.error("key-clash", declaredAt.keyLocation, message, fix);
    }
  };
  for (const node of nodes) claim(node.key, node, node);
  for (const node of nodes) {
    for (const alias of node.get("aliases")?.items() ?? []) claim(alias.string() ?? "", node, alias);
  }
  for (const node of nodes) claim(wireCamelCase(node.key), node);
  return keys;
}

function wireCamelCase(name: string): string {
  return name.replace(/(?<=[^_])_+([^_])/gu, (_, initial: string) => initial.toUpperCase());
}
