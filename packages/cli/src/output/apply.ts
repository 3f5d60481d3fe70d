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

const STAGED = ".packetsmith-new";
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const stagedPath = (path: string) => join(dirname(path), `.${basename(path)}${STAGED}`);

/**
 * Makes all of the changes or none. New content is first written beside its place, which is where a full disk or a
 * missing permission shows, and is then renamed into it. If a step fails, the earlier ones are undone.
 */
export function applyChanges(changes: readonly Change[]): void {
  const undo: (() => void)[] = [];
  // A signal that has a listener cannot interrupt synchronous code, so Ctrl-C never leaves old and new files mixed.
  const wait = () => {};
  for (const signal of SIGNALS) process.on(signal, wait);
  try {
    for (const folder of new Set(changes.map(({ path }) => dirname(path)))) prepareFolder(folder, undo);
    for (const change of changes) stage(change, undo);
    for (const change of changes) commit(change, undo);
  } catch (thrown) {
    for (const step of undo.reverse()) step();
    throw new UserError(`nothing was written: ${reasonOf(thrown)}`);
  } finally {
    for (const signal of SIGNALS) process.off(signal, wait);
  }
  for (const { path } of changes.filter(({ kind }) => kind === "remove")) removeIfEmpty(dirname(path));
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

function removeIfEmpty(folder: string): void {
  if (existsSync(folder) && readdirSync(folder).length === 0) rmdirSync(folder);
}
