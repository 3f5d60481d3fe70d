import type { Overrides } from "@packetsmith/core";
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
import { availableTargets, targetOfFlag } from "../targets.js";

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
  const overrides: Overrides = {
    // Leaving out --no-json does not turn JSON on where the schema has it off.
    json: flags.json ? undefined : false,
    msgpack: flags.msgpack ? undefined : false,
    strictValidation: flags.strict,
    maxListSize: flags.maxListSize,
    maxMapSize: flags.maxMapSize,
    maxStringLength: flags.maxStringLength,
  };
  const project = loadProject(flags.config, overrides);
  const onProgress = process.stderr.isTTY ? showProgress : undefined;
  return [project, { targets: targetsOf(flags, project), onProgress }];
}

function targetsOf({ all, rest, knownFlags }: GenerateFlags, project: Project): string[] {
  // A schema that does not parse may name plugins, so an unknown flag is then no news.
  if (!project.schema && !project.outline) return [];
  const named = rest.map((flag) => targetOfFlag(flag, project, knownFlags));
  return all || named.length === 0 ? [...availableTargets(project), ...named] : named;
}

const CLEAR_LINE = "\r\x1b[K";

function showProgress(target: string, index: number, count: number): void {
  process.stderr.write(`${CLEAR_LINE}[${index + 1}/${count}] ${target}`);
}

async function reporting<Result extends CheckResult>(work: Promise<Result>, consequence = ""): Promise<Result> {
  const result = await work.finally(() => process.stderr.isTTY && process.stderr.write(CLEAR_LINE));
  const errors = result.diagnostics.filter(({ severity }) => severity === "error").length;
  if (result.diagnostics.length > 0) console.error(formatDiagnostics(result.diagnostics, result.source));
  if (errors > 0) console.error(`${plural(errors, "error")}${consequence}.`);
  return result;
}

export async function runCheck(flags: GenerateFlags): Promise<number> {
  const [project, options] = open(flags);
  const { ok, outputs } = await reporting(checkProject(project, options));
  if (!ok) return 1;
  const packets = plural(project.schema?.packets.length ?? 0, "packet");
  const targets = outputs.map(({ target }) => target).join(", ");
  console.log(`${flags.config} is sound: ${packets}${targets && ` for ${targets}`}.`);
  return 0;
}

export async function runGenerate(flags: GenerateFlags): Promise<number> {
  const [project, options] = open(flags);
  // To --check, a file in the way is just one more that is out of date.
  const policy = flags.check ? { dryRun: true, override: true } : { override: flags.override, clean: flags.clean };
  const work = generateProject(project, { ...options, ...policy, out: flags.out });
  const result = await reporting(work, "; nothing was written");
  if (!result.ok) return 1;
  if (flags.check) return reportStaleness(result);
  for (const output of result.outputs) console.log(summarize(output));
  return 0;
}

function summarize({ target, folder, files, changes }: GenerateResult["outputs"][number]): string {
  const removed = changes.filter(({ kind }) => kind === "remove").length;
  const written = changes.filter(({ kind, path }) => kind !== "remove" && !path.endsWith(ledgerPath(target))).length;
  const counts = removed > 0 ? `${written} written, ${removed} removed` : `${written} written`;
  return `${target}: ${plural(files.length, "file")} in ${shown(folder)} (${changes.length > 0 ? counts : "up to date"})`;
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
