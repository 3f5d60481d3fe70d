import { CHECKSUMS, VERIFY_MODES } from "../ir/formats.js";
import type { Enum, EnumMember, Packet, Union } from "../ir/schema.js";
import { utf8 } from "../plan/bytes.js";
import { computeChecksum } from "../wire/checksums.js";
import { type BuildContext, type Draft, readNamed } from "./context.js";
import type { SchemaNode } from "./node.js";
import { suggest } from "./reporter.js";
import { formatsOn } from "./settings.js";

/** A packet without its fields and rules, which may refer to packets declared later. */
export function declarePacket(node: SchemaNode, { settings, reporter }: BuildContext): Draft<Packet> {
  const path = node.key;
  const name = path.slice(path.lastIndexOf("/") + 1);
  if (name === "") {
    reporter.error(
      "invalid-name",
      node.keyLocation,
      `the path "${path}" ends without a name`,
      'write it as "/chat/Message"',
    );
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

export function buildEnum(node: SchemaNode, { reporter }: BuildContext): Enum {
  const values = node.get("values");
  const codeNames = new Map(
    node
      .get("code_names")
      ?.items()
      .map((item) => [item.key, item]),
  );
  const byName = new Map<string, EnumMember>();
  const byValue = new Map<number, EnumMember>();
  for (const [index, item] of (values?.items() ?? []).entries()) {
    const name = item.string() ?? item.key;
    const codeName = codeNames.get(name)?.string() ?? name;
    const member = { name, codeName, value: item.number() ?? index, location: item.keyLocation };
    const rival = byValue.get(member.value);
    if (byName.has(name)) reporter.error("duplicate-name", item.location, `"${name}" is listed twice`, "remove one");
    if (rival)
      reporter.error(
        "duplicate-id",
        item.location,
        `"${name}" and "${rival.name}" are both ${member.value}`,
        "change one",
      );
    byName.set(name, member);
    byValue.set(member.value, member);
  }

  const memberNamed = (name: string, at: SchemaNode) =>
    byName.get(name) ??
    reporter.error(
      "unknown-member",
      at.location,
      `${node.key} has no member "${name}"`,
      suggest(name, [...byName.keys()]),
    );
  for (const item of codeNames.values()) memberNamed(item.key, item);
  const fallbackNode = node.get("fallback");
  const fallback = fallbackNode && memberNamed(fallbackNode.string() ?? "", fallbackNode);

  const named = readNamed(node);
  const [first, ...rest] = byName.values();
  if (values && !first) reporter.error("empty", values.location, `${node.key} has no members`, "add one");
  // The stand-in lets fields that use an empty enum be checked too.
  return { kind: "enum", ...named, members: [first ?? { ...named, value: 0 }, ...rest], fallback };
}

export function buildUnion(node: SchemaNode, context: BuildContext): Union {
  const { reporter } = context;
  const list = node.get("packets");
  const members = new Set<Packet>();
  for (const item of list?.items() ?? []) {
    const found = context.lookUp(item.string() ?? "", item);
    if (!found) continue;
    if (found.kind !== "packet")
      reporter.error("invalid-type", item.location, `${found.name} is not a packet`, "list only packets");
    else if (members.has(found))
      reporter.error("duplicate-name", item.location, `${found.name} is listed twice`, "remove one");
    else members.add(found);
  }
  if (list?.items().length === 0) reporter.error("empty", list.location, `${node.key} has no members`, "add a packet");
  return { kind: "union", ...readNamed(node), members: [...members] };
}
