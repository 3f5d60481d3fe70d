import { type Diagnostic, hasErrors, tidyDiagnostics } from "../diagnostics.js";
import type { Packet, Schema } from "../ir/schema.js";
import { buildSchema } from "./build.js";
import type { Draft } from "./context.js";
import type { SchemaNode } from "./node.js";
import { decodeText, MAX_SCHEMA_BYTES, parseText } from "./parse.js";
import { Reporter } from "./reporter.js";
import type { Overrides } from "./settings.js";

export interface LoadOptions {
  /** The name to show in diagnostics. */
  readonly file?: string;
  readonly overrides?: Overrides;
}

export interface LoadResult {
  /** Absent when there are errors. */
  readonly schema?: Schema;
  /** In its place when there are errors: enough for emitters to find name collisions in the same run, and no more. */
  readonly outline?: Schema;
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
  const schema = root && buildSchema(root, overrides, reporter);
  const diagnostics = tidyDiagnostics(reporter.diagnostics);
  return {
    ...(hasErrors(diagnostics) ? { outline: schema && outlineOf(schema) } : { schema }),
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

/** Leaves out what made a broken schema unsound, and keeps its names. */
function outlineOf(schema: Schema): Schema {
  for (const packet of schema.packets as Draft<Packet>[]) {
    packet.formats = packet.codecs = new Set(["json"]);
    packet.frames = false;
    packet.rules = [];
    packet.fields = packet.fields.map((field) => ({ ...field, presence: "optional" }));
  }
  return schema;
}
