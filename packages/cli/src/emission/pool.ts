import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Overrides } from "@packetsmith/core";
import type { Project } from "../project.js";
import { runTarget, type TargetRun } from "./run-target.js";

/** What a thread needs to load the project for itself, and to take targets that nobody has yet. */
export interface Job {
  readonly text: string;
  readonly file: string;
  readonly folder: string;
  readonly overrides: Overrides;
  readonly targets: readonly string[];
  /** The index of the next target, shared between threads. */
  readonly next: Int32Array;
}

export type Progress = (target: string, index: number, count: number) => void;

/** Below this, starting a thread costs more than it saves. */
const MANY_PACKETS = 200;
const MAX_THREADS = 4;

export function* claimTargets({ targets, next }: Job): Generator<[index: number, target: string]> {
  for (let index = Atomics.add(next, 0, 1); index < targets.length; index = Atomics.add(next, 0, 1)) {
    yield [index, targets[index] ?? ""];
  }
}

/** Runs each target's emitter. They are pure, so for a large schema other threads take a share. */
export async function runTargets(
  project: Project,
  targets: readonly string[],
  onProgress?: Progress,
): Promise<TargetRun[]> {
  const { text, file, folder, overrides, schema } = project;
  const job: Job = { text, file, folder, overrides, targets, next: new Int32Array(new SharedArrayBuffer(4)) };
  const isLarge = (schema?.packets.length ?? 0) >= MANY_PACKETS;
  const threads = isLarge ? Math.min(availableParallelism(), MAX_THREADS, targets.length) : 1;
  const runs = new Map<number, TargetRun>();
  const workers = Array.from(
    { length: threads - 1 },
    () => new Worker(new URL("worker.js", import.meta.url), { workerData: job }),
  );
  const finished = workers.map((worker) => {
    // What a thread fails at is done again below, where the failure is reported as any other.
    worker.on("message", ([index, run]: [number, TargetRun]) => runs.set(index, run)).on("error", () => {});
    return new Promise((resolve) => worker.on("exit", resolve));
  });
  try {
    for (const [index, target] of claimTargets(job)) {
      onProgress?.(target, index, targets.length);
      runs.set(index, await runTarget(project, target));
    }
    await Promise.all(finished);
  } finally {
    for (const worker of workers) void worker.terminate();
  }
  const ordered: TargetRun[] = [];
  for (const [index, target] of targets.entries()) ordered.push(runs.get(index) ?? (await runTarget(project, target)));
  return ordered;
}
