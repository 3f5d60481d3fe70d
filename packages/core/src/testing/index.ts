import { type Diagnostic, formatDiagnostic, hasErrors } from "../diagnostics.js";
import type { Emitter, GeneratedFile } from "../emit/emitter.js";
import { runEmitter } from "../emit/run.js";
import type { Schema } from "../ir/schema.js";
import { loadSchema } from "../schema/load.js";
import type { Overrides } from "../schema/settings.js";

/** The text of a `packets.json`, or an object that stands for one. */
export type SchemaSource = string | object;

const textOf = (source: SchemaSource) => (typeof source === "string" ? source : JSON.stringify(source, null, 2));

function throwOnErrors(diagnostics: readonly Diagnostic[]): void {
  if (hasErrors(diagnostics)) throw new Error(diagnostics.map((each) => formatDiagnostic(each)).join("\n"));
}

/** Loads a schema that a test expects to be sound, and throws its diagnostics if it is not. */
export function schemaOf(source: SchemaSource, overrides?: Overrides): Schema {
  const { schema, diagnostics } = loadSchema(textOf(source), { overrides });
  throwOnErrors(diagnostics);
  return schema as Schema;
}

/** The files that an emitter makes of a schema. Throws if either reports an error. */
export function emitFiles(emitter: Emitter, source: SchemaSource, overrides?: Overrides): readonly GeneratedFile[] {
  const { files, diagnostics } = runEmitter(emitter, schemaOf(source, overrides));
  throwOnErrors(diagnostics);
  return files;
}

/** What loading a schema reports, and then what the emitter does, if one is given. */
export function diagnosticsOf(source: SchemaSource, emitter?: Emitter): Diagnostic[] {
  const { schema, diagnostics } = loadSchema(textOf(source));
  return [...diagnostics, ...(schema && emitter ? runEmitter(emitter, schema).diagnostics : [])];
}
