import { z } from "zod";
import { type Diagnostic, warning } from "../diagnostics.js";
import type { Schema } from "../ir/schema.js";

export function indentOption(fallback: string): z.ZodDefault<z.ZodString> {
  return z
    .string()
    .regex(/^( {1,8}|\t)$/, "a tab, or one to eight spaces")
    .default(fallback)
    .describe("One level of indentation in the generated packets.");
}

export function manifestOption(file: string): z.ZodDefault<z.ZodBoolean> {
  return z.boolean().default(true).describe(`Whether to write ${file}, so that the output builds at once.`);
}

/** The warning for an option that CrossPacket had, set to a value that changes nothing here. */
export function optionHasNoEffect(schema: Schema, target: string, key: string, reason: string): Diagnostic {
  const location = schema.targets.get(target)?.get(key)?.keyLocation ?? schema.location;
  return warning("no-effect", location, `config.${target}.${key} has no effect: ${reason}`, `remove "${key}"`);
}

/** With the manifest off: a warning for each of `keys`, which only the manifest uses, that the schema sets. */
export function optionsNeedManifest(schema: Schema, target: string, ...keys: readonly string[]): Diagnostic[] {
  return keys
    .filter((key) => schema.targets.get(target)?.get(key))
    .map((key) => optionHasNoEffect(schema, target, key, "there is no manifest to put it in"));
}
