import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

// These run before anything is installed, so they use Node alone.

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Settings of an npm that is installing this repository must not steer the installs that we start. */
const INHERITED = /^npm_config_(global|prefix|local_prefix|location|omit|include|production|save.*|dry_run)$/i;

/**
 * @param {string} program
 * @param {string[]} args
 * @param {string} cwd
 */
export function run(program, args, cwd = ROOT) {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)));
  const PATH = join(ROOT, "node_modules", ".bin") + delimiter + process.env.PATH;
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    env: { ...env, PATH, TURBO_TELEMETRY_DISABLED: "1", TURBO_NO_UPDATE_NOTIFIER: "1" },
    encoding: "utf8",
    shell: process.platform === "win32",
  });
  if (status === 0) return;
  console.error(`${program} ${args.join(" ")} failed:\n${error?.message ?? stdout + stderr}`);
  process.exit(1);
}

/** Installs with the pinned pnpm, fetched through npm, unless that has been done for this lock file. Then builds. */
export function setUp() {
  const { packageManager } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const lock = createHash("sha256")
    .update(readFileSync(join(ROOT, "pnpm-lock.yaml")))
    .digest("hex");
  const marker = join(ROOT, "node_modules", ".installed");
  if (!existsSync(marker) || readFileSync(marker, "utf8") !== lock) {
    console.error("Installing dependencies...");
    const install = [
      "install",
      "--frozen-lockfile",
      "--ignore-scripts",
      "--prod=false",
      "--config.confirmModulesPurge=false",
    ];
    run(
      "npm",
      ["exec", "--yes", "--prefix", tmpdir(), `--package=${packageManager}`, "--", "pnpm", "--dir", ROOT, ...install],
      tmpdir(),
    );
    writeFileSync(marker, lock);
  }
  run("turbo", ["run", "build", "--output-logs=errors-only"]);
}

/**
 * Packs every published package into a folder, in place of older tarballs, and returns the tarballs' paths.
 * @param {string} folder
 */
export function pack(folder) {
  const tarballs = () =>
    readdirSync(folder).flatMap((name) => (/^packetsmith-.*\.tgz$/.test(name) ? join(folder, name) : []));
  mkdirSync(folder, { recursive: true });
  for (const old of tarballs()) rmSync(old);
  run("pnpm", [
    "--recursive",
    "--filter=!@packetsmith/bench",
    "--filter=!packetsmith-workspace",
    "pack",
    "--pack-destination",
    folder,
  ]);
  return tarballs();
}
