import { spawn } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { type GeneratedFile, readSources, z } from "@packetsmith/core";
import { emitFiles } from "@packetsmith/core/testing";
import { loadEmitter } from "packetsmith";
import { parseMeasurement } from "./results.js";
import { sampleFiles } from "./samples.js";

const ROOT = new URL("../", import.meta.url);

const suiteDefinition = z.strictObject({
  title: z.string(),
  /** The emitter, and what to give it in place of its defaults. */
  emitter: z.string(),
  options: z.record(z.string(), z.unknown()).default({}),
  harness: z.string(),
  /** False where timings here would mislead. Such a suite runs only when it is named. */
  publish: z.boolean().default(true),
  comparisons: z.array(z.strictObject({ format: z.string(), peer: z.string(), goal: z.number().optional() })),
});

export type Suite = z.infer<typeof suiteDefinition> & { readonly name: string };

export interface Measurement {
  readonly shape: string;
  readonly format: string;
  readonly library: string;
  readonly operation: string;
  readonly nanoseconds: number;
  readonly bytes: number;
  readonly allocations?: string;
}

export function readSuites(): Suite[] {
  return readdirSync(new URL("targets", ROOT)).map((name) => ({
    name,
    ...suiteDefinition.parse(JSON.parse(readFileSync(new URL(`targets/${name}/suite.json`, ROOT), "utf8"))),
  }));
}

/** Lays out a suite's folder, runs its `run.sh`, and gathers the `result` lines that it prints. */
export async function measure(suite: Suite, settings: { seconds: number; filter: string }): Promise<Measurement[]> {
  const folder = fileURLToPath(new URL(`.cache/${suite.name}`, ROOT));
  const workload = readSources(new URL("workload/", ROOT));
  const schema = JSON.parse(workload.find(({ path }) => path === "packets.json")?.content ?? "");
  schema.config[suite.emitter] = suite.options;
  const generated = emitFiles(await loadEmitter(suite.emitter), schema);
  writeChanged(folder, [
    ...workload,
    ...sampleFiles(),
    ...readSources(new URL(`targets/${suite.name}/`, ROOT)),
    ...generated.map(({ path, content }) => ({ path: `generated/${path}`, content })),
  ]);

  const env = { ...process.env, BENCH_SECONDS: String(settings.seconds), BENCH_FILTER: settings.filter };
  const child = spawn("sh", ["-e", "run.sh"], { cwd: folder, env, stdio: ["ignore", "pipe", "inherit"] });
  const exit = new Promise((resolve) => child.on("close", resolve));
  const measurements: Measurement[] = [];
  for await (const line of createInterface(child.stdout)) {
    const [word, ...words] = line.split(" ");
    if (word === "result") measurements.push(parseMeasurement(words));
    else console.error(line);
  }
  if ((await exit) !== 0) throw new Error(`the ${suite.name} benchmark failed in ${folder}`);
  return measurements;
}

/** Leaves equal files alone, so that compilers can keep their work. */
function writeChanged(folder: string, files: readonly GeneratedFile[]): void {
  for (const { path, content } of files) {
    const file = join(folder, path);
    mkdirSync(dirname(file), { recursive: true });
    if (!existsSync(file) || readFileSync(file, "utf8") !== content) writeFileSync(file, content);
  }
}
