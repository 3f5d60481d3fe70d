import { join, resolve } from "node:path";
import {
  checkOptions,
  type Diagnostic,
  type GeneratedFile,
  hasErrors,
  type Overrides,
  runEmitter,
  tidyDiagnostics,
} from "@packetsmith/core";
import { UserError } from "./errors.js";
import { applyChanges } from "./output/apply.js";
import { type Change, planChanges } from "./output/plan.js";
import { loadProject, type Project } from "./project.js";
import { availableTargets, openEmitter, strayTargets } from "./targets.js";

export interface CheckOptions extends Overrides {
  /** The schema file. Defaults to `packets.json`. */
  readonly config?: string;
  /** Defaults to every installed emitter. */
  readonly targets?: readonly string[];
  /** Is called before each emitter runs. */
  readonly onProgress?: (target: string, index: number, count: number) => void;
}

export interface GenerateOptions extends CheckOptions {
  /** Writes each target to `out/<target>`, whatever its `output_dir`. */
  readonly out?: string;
  /** Overwrites files that Packetsmith did not generate. */
  readonly override?: boolean;
  /** Replaces every generated file, even one that is up to date. */
  readonly clean?: boolean;
  /** Reports the changes, and makes none. */
  readonly dryRun?: boolean;
}

export interface CheckResult {
  /** False if there are errors among the diagnostics. */
  readonly ok: boolean;
  readonly diagnostics: readonly Diagnostic[];
  /** The schema's text, for `formatDiagnostic`. */
  readonly source: string;
  /** Empty unless `ok`. */
  readonly outputs: readonly TargetOutput[];
}

export interface TargetOutput {
  readonly target: string;
  readonly files: readonly GeneratedFile[];
}

export interface GenerateResult extends CheckResult {
  readonly outputs: readonly (TargetOutput & { readonly folder: string; readonly changes: readonly Change[] })[];
}

/** Checks a schema and runs its emitters in memory. */
export function check(options: CheckOptions = {}): Promise<CheckResult> {
  return checkProject(loadProject(options.config, options), options);
}

/** Generates code, and writes all of it or none. Throws a `UserError` if a file or an emitter is in the way. */
export function generate(options: GenerateOptions = {}): Promise<GenerateResult> {
  return generateProject(loadProject(options.config, options), options);
}

export async function checkProject(project: Project, options: CheckOptions): Promise<CheckResult> {
  const { schema } = project;
  // Without a schema only options can be checked, so only the emitters that have some are loaded.
  const defaults = () => availableTargets(project).filter((target) => schema || project.targets.has(target));
  const targets = [...new Set(options.targets ?? defaults())];
  const diagnostics = [...project.diagnostics, ...strayTargets(project)];
  const outputs: TargetOutput[] = [];
  for (const [index, target] of targets.entries()) {
    options.onProgress?.(target, index, targets.length);
    const emitter = await openEmitter(project, target);
    const run = schema
      ? runEmitter(emitter, schema)
      : { files: [], diagnostics: checkOptions(emitter, project.targets.get(target)) };
    diagnostics.push(...run.diagnostics);
    outputs.push({ target, files: run.files });
  }
  const ok = !hasErrors(diagnostics);
  return { ok, diagnostics: tidyDiagnostics(diagnostics), source: project.text, outputs: ok ? outputs : [] };
}

export async function generateProject(project: Project, options: GenerateOptions): Promise<GenerateResult> {
  const checked = await checkProject(project, options);
  if (checked.ok && checked.outputs.length === 0) {
    throw new UserError(
      "no emitter is installed. Install one, for instance with:\n  npm install --save-dev @packetsmith/emitter-typescript",
    );
  }
  const folderOf = (target: string) =>
    options.out === undefined
      ? (project.targets.get(target)?.get("output_dir")?.string() ?? join("output", target))
      : join(options.out, target);
  const outputs = planChanges(
    checked.outputs.map((output) => ({ ...output, folder: resolve(folderOf(output.target)) })),
    options,
  );
  if (!options.dryRun) applyChanges(outputs.flatMap(({ changes }) => changes));
  return { ...checked, outputs };
}
