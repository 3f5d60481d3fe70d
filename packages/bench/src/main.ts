import { Command } from "commander";
import { measure, readSuites } from "./measure.js";
import { speedRatio } from "./ratios.js";

const command = new Command("bench")
  .description("Measures generated code beside its peers.")
  .argument("[suites...]", "folders of targets/ (default: all that are published)")
  .option("--seconds <n>", "how long to measure each operation", Number, 0.3)
  .option("--filter <text>", 'only operations whose "shape/format/library/operation" contains this', "")
  .parse();

for (const suite of readSuites().filter(({ name }) => command.args.includes(name))) {
  const measurements = await measure(suite, command.opts<{ seconds: number; filter: string }>());
  for (const each of measurements) console.log(Object.values(each).join(" "));
  for (const { format, peer, goal } of suite.comparisons) {
    console.log(`${format}: ${speedRatio(measurements, format, peer)?.toFixed(2)}x ${peer} (goal ${goal ?? "none"})`);
  }
}
