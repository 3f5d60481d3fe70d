import { type Diagnostic, hasErrors, tidyDiagnostics } from "../diagnostics.js";
import type { Packet, Schema } from "../ir/schema.js";
import { packetsOf, typesOf } from "../plan/graph.js";
import { BuildContext, type Draft } from "./context.js";
import { buildEnum, buildUnion, declarePacket } from "./declarations.js";
import { schemaDefinition } from "./definitions.js";
import { buildFields } from "./fields.js";
import type { SchemaNode } from "./node.js";
import { decodeText, MAX_SCHEMA_BYTES, parseText } from "./parse.js";
import { Reporter } from "./reporter.js";
import { buildRules } from "./rules.js";
import { type Overrides, readSettings } from "./settings.js";
import { checkShape } from "./shape.js";
import { checkStructure } from "./structure.js";
import { BUILT_IN_TYPES } from "./type-names.js";

export interface LoadOptions {
  /** The name to show in diagnostics. */
  readonly file?: string;
  readonly overrides?: Overrides;
}

export interface LoadResult {
  /** Absent when there are errors. */
  readonly schema?: Schema;
  readonly diagnostics: readonly Diagnostic[];
  /** The decoded text, for code frames. */
  readonly text: string;
  /** `config.<target>`, even when there are errors, so that mistakes in options are reported in the same run. */
  readonly targets: ReadonlyMap<string, SchemaNode>;
}

/** Parses and checks a `packets.json`, given as text or as the file's bytes. */
export function loadSchema(source: string | Uint8Array, options: LoadOptions = {}): LoadResult {
  const { file = "packets.json", overrides = {} } = options;
  const reporter = new Reporter();
  const text = readText(source, file, reporter);
  const root = text === undefined ? undefined : parseText(text, file, reporter);
  const schema = root && build(root, overrides, reporter);
  const diagnostics = tidyDiagnostics(reporter.diagnostics);
  return {
    schema: hasErrors(diagnostics) ? undefined : schema,
    diagnostics,
    text: text ?? "",
    targets: schema?.targets ?? new Map(),
  };
}

function readText(source: string | Uint8Array, file: string, reporter: Reporter): string | undefined {
  if (source.length > MAX_SCHEMA_BYTES) {
    const message = `the schema is larger than ${MAX_SCHEMA_BYTES / 2 ** 20} MiB`;
    return reporter.error("too-large", { file, line: 1, column: 1, length: 0 }, message, "split it into several files");
  }
  return typeof source === "string" ? source.replace(/^\ufeff/, "") : decodeText(source, file, reporter);
}

function build(root: SchemaNode, overrides: Overrides, reporter: Reporter): Schema {
  checkShape(root, schemaDefinition, reporter);
  const settings = readSettings(root.get("config"), overrides, reporter);
  const context = new BuildContext(settings, reporter);
  const section = (key: string) => root.get(key)?.items() ?? [];

  const drafts = new Map(section("packets").map((node) => [declarePacket(node, context), node]));
  const packets = [...drafts.keys()];
  const enums = section("enums").map((node) => buildEnum(node, context));
  for (const declaration of [...packets, ...enums]) context.declare(declaration);
  const unions = section("unions").map((node) => buildUnion(node, context));
  for (const union of unions) context.declare(union);
  for (const { name, location } of [...enums, ...unions].filter((each) => BUILT_IN_TYPES.has(each.name))) {
    reporter.error("invalid-name", location, `"${name}" is a built-in type`, "rename it");
  }
  const list = root.get("packets");
  if (list && packets.length === 0) reporter.error("empty", list.location, "the schema has no packets", "add one");

  for (const [packet, node] of drafts) packet.fields = buildFields(node.get("fields")?.items() ?? [], context);
  for (const [packet, node] of drafts) packet.rules = buildRules(packet, node.get("rules"), context);
  spreadCodecs(packets);
  for (const { name, location } of packets.filter((packet) => packet.codecs.size === 0)) {
    reporter.error("no-format", location, `${name} has every format off`, 'turn one on under "serialization"');
  }
  checkStructure(packets, context);

  const { typeField, rejectUnknownFields, limits, securityUtils, version, targets } = settings;
  const shared = { typeField, rejectUnknownFields, limits, securityUtils, version, targets };
  return { ...shared, packets, enums, unions, patterns: context.patterns, location: root.location };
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
