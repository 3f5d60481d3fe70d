import { Command } from "commander";
import { measureGenerator } from "./generator.js";
import { measure, readSuites } from "./measure.js";
import { printFindings, printTable, publish } from "./report.js";
import { type Results, readResults, writeResults } from "./results.js";

const GENERATOR = "generator";

const command = new Command("bench")
  .description("Measures generated code beside its peers.")
  .argument("[suites...]", `folders of targets/, or ${GENERATOR} (default: all that are published)`)
  .option("--seconds <n>", "how long to measure each operation", Number, 0.3)
  .option("--filter <text>", 'only operations whose "shape/format/library/operation" contains this', "")
  .option("--write", "put the results in results.tsv and docs/benchmarks.md")
  .parse();
const flags = command.opts<{ seconds: number; filter: string; write?: boolean }>();

const suites = readSuites();
const published = suites.filter((suite) => suite.publish);
const names = command.args.length > 0 ? command.args : [...published.map(({ name }) => name), GENERATOR];
const unknown = names.find((name) => name !== GENERATOR && !suites.some((suite) => suite.name === name));
if (unknown) command.error(`there is no suite "${unknown}"`);
if (flags.write && flags.filter) command.error("--write needs whole suites, so it cannot go with --filter");

const fresh: Results = new Map();
for (const name of names) {
  const suite = suites.find((each) => each.name === name);
  const measurements = suite ? await measure(suite, flags) : measureGenerator();
  for (const each of measurements) console.log(Object.values(each).join(" "));
  fresh.set(name, measurements);
  if (flags.write && suite?.publish !== false) {
    const results = readResults().set(name, measurements);
    writeResults(results);
    publish(published, results);
  }
}
console.log(["", ...printTable(suites, fresh), "", ...printFindings(suites, fresh)].join("\n"));
