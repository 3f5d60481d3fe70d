import { parentPort, workerData } from "node:worker_threads";
import { loadSchema } from "@packetsmith/core";
import { claimTargets, type Job } from "./pool.js";
import { runTarget } from "./run-target.js";

const job: Job = workerData;
const project = { ...job, ...loadSchema(job.text, job) };
for (const [index, target] of claimTargets(job)) parentPort?.postMessage([index, await runTarget(project, target)]);
// A plugin may have left a timer running.
process.exit();
