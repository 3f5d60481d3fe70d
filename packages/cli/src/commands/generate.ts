import {
  type CheckResult,
  checkProject,
  type GenerateOptions,
  type GenerateResult,
  generateProject,
} from "../generate.js";
import { ledgerPath } from "../output/ledger.js";
import { shown } from "../output/plan.js";
import { formatDiagnostics, loadProject, type Project } from "../project.js";
import { targetOfFlag } from "../targets.js";

export interface GenerateFlags {
  readonly config: string;
  readonly all?: boolean;
  readonly out?: string;
  readonly override?: boolean;
  readonly clean?: boolean;
  readonly check?: boolean;
  readonly json: boolean;
  readonly msgpack: boolean;
  readonly strict?: boolean;
  readonly maxListSize?: number;
  readonly maxMapSize?: number;
  readonly maxStringLength?: number;
  /** What commander did not know: the targets' flags, and any slips. */
  readonly rest: readonly string[];
  readonly knownFlags: readonly string[];
}

function open(flags: GenerateFlags): [Project, GenerateOptions] {
  const { json, msgpack, strict, rest } = flags;
  // Leaving out --no-json does not turn JSON on where the schema has it off.
  const overrides = {
    ...flags,
    json: json ? undefined : false,
    msgpack: msgpack ? undefined : false,
    strictValidation: strict,
  };
  const project = loadProject(flags.config, overrides);
  const named = rest.map((flag) => targetOfFlag(flag, project, flags.knownFlags));
  const targets = flags.all || named.length === 0 ? undefined : named;
  return [
    project,
    { ...overrides, targets, dryRun: flags.check, onProgress: process.stderr.isTTY ? showProgress : undefined },
  ];
}

const CLEAR_LINE = "\r\x1b[K";

function showProgress(target: string, index: number, count: number): void {
  process.stderr.write(`${CLEAR_LINE}[${index + 1}/${count}] ${target}`);
}

async function reporting<Result extends CheckResult>(work: Promise<Result>): Promise<Result> {
  const result = await work.finally(() => process.stderr.isTTY && process.stderr.write(CLEAR_LINE));
  const errors = result.diagnostics.filter(({ severity }) => severity === "error").length;
  if (result.diagnostics.length > 0) console.error(formatDiagnostics(result.diagnostics, result.source));
  if (errors > 0) console.error(`${plural(errors, "error")}; nothing was written.`);
  return result;
}

export async function runCheck(flags: GenerateFlags): Promise<number> {
  const [project, options] = open(flags);
  const { ok, outputs } = await reporting(checkProject(project, options));
  const targets = outputs.map(({ target }) => target).join(", ");
  if (ok)
    console.log(
      `${flags.config} is sound: ${plural(project.schema?.packets.length ?? 0, "packet")}${targets && ` for ${targets}`}.`,
    );
  return ok ? 0 : 1;
}

export async function runGenerate(flags: GenerateFlags): Promise<number> {
  const [project, options] = open(flags);
  const result = await reporting(
    generateProject(project, flags.check ? { ...options, override: true, clean: false } : options),
  );
  if (!result.ok) return 1;
  if (flags.check) return reportStaleness(result);
  for (const { target, folder, files, changes } of result.outputs) {
    const removed = changes.filter(({ kind }) => kind === "remove").length;
    const written = changes.filter(({ kind, path }) => kind !== "remove" && !path.endsWith(ledgerPath(target))).length;
    const summary =
      changes.length === 0 ? "up to date" : `${written} written${removed > 0 ? `, ${removed} removed` : ""}`;
    console.log(`${target}: ${plural(files.length, "file")} in ${shown(folder)} (${summary})`);
  }
  return 0;
}

function reportStaleness({ outputs }: GenerateResult): number {
  const states = { create: "missing", update: "out of date", remove: "no longer needed" };
  const stale = outputs.flatMap(({ changes }) => changes).map(({ kind, path }) => `${states[kind]}: ${shown(path)}`);
  if (stale.length === 0) console.log("The generated code is up to date.");
  else console.error([...stale, "Run the same command without --check to refresh it."].join("\n"));
  return stale.length === 0 ? 0 : 1;
}

function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
