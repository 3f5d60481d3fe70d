import { CHECKSUMS, VERIFY_MODES } from "../ir/formats.js";
import type { Enum, EnumMember, Packet, Union } from "../ir/schema.js";
import { utf8 } from "../plan/bytes.js";
import { computeChecksum } from "../wire/checksums.js";
import { type BuildContext, type Draft, lastSegment, readNamed } from "./context.js";
import type { SchemaNode } from "./node.js";
import { type Reporter, suggest } from "./reporter.js";
import { formatsOn } from "./settings.js";
import { BUILT_IN_TYPES } from "./type-names.js";

/** A packet without its fields and rules, which may refer to packets declared later. */
export function declarePacket(node: SchemaNode, { settings, reporter }: BuildContext): Draft<Packet> {
  const path = node.key;
  const name = lastSegment(path);
  if (name === "") {
    const message = `the path "${path}" ends without a name`;
    reporter.error("invalid-name", node.keyLocation, message, 'write it as "/chat/Message"');
  }
  const checksum = CHECKSUMS.find((kind) => kind === node.get("checksum")?.string());
  const formats = formatsOn(settings, node.get("serialization"));
  return {
    kind: "packet",
    ...readNamed(node, name),
    path,
    id: node.get("id")?.number() ?? computeChecksum("crc32", utf8(path)) & 0x7fffffff,
    fields: [],
    rules: [],
    formats,
    codecs: formats,
    frames: formats.size > 0 && settings.isOn("frames", node.get("serialization")),
    binaryChecksum: checksum ?? "none",
    frameChecksum: checksum ?? "crc32c",
    verify: VERIFY_MODES.find((mode) => mode === node.get("verify")?.string()) ?? "auto",
  };
}

/** Gives nothing when a mistake leaves its members in doubt. */
export function buildEnum(node: SchemaNode, { reporter }: BuildContext): Enum | undefined {
  checkTypeName(node, reporter);
  const values = node.get("values");
  const codeNames = node.get("code_names")?.items() ?? [];
  const members = readMembers(values?.items() ?? [], codeNames, reporter);
  if (!values || values.damaged) return undefined;
  const [first, ...rest] = members.values();
  if (!first) return reporter.error("empty", values.location, `${node.key} has no members`, "add one");

  const memberNamed = (name: string, at: SchemaNode) => {
    const message = `${node.key} has no member "${name}"`;
    return (
      members.get(name) ?? reporter.error("unknown-member", at.location, message, suggest(name, [...members.keys()]))
    );
  };
  for (const item of codeNames) memberNamed(item.key, item);
  const fallbackNode = node.get("fallback");
  const fallback = fallbackNode && memberNamed(fallbackNode.string() ?? "", fallbackNode);
  return { kind: "enum", ...readNamed(node), members: [first, ...rest], fallback };
}

/** `items` are the names in a list, or the numbers in a map from names. */
function readMembers(
  items: readonly SchemaNode[],
  codeNameItems: readonly SchemaNode[],
  reporter: Reporter,
): Map<string, EnumMember> {
  const codeNames = new Map(codeNameItems.map((item) => [item.key, item.string()]));
  const byName = new Map<string, EnumMember>();
  const byValue = new Map<number, string>();
  for (const [index, item] of items.entries()) {
    const name = item.string() ?? item.key;
    const value = item.number() ?? index;
    const rival = byValue.get(value);
    if (byName.has(name)) reporter.error("duplicate-name", item.location, `"${name}" is listed twice`, "remove one");
    if (rival !== undefined) {
      reporter.error("duplicate-id", item.location, `"${name}" and "${rival}" are both ${value}`, "change one");
    }
    byName.set(name, { name, codeName: codeNames.get(name) ?? name, value, location: item.keyLocation });
    byValue.set(value, name);
  }
  return byName;
}

/** Gives nothing when a mistake leaves its members in doubt. `unions` are the names of all of them. */
export function buildUnion(node: SchemaNode, unions: ReadonlySet<string>, context: BuildContext): Union | undefined {
  const { reporter } = context;
  checkTypeName(node, reporter);
  const list = node.get("packets");
  const items = list?.items() ?? [];
  const members = new Set<Packet>();
  for (const item of items) {
    const name = item.string() ?? "";
    const isUnion = unions.has(name) && !context.isDeclared(name);
    const found = isUnion ? undefined : context.lookUp(name, item);
    if (isUnion || found?.kind === "enum") {
      reporter.error("invalid-type", item.location, `${name} is not a packet`, "list only packets");
    } else if (found?.kind === "packet") {
      if (members.has(found)) reporter.error("duplicate-name", item.location, `${name} is listed twice`, "remove one");
      members.add(found);
    }
  }
  if (!list || list.damaged || members.size < items.length) return undefined;
  if (members.size === 0) return reporter.error("empty", list.location, `${node.key} has no members`, "add a packet");
  return { kind: "union", ...readNamed(node), members: [...members] };
}

/** An enum or a union has no path, so a field must be able to spell its name. */
function checkTypeName({ key, keyLocation }: SchemaNode, reporter: Reporter): void {
  if (BUILT_IN_TYPES.has(key)) {
    reporter.error("invalid-name", keyLocation, `"${key}" is a built-in type`, "rename it");
  } else if (key === "" || key !== key.trim() || /[<>]/.test(key)) {
    const fix = "give it a name without < or >, and without spaces around it";
    reporter.error("invalid-name", keyLocation, `no field could name the type "${key}"`, fix);
  }
}
