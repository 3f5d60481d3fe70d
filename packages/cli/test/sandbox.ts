import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const BIN = fileURLToPath(new URL("../bin/packetsmith.js", import.meta.url));

/** A folder of a user's, with awkward characters in its path, that goes when the test ends. */
export function sandbox(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "packet smith é "));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name) => join(folder, name);
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(
      path(name),
      typeof content === "string" || content instanceof Uint8Array ? content : JSON.stringify(content, null, 2),
    );
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  const read = (name) => readFileSync(path(name), "utf8");
  return {
    folder,
    path,
    write,
    read,
    /** Every file's content, by path. */
    snapshot: () =>
      Object.fromEntries(
        readdirSync(folder, { recursive: true }).map((name) => [name, statSync(path(name)).isFile() && read(name)]),
      ),
    run(command, input) {
      const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...command.split(" ")], {
        cwd: folder,
        input,
      });
      return { status, bytes: stdout, stdout: stdout.toString(), stderr: stderr.toString() };
    },
  };
}
