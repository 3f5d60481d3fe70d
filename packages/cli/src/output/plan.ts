import { existsSync, lstatSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import type { GeneratedFile } from "@packetsmith/core";
import { reasonOf, UserError } from "../errors.js";
import { isOurs, type Ledger, ledgerFile, ledgerPath, parseLedger, withUnixLines } from "./ledger.js";

export interface Change {
  readonly kind: "create" | "update" | "remove";
  /** Absolute. */
  readonly path: string;
  readonly content?: string;
}

interface Output {
  readonly target: string;
  readonly folder: string;
  readonly files: readonly GeneratedFile[];
}

interface Policy {
  readonly override?: boolean;
  readonly clean?: boolean;
}

/** Works out what to do to the disk, and throws if any of it would cost the user a file. */
export function planChanges<Each extends Output>(
  outputs: readonly Each[],
  policy: Policy,
): (Each & { changes: Change[] })[] {
  refuseOverlap(outputs);
  const foreign: string[] = [];
  const planned = outputs.map((output) => ({ ...output, changes: planFolder(output, policy, foreign) }));
  if (foreign.length === 0) return planned;
  const listed = foreign.slice(0, 20).map((path) => `  ${shown(path)}\n`);
  const more = foreign.length > listed.length ? `  and ${foreign.length - listed.length} more\n` : "";
  throw new UserError(
    `nothing was written, because Packetsmith did not generate these files, or they have been edited since:\n${listed.join("")}${more}` +
      "Move them, choose another folder with --out, or replace them with --override.",
  );
}

function planFolder({ target, folder, files }: Output, policy: Policy, foreign: string[]): Change[] {
  const ledger = parseLedger(readIfPresent(join(folder, ledgerPath(target))) ?? "");
  const wanted = new Set(files.map(({ path }) => path));
  const obsolete = [...ledger.keys()].filter((name) => !wanted.has(name) && isStillOurs(folder, name, ledger));
  const changes = obsolete.map((name): Change => ({ kind: "remove", path: join(folder, name) }));
  const removed = new Map(changes.map(({ path }) => [path.toLowerCase(), path]));

  for (const { path: name, content } of [...files, ledgerFile(target, files)]) {
    const path = join(folder, name);
    // Where case is folded, a file that is renamed only in case is removed first, and must then be written again.
    const existing = isSameFile(path, removed.get(path.toLowerCase())) ? undefined : readIfPresent(path);
    if (existing === undefined) {
      changes.push({ kind: "create", path, content });
    } else if (withUnixLines(existing) !== withUnixLines(content)) {
      if (!policy.override && name !== ledgerPath(target) && !isOurs(ledger, name, existing)) foreign.push(path);
      changes.push({ kind: "update", path, content });
    } else if (policy.clean) {
      changes.push({ kind: "update", path, content });
    }
  }
  return changes;
}

function isStillOurs(folder: string, name: string, ledger: Ledger): boolean {
  const path = join(folder, name);
  return existsSync(path) && lstatSync(path).isFile() && isOurs(ledger, name, readIfPresent(path) ?? "");
}

function isSameFile(path: string, other: string | undefined): boolean {
  const identity = (file: string) => lstatSync(file, { bigint: true, throwIfNoEntry: false })?.ino;
  return other !== undefined && identity(path) === identity(other);
}

function readIfPresent(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8");
  } catch (thrown) {
    const { code } = thrown as NodeJS.ErrnoException;
    if (code === "ENOENT") return undefined;
    if (code === "ENOTDIR") {
      throw new UserError(`nothing was written, because a file is in the way of the folder ${shown(dirname(path))}`);
    }
    throw new UserError(`nothing was written, because ${shown(path)} is in the way: ${reasonOf(thrown)}`);
  }
}

function refuseOverlap(outputs: readonly Output[]): void {
  const owners = new Map<string, string>();
  for (const { target, folder, files } of outputs) {
    for (const path of files.map((file) => join(folder, file.path))) {
      const owner = owners.get(path.toLowerCase());
      if (owner) {
        const fix = "give them different output_dir settings";
        throw new UserError(`${owner} and ${target} would both write ${shown(path)}; ${fix}`);
      }
      owners.set(path.toLowerCase(), target);
    }
  }
}

/** A path as short as it can be said from the working folder. */
export function shown(path: string): string {
  const near = relative(process.cwd(), path) || ".";
  return near.length < path.length ? near : path;
}
