import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, readdir, rm, stat, utimes, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import type { GeneratedFile, Toolchain } from "@packetsmith/core";
import { lock } from "proper-lockfile";
import type { Folders, Runner } from "./runners.js";
import { execute, type Outcome } from "./shell.js";

/** Something that has been built, and can run commands in its folder. */
export interface Build {
  readonly folder: string;
  run(script: string, input?: string): Promise<Outcome>;
}

const DONE = ".done";
const UNUSED_BUILD_LIFE_MS = 7 * 24 * 3_600_000;

function cacheFolder(...parts: string[]): string {
  const { PACKETSMITH_CACHE, XDG_CACHE_HOME = join(homedir(), ".cache") } = process.env;
  return resolve(PACKETSMITH_CACHE ?? join(XDG_CACHE_HOME, "packetsmith"), ...parts);
}

const digest = (...parts: unknown[]) => createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 16);

/** Fetches dependencies, lays out the files and builds them, unless the cache has the same content built. */
export async function build(
  name: string,
  toolchain: Toolchain,
  runner: Runner,
  files: readonly GeneratedFile[],
): Promise<Build> {
  const { prepare, prepareFiles = [] } = toolchain;
  const deps = cacheFolder("deps", `${name}-${digest(runner.name, prepare, prepareFiles)}`);
  const work = cacheFolder("builds", `${name}-${digest(deps, toolchain.build, files)}`);
  const step = async (script: string | undefined, folders: Folders) => {
    if (!script) return;
    const { ok, stdout, stderr } = await execute(runner.command(script, folders, folders.work === deps));
    if (!ok) throw new Error(`\`${script}\` failed in ${folders.work}:\n${(stdout + stderr).slice(0, 6000)}`);
  };
  await once(deps, prepareFiles, () => step(prepare, { work: deps, deps }));
  await once(work, files, () => step(toolchain.build, { work, deps }));
  return { folder: work, run: (script, input) => execute(runner.command(script, { work, deps }, false), input) };
}

async function once(folder: string, files: readonly GeneratedFile[], make: () => Promise<void>): Promise<void> {
  await mkdir(dirname(folder), { recursive: true });
  // A busy machine can stall the lock's heartbeat, which is no reason to abandon a build.
  const retries = { forever: true, minTimeout: 200, maxTimeout: 1000 };
  const release = await lock(folder, { realpath: false, stale: 60_000, retries, onCompromised: () => {} });
  try {
    if (!existsSync(join(folder, DONE))) {
      await rm(folder, { recursive: true, force: true });
      await writeFiles(folder, files);
      await make();
      await writeFile(join(folder, DONE), "");
    }
    await utimes(folder, new Date(), new Date());
  } finally {
    await release().catch(() => {});
  }
}

export async function writeFiles(folder: string, files: readonly GeneratedFile[]): Promise<void> {
  await mkdir(folder, { recursive: true });
  for (const { path, content } of files) {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), content);
  }
}

export async function pruneCache(): Promise<void> {
  const builds = cacheFolder("builds");
  for (const name of existsSync(builds) ? await readdir(builds) : []) {
    const used = await stat(join(builds, name)).catch(() => undefined);
    if (used && Date.now() - used.mtimeMs > UNUSED_BUILD_LIFE_MS)
      await rm(join(builds, name), { recursive: true, force: true });
  }
}
