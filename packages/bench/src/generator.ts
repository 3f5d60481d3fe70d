import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Measurement } from "./measure.js";

const BIN = fileURLToPath(new URL("../../cli/bin/packetsmith.js", import.meta.url));
const STARTER = new URL("../../cli/templates/packets.json", import.meta.url);
const REPORT_MEMORY = "data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))";

/** Packets of eight fields, with a few rules, each nesting an earlier one. */
function largeSchema(count: number): string {
  const packet = (index: number) => ({
    fields: {
      id: { type: "int", validation: { min: 1 } },
      name: { type: "string", validation: { max: 40, pattern: "^[a-z]+$" } },
      score: "double",
      active: "bool",
      created_at: "datetime",
      tags: "list<string>",
      counts: "map<string,int32>",
      parent: { type: `Packet${index >> 1}`, optional: true },
    },
  });
  return JSON.stringify({
    packets: Object.fromEntries(Array.from({ length: count }, (_, index) => [`/big/Packet${index}`, packet(index)])),
  });
}

/** Times the whole command, into an empty folder. `bytes` is its peak memory. */
function timeCommand(shape: string, library: string, schema: string, repeats: number): Measurement {
  const runs = Array.from({ length: repeats }, () => {
    const cwd = mkdtempSync(join(tmpdir(), "packetsmith-bench-"));
    writeFileSync(join(cwd, "packets.json"), schema);
    const started = performance.now();
    const { status, stderr } = spawnSync(process.execPath, ["--import", REPORT_MEMORY, BIN, `--${library}`], {
      cwd,
      encoding: "utf8",
    });
    const nanoseconds = Math.round((performance.now() - started) * 1e6);
    rmSync(cwd, { recursive: true });
    if (status !== 0) throw new Error(`generation failed:\n${stderr}`);
    // Every thread reports the whole process's peak, and the main one is last.
    const kilobytes = Number(stderr.trim().split("\n").at(-1));
    return { shape, format: "generate", library, operation: "run", nanoseconds, bytes: kilobytes * 1024 };
  });
  return runs.sort((a, b) => a.nanoseconds - b.nanoseconds)[repeats >> 1] as Measurement;
}

export function measureGenerator(): Measurement[] {
  const starter = readFileSync(STARTER, "utf8");
  return [
    ...["go", "typescript"].map((target) => timeCommand("small", target, starter, 5)),
    ...[100, 1000].map((count) => timeCommand(String(count), "all", largeSchema(count), 3)),
  ];
}
