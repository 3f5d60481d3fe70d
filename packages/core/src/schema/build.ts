import type { Packet, Schema } from "../ir/schema.js";
import { packetsOf, typesOf } from "../plan/graph.js";
import { BuildContext, type Draft } from "./context.js";
import { buildEnum, buildUnion, declarePacket } from "./declarations.js";
import { schemaDefinition } from "./definitions.js";
import { buildFields } from "./fields.js";
import { checkNesting } from "./nesting.js";
import type { SchemaNode } from "./node.js";
import type { Reporter } from "./reporter.js";
import { buildRules } from "./rules.js";
import { mendSectionNames, type Overrides, readSettings } from "./settings.js";
import { checkShape } from "./shape.js";
import { checkStaticLayouts } from "./static-layouts.js";

/** Checks a parsed file and builds its IR, which is sound only if no error was reported. */
export function buildSchema(root: SchemaNode, overrides: Overrides, reporter: Reporter): Schema {
  mendSectionNames(root.get("config"), reporter);
  checkShape(root, schemaDefinition, reporter);
  const settings = readSettings(root.get("config"), overrides, reporter);
  const context = new BuildContext(settings, reporter);
  const { drafts, enums, unions } = declareAll(root, context);
  const packets = [...drafts.keys()];

  for (const [packet, node] of drafts) {
    context.writtenFields.set(packet, node.get("fields"));
    packet.fields = buildFields(node.get("fields")?.items() ?? [], context);
  }
  for (const [packet, node] of drafts) packet.rules = buildRules(packet, node.get("rules"), context);
  spreadCodecs(packets);

  const list = root.get("packets");
  if (list?.writtenKeys().length === 0) reporter.error("empty", list.location, "the schema has no packets", "add one");
  checkFormats(packets, reporter);
  checkPacketIds(packets, reporter);
  checkNesting(packets, context);
  checkStaticLayouts(packets, context);

  const { typeField, rejectUnknownFields, limits, securityUtils, version, targets } = settings;
  const shared = { typeField, rejectUnknownFields, limits, securityUtils, version, targets };
  return { ...shared, packets, enums, unions, patterns: context.patterns, location: root.location };
}

/** Makes every name known before any field is built. */
function declareAll(root: SchemaNode, context: BuildContext) {
  for (const key of ["packets", "enums", "unions"]) {
    context.expect(root.get(key));
    context.lostSection ||= root.writtenKeys().includes(key) && !root.get(key);
  }
  const section = (key: string) => root.get(key)?.items() ?? [];
  const drafts = new Map(section("packets").map((node) => [declarePacket(node, context), node]));
  const enums = section("enums").flatMap((node) => buildEnum(node, context) ?? []);
  for (const declaration of [...drafts.keys(), ...enums]) context.declare(declaration);
  const unionNames = new Set(root.get("unions")?.writtenKeys());
  const unions = section("unions").flatMap((node) => buildUnion(node, unionNames, context) ?? []);
  for (const union of unions) context.declare(union);
  return { drafts, enums, unions };
}

/** A nested packet gets whatever code its containers need. */
function spreadCodecs(packets: readonly Draft<Packet>[]): void {
  const pending = [...packets];
  for (const outer of pending) {
    for (const inner of typesOf(outer).flatMap(packetsOf) as Draft<Packet>[]) {
      const codecs = new Set([...inner.codecs, ...outer.codecs]);
      if (codecs.size > inner.codecs.size) pending.push(inner);
      inner.codecs = codecs;
    }
  }
}

function checkFormats(packets: readonly Packet[], reporter: Reporter): void {
  const unused = packets.filter((packet) => packet.codecs.size === 0);
  // When that is every packet, the mistake is one, in the global settings or the flags.
  const isGlobal = unused.length > 1 && unused.length === packets.length;
  for (const { name, location } of isGlobal ? unused.slice(0, 1) : unused) {
    const message = `${isGlobal ? "every packet" : name} has every format off`;
    reporter.error("no-format", location, message, 'turn one on under "serialization"');
  }
}

function checkPacketIds(packets: readonly Packet[], reporter: Reporter): void {
  const owners = new Map<number, Packet>();
  for (const packet of packets) {
    const owner = owners.get(packet.id);
    const message = `${packet.path} and ${owner?.path} both have id ${packet.id}`;
    if (owner) reporter.error("duplicate-id", packet.location, message, 'give one of them another "id"');
    owners.set(packet.id, packet);
  }
}
