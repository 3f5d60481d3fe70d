import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { basename } from "node:path";
import { type LoadResult, loadSchema } from "@packetsmith/core";
import { type Compatibility, compareSchemas } from "../breaking/compare.js";
import type { Direction, Finding } from "../breaking/findings.js";
import { UserError } from "../errors.js";
import { loadProject, soundSchema } from "../project.js";

export interface BreakingFlags {
  readonly config: string;
  readonly against: string;
  readonly format: "text" | "json";
  readonly json?: boolean;
}

export function runBreaking(flags: BreakingFlags): number {
  const project = loadProject(flags.config);
  const report = compareSchemas(soundSchema(loadOld(flags, project.folder)), soundSchema(project));
  console.log(flags.json || flags.format === "json" ? JSON.stringify(report, null, 2) : printReport(report));
  return report.breaking ? 1 : 0;
}

function loadOld({ against, config }: BreakingFlags, folder: string): LoadResult {
  if (statSync(against, { throwIfNoEntry: false })?.isFile()) return loadProject(against);
  const object = against.includes(":") ? against : `${against}:./${basename(config)}`;
  const git = spawnSync("git", ["cat-file", "blob", "--end-of-options", object], { cwd: folder, maxBuffer: 2 ** 26 });
  if (git.status === 0) return loadSchema(git.stdout, { file: object });
  throw new UserError(
    `"${against}" is not a file, and git cannot show ${object}: ${git.error?.message ?? git.stderr.toString().trim()}`,
    2,
  );
}

function printReport({ breaking, formats, wire, source, cautions }: Compatibility): string {
  const verdict = (holds: boolean) => (holds ? "yes" : "NO");
  const row = (format: string, backward: string, forward: string) =>
    `${format.padEnd(10)}${backward.padEnd(16)}${forward}`;
  const section = (title: string, lines: readonly string[]) =>
    lines.length === 0 ? [] : ["", `${title}:`, ...lines.map((line) => `  ${line}`)];
  const line = ({ path, message }: Finding) => `${path}: ${message}`;
  const direction = (wanted: Direction) =>
    wire
      .filter((finding) => finding.direction === wanted)
      .map((finding) => `${line(finding)} [${finding.formats.join(", ")}]`);
  return [
    row("format", "new reads old", "old reads new"),
    ...Object.entries(formats).map(([format, { newReadsOld, oldReadsNew }]) =>
      row(format, verdict(newReadsOld), verdict(oldReadsNew)),
    ),
    ...section("New code cannot read old bytes", direction("newReadsOld")),
    ...section("Old code cannot read new bytes", direction("oldReadsNew")),
    ...section("Source code breaks", source.map(line)),
    ...section("Worth a look", cautions.map(line)),
    "",
    breaking ? "This change breaks compatibility." : "Nothing breaks.",
  ].join("\n");
}
