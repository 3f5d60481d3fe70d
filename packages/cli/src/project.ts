import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import {
  type Diagnostic,
  formatDiagnostic,
  type LoadResult,
  loadSchema,
  type Overrides,
  type Schema,
} from "@packetsmith/core";
import { reasonOf, UserError } from "./errors.js";

export const DEFAULT_CONFIG = "packets.json";

/** A schema file, and the folder from which its plugins are found. */
export interface Project extends LoadResult {
  readonly file: string;
  readonly folder: string;
  readonly overrides: Overrides;
}

export function loadProject(file: string = DEFAULT_CONFIG, options: Overrides = {}): Project {
  // Callers pass all of their options, and only plain data can be sent to a thread.
  const { strictValidation, json, msgpack, maxListSize, maxMapSize, maxStringLength } = options;
  const overrides = { strictValidation, json, msgpack, maxListSize, maxMapSize, maxStringLength };
  return { ...loadSchema(readInput(file), { file, overrides }), file, folder: dirname(resolve(file)), overrides };
}

export function readInput(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (thrown) {
    throw unreadable(file, thrown);
  }
}

export function unreadable(file: string, thrown: unknown): UserError {
  const { code } = thrown as NodeJS.ErrnoException;
  if (code === "EISDIR") return new UserError(`${file} is a folder, not a file`, 2);
  if (code !== "ENOENT") return new UserError(`cannot read ${file}: ${reasonOf(thrown)}`, 2);
  const fix = file === DEFAULT_CONFIG ? "; name a schema with --config, or start one with `packetsmith init`" : "";
  return new UserError(`${file} does not exist${fix}`, 2);
}

/** Each code frame is a search of the text, and nobody reads more than this many. */
const MAX_CODE_FRAMES = 100;

export function formatDiagnostics(diagnostics: readonly Diagnostic[], text: string): string {
  const format = (diagnostic: Diagnostic, index: number) =>
    `${formatDiagnostic(diagnostic, index < MAX_CODE_FRAMES ? text : undefined)}\n`;
  return diagnostics.map(format).join("\n");
}

/** For commands that only use a schema: its errors end them, and its warnings are not their business. */
export function soundSchema({ schema, diagnostics, text }: LoadResult): Schema {
  if (schema) return schema;
  throw new UserError(`the schema has errors\n\n${formatDiagnostics(diagnostics, text)}`);
}
