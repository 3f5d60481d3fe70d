import { lstatSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { GeneratedFile } from "@packetsmith/core";
import { reasonOf, UserError } from "../errors.js";
import { isOurs, ledgerFile, ledgerPath, parseLedger, withUnixLines } from "./ledger.js";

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
  const removals = [...ledger.keys()].flatMap((name): Change[] => {
    const path = join(folder, name);
    const existing =
      wanted.has(name) || !lstatSync(path, { throwIfNoEntry: false })?.isFile() ? undefined : readIfPresent(path);
    return existing !== undefined && isOurs(ledger, name, existing) ? [{ kind: "remove", path }] : [];
  });
  // Where case is folded, a file that is renamed only in case is removed first, and must then be written again.
  const removed = new Set(removals.map(({ path }) => path.toLowerCase()));

  const writes = [...files, ledgerFile(target, files)].flatMap(({ path: name, content }): Change[] => {
    const path = join(folder, name);
    const existing =
      removed.has(path.toLowerCase()) && !ledger.has(name) && isSameFileAsRemoved(path, removals)
        ? undefined
        : readIfPresent(path);
    if (existing === undefined) return [{ kind: "create", path, content }];
    if (withUnixLines(existing) === withUnixLines(content))
      return policy.clean ? [{ kind: "update", path, content }] : [];
    if (!policy.override && name !== ledgerPath(target) && !isOurs(ledger, name, existing)) foreign.push(path);
    return [{ kind: "update", path, content }];
  });
  return [...removals, ...writes];
}

function isSameFileAsRemoved(path: string, removals: readonly Change[]): boolean {
  const identity = (file: string) => lstatSync(file, { bigint: true, throwIfNoEntry: false })?.ino;
  return removals.some((removal) => identity(removal.path) === identity(path));
}

function readIfPresent(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8");
  } catch (thrown) {
    if ((thrown as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw new UserError(`nothing was written, because ${shown(path)} is in the way: ${reasonOf(thrown)}`);
  }
}

function refuseOverlap(outputs: readonly Output[]): void {
  const owners = new Map<string, string>();
  for (const { target, folder, files } of outputs) {
    for (const path of files.map((file) => join(folder, file.path))) {
      const owner = owners.get(path.toLowerCase());
      if (owner)
        throw new UserError(
          `${owner} and ${target} would both write ${shown(path)}; give them different output_dir settings`,
        );
      owners.set(path.toLowerCase(), target);
    }
  }
}

/** A path as short as it can be said from the working folder. */
export function shown(path: string): string {
  const near = relative(process.cwd(), path) || ".";
  return near.length < path.length ? near : path;
}
