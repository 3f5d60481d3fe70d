import { z } from "zod";
import { type Diagnostic, error, hasErrors } from "../diagnostics.js";
import type { Schema } from "../ir/schema.js";
import { featuresOf } from "../plan/features.js";
import { formatsOf } from "../plan/formats.js";
import { targetSettings } from "../schema/definitions.js";
import type { SchemaNode } from "../schema/node.js";
import { Reporter } from "../schema/reporter.js";
import { checkShape } from "../schema/shape.js";
import { API_VERSION, type Emitter, type GeneratedFile } from "./emitter.js";

export interface EmitterRun {
  /** Empty when there are errors. */
  readonly files: readonly GeneratedFile[];
  readonly diagnostics: readonly Diagnostic[];
  /** What `emit` was given, with defaults filled in. */
  readonly options: Record<string, unknown>;
}

/** Reports unknown keys and wrong values in `config.<target>`. */
export function checkOptions(emitter: Emitter, settings: SchemaNode | undefined): Diagnostic[] {
  const reporter = new Reporter();
  if (settings) checkShape(settings, z.strictObject({ ...targetSettings.shape, ...emitter.options.shape }), reporter);
  return reporter.diagnostics;
}

/**
 * Runs an emitter on a schema, and turns whatever it does wrong into a diagnostic that names it.
 * `options` replaces the schema's `config.<target>`.
 */
export function runEmitter(emitter: Emitter, schema: Schema, options?: Readonly<Record<string, unknown>>): EmitterRun {
  const settings = schema.targets.get(emitter.name);
  const failure = (...diagnostics: Diagnostic[]): EmitterRun => ({ files: [], diagnostics, options: {} });
  const blame = (code: string, problem: string, fix: string) =>
    failure(error(code, settings?.keyLocation ?? schema.location, `the ${emitter.name} emitter ${problem}`, fix));

  if (emitter.apiVersion !== API_VERSION) {
    const problem = `is written for plugin API ${emitter.apiVersion}, and this core has API ${API_VERSION}`;
    return blame("plugin-version", problem, "install versions of the emitter and @packetsmith/core that match");
  }
  const used = [...formatsOf(schema), ...(featuresOf(schema).has("frames") ? (["frames"] as const) : [])];
  const unsupported = used.filter((feature) => !emitter.supports.includes(feature)).join(", ");
  if (unsupported) return blame("unsupported", `does not support ${unsupported}`, `turn ${unsupported} off`);

  const faults = options ? [] : checkOptions(emitter, settings);
  if (faults.length > 0) return failure(...faults);
  const own = settings?.items().filter(({ key }) => !(key in targetSettings.shape)) ?? [];
  const parsed = emitter.options.safeParse(options ?? Object.fromEntries(own.map((item) => [item.key, item.plain()])));
  if (!parsed.success) {
    return blame(
      "invalid-value",
      `refuses its options: ${z.prettifyError(parsed.error)}`,
      `correct config.${emitter.name}`,
    );
  }

  try {
    const { files, diagnostics = [] } = emitter.emit(schema, parsed.data);
    if (hasErrors(diagnostics)) return failure(...diagnostics);
    const problem = findBadFile(files);
    return problem ? blame("plugin-output", problem, REPORT_IT) : { files, diagnostics, options: parsed.data };
  } catch (thrown) {
    const trace = thrown instanceof Error ? (thrown.stack ?? thrown.message) : String(thrown);
    return blame("plugin-crash", `threw ${trace.split("\n", 4).join("\n")}`, REPORT_IT);
  }
}

const REPORT_IT = "report this to the emitter's authors";

function findBadFile(files: readonly GeneratedFile[]): string | undefined {
  const seen = new Set<string>();
  for (const { path, content } of files) {
    if (typeof path !== "string" || typeof content !== "string") return "returned a file without a path and content";
    if (!isInsideFolder(path)) return `returned the path "${path}", which is not inside its folder`;
    if (seen.has(path.toLowerCase())) return `returned two files named "${path}"`;
    seen.add(path.toLowerCase());
  }
  return undefined;
}

/** Whether a path is relative, uses forward slashes, and stays below where it starts on every system. */
export function isInsideFolder(path: string): boolean {
  return !/[\\:\0]/.test(path) && path.split("/").every((segment) => !["", ".", ".."].includes(segment));
}
