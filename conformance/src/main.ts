import { availableParallelism } from "node:os";
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { UserError } from "packetsmith";
import { formatFailures, formatTable, formatTotals, type TargetResult } from "./report.js";
import { runSuite, type SuiteResult } from "./run.js";
import { type RunnerChoice, Unavailable } from "./runners.js";
import { chooseSuites, defaultTargets, type SuiteFlags } from "./selection.js";
import type { Suite } from "./suite.js";
import { openTarget } from "./target.js";
import { pruneCache } from "./workshop.js";

interface Flags extends SuiteFlags {
  readonly target?: string[];
  readonly runner: RunnerChoice;
  readonly image?: string[];
  readonly requireAll?: boolean;
  readonly jobs: number;
  readonly memory?: number;
}

const collect = (value: string, earlier: string[] = []) => [...earlier, value];

function wholeNumber(value: string): number {
  if (!/^\d+$/.test(value)) throw new InvalidArgumentError("Expected a whole number.");
  return Number(value);
}

function imageOverride(value: string, earlier?: string[]): string[] {
  if (!/^[^=]+=.+/.test(value)) throw new InvalidArgumentError("Expected TARGET=IMAGE.");
  return collect(value, earlier);
}

function describeCommand(): Command {
  return new Command("packetsmith-conformance")
    .description("Generates code, builds it, and checks the bytes that it reads and writes.")
    .option("--suite <file>", "a suite to run; repeatable (default: the bundled fixtures)", collect)
    .option(
      "--target <name>",
      "a target, name:testee, an emitter's path, or reference; repeatable (default: all installed)",
      collect,
    )
    .addOption(
      new Option("--runner <where>", "where to build and run").choices(["auto", "local", "docker"]).default("auto"),
    )
    .option("--image <target=image>", "a Docker image in place of a target's pinned one; repeatable", imageOverride)
    .option("--require-all", "fail a target that cannot run here, in place of skipping it")
    .option("--jobs <count>", "how many targets to run at once", wholeNumber, Math.min(availableParallelism(), 4))
    .option("--schema <file>", "make cases from a packets.json, and run them on its targets")
    .option("--fuzz <count>", "make this many random schemas, and cases from each", wholeNumber)
    .option("--cases <count>", "about how many cases to make for a schema", wholeNumber, 1000)
    .option("--seed <n>", "for --schema and --fuzz", wholeNumber, 1)
    .option("--hostile", "run inputs that claim huge sizes or nest without end")
    .option("--memory <megabytes>", "cap the memory that a testee may take", wholeNumber)
    .addHelpText(
      "after",
      `
Examples:
  packetsmith-conformance --target go --target rust
  packetsmith-conformance --schema packets.json --seed 7
  packetsmith-conformance --runner docker --require-all
  packetsmith-conformance --target ./my-emitter --suite my-suite.json`,
    )
    .exitOverride();
}

export async function main(argv: readonly string[]): Promise<number> {
  try {
    return await run(describeCommand().parse(argv).opts<Flags>());
  } catch (thrown) {
    if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? 0 : 2;
    if (!(thrown instanceof UserError)) throw thrown;
    console.error(`error: ${thrown.message}`);
    return thrown.exitCode;
  }
}

async function run(flags: Flags): Promise<number> {
  const suites = chooseSuites(flags);
  const names = flags.target ?? defaultTargets(flags, suites);
  await pruneCache();

  const results: TargetResult[] = [];
  const queue = names.entries();
  const worker = async () => {
    for (const [index, name] of queue) {
      if (process.stderr.isTTY) console.error(`running ${name}`);
      results[index] = await runTarget(name, suites, flags);
    }
  };
  await Promise.all(Array.from({ length: Math.max(flags.jobs, 1) }, worker));

  console.log([...results.flatMap(formatFailures), formatTable(results), "", formatTotals(results)].join("\n"));
  return results.some(({ failed }) => failed > 0) ? 1 : 0;
}

async function runTarget(name: string, suites: readonly Suite[], flags: Flags): Promise<TargetResult> {
  const started = performance.now();
  const image = flags.image?.findLast((entry) => entry.startsWith(`${name}=`))?.slice(name.length + 1);
  try {
    const target = await openTarget(name, { runner: flags.runner, image, memory: flags.memory });
    const results: SuiteResult[] = [];
    for (const suite of suites) results.push(await runSuite(target, suite));
    const sum = (key: "passed" | "failed" | "uncovered") => results.reduce((total, result) => total + result[key], 0);
    return {
      name: target.name,
      runner: target.runner,
      passed: sum("passed"),
      failed: sum("failed"),
      skipped: 0,
      seconds: (performance.now() - started) / 1000,
      note: sum("uncovered") > 0 ? `${sum("uncovered")} cases are outside this profile` : "",
      failures: results.flatMap(({ failures }) => failures),
    };
  } catch (thrown) {
    if (!(thrown instanceof Unavailable)) throw thrown;
    const count = suites.reduce((total, { cases }) => total + cases.length, 0);
    const required = flags.requireAll || process.env.PACKETSMITH_REQUIRE_ALL === "1";
    const [failed, skipped] = required ? [count, 0] : [0, count];
    const note = `${required ? "required" : "skipped"}: ${thrown.message}`;
    return { name, runner: "-", passed: 0, failed, skipped, seconds: 0, note, failures: [] };
  }
}
