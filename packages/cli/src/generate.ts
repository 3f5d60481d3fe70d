import { join, resolve } from "node:path";
import { type Diagnostic, type GeneratedFile, hasErrors, type Overrides, tidyDiagnostics } from "@packetsmith/core";
import { type Progress, runTargets } from "./emission/pool.js";
import { isCollision } from "./emission/run-target.js";
import { UserError } from "./errors.js";
import { applyChanges } from "./output/apply.js";
import { type Change, planChanges } from "./output/plan.js";
import { loadProject, type Project } from "./project.js";
import { availableTargets, strayTargets } from "./targets.js";

export interface CheckOptions extends Overrides {
  /** The schema file. Defaults to `packets.json`. */
  readonly config?: string;
  /** Defaults to every installed emitter. */
  readonly targets?: readonly string[];
  /** Is called as emitters start. For a large schema some run on other threads, and are passed over. */
  readonly onProgress?: Progress;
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
  const isParsed = (project.schema ?? project.outline) !== undefined;
  const targets = isParsed ? [...new Set(options.targets ?? availableTargets(project))] : [];
  const runs = await runTargets(project, targets, options.onProgress);
  const found = [...project.diagnostics, ...strayTargets(project), ...runs.flatMap(({ diagnostics }) => diagnostics)];
  const outputs = targets.map((target, index) => ({ target, files: runs[index]?.files ?? [] }));
  const ok = !hasErrors(found);
  const diagnostics = tidyDiagnostics(withOneCollisionEach(found));
  return { ok, diagnostics, source: project.text, outputs: ok ? outputs : [] };
}

/** Each language spells a collision in its own way, but one `code_name` settles them all. */
function withOneCollisionEach(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const collisions = diagnostics.filter(isCollision).reverse();
  const firstByPlace = new Map(collisions.map((each) => [JSON.stringify(each.location), each]));
  return [...diagnostics.filter((each) => !isCollision(each)), ...firstByPlace.values()];
}

export async function generateProject(project: Project, options: GenerateOptions): Promise<GenerateResult> {
  const checked = await checkProject(project, options);
  if (checked.ok && checked.outputs.length === 0) {
    const command = "npm install --save-dev @packetsmith/emitter-typescript";
    throw new UserError(`no emitter is installed. Install one, for instance with:\n  ${command}`);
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
