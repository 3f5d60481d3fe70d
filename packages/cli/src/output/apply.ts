import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { reasonOf, UserError } from "../errors.js";
import type { Change } from "./plan.js";
import { uninterrupted } from "./signals.js";

const STAGED = ".packetsmith-new";

const stagedPath = (path: string) => join(dirname(path), `.${basename(path)}${STAGED}`);

/**
 * Makes all of the changes or none. New content is first written beside its place, which is where a full disk or a
 * missing permission shows, and is then renamed into it. If a step fails, the earlier ones are undone.
 */
export function applyChanges(changes: readonly Change[]): void {
  uninterrupted(() => applyOrUndo(changes));
  for (const { path } of changes.filter(({ kind }) => kind === "remove")) prune(dirname(path));
}

function applyOrUndo(changes: readonly Change[]): void {
  const undo: (() => void)[] = [];
  try {
    for (const folder of new Set(changes.map(({ path }) => dirname(path)))) prepareFolder(folder, undo);
    for (const change of changes) stage(change, undo);
    for (const change of changes) commit(change, undo);
  } catch (thrown) {
    const outcome = rollBack(undo) ? "nothing was written" : "the output is incomplete, so generate it again";
    throw new UserError(`${outcome}: ${reasonOf(thrown)}`);
  }
}

/** Undoes all that it can, and tells whether that was everything. */
function rollBack(undo: readonly (() => void)[]): boolean {
  let isComplete = true;
  for (const step of undo.toReversed()) {
    try {
      step();
    } catch {
      isComplete = false;
    }
  }
  return isComplete;
}

/** Removes the folders that a removal has emptied. The ledger keeps the output folder itself from being one. */
function prune(folder: string): void {
  if (removeIfEmpty(folder)) prune(dirname(folder));
}

function prepareFolder(folder: string, undo: (() => void)[]): void {
  if (existsSync(folder)) {
    // Left by a run that was killed.
    for (const name of readdirSync(folder)) if (name.endsWith(STAGED)) rmSync(join(folder, name), { force: true });
    return;
  }
  if (!existsSync(dirname(folder))) prepareFolder(dirname(folder), undo);
  mkdirSync(folder);
  undo.push(() => removeIfEmpty(folder));
}

function stage({ path, content }: Change, undo: (() => void)[]): void {
  if (content === undefined) return;
  undo.push(() => existsSync(stagedPath(path)) && rmSync(stagedPath(path)));
  writeFileSync(stagedPath(path), content);
}

function commit({ kind, path }: Change, undo: (() => void)[]): void {
  const before = kind === "create" ? undefined : readFileSync(path);
  if (kind === "remove") rmSync(path);
  else renameSync(stagedPath(path), path);
  undo.push(() => (before ? writeFileSync(path, before) : rmSync(path)));
}

function removeIfEmpty(folder: string): boolean {
  try {
    rmdirSync(folder);
    return true;
  } catch {
    // It has files, is gone already, or is a link that the user made.
    return false;
  }
}
