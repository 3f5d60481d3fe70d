import { readFileSync } from "node:fs";
import { CHECKSUMS, FORMATS } from "@packetsmith/core";
import { Command, InvalidArgumentError, Option } from "commander";
import type { GenerateFlags } from "./commands/generate.js";
import { DEFAULT_CONFIG } from "./project.js";
import { OFFICIAL_TARGETS } from "./targets.js";

// Each command's module is loaded only when it runs.

type Exit = (code: number) => void;

const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));

const examples = (...lines: string[]) => `\nExamples:\n${lines.map((line) => `  ${line}`).join("\n")}`;
const choice = (flags: string, description: string, choices: readonly string[]) =>
  new Option(flags, description).choices(choices);
const configOption = () => new Option("-c, --config <file>", "the schema").default(DEFAULT_CONFIG);
const fromOption = () =>
  choice("--from <format>", "the input's format (default: told by its first byte)", [...FORMATS, "frames"]);
const packetOption = () =>
  new Option("--packet <path>", "the packet to expect (default: the one that the input names)");

function size(value: string): number {
  if (!/^\d+$/.test(value) || Number(value) >= 2 ** 31)
    throw new InvalidArgumentError("Expected a whole number below 2^31.");
  return Number(value);
}

export function describeProgram(exit: Exit): Command {
  const program = new Command("packetsmith")
    .description("Generates validated packet codecs that write the same bytes in every language.")
    .version(version, "-v, --version")
    .showHelpAfterError("(add --help for usage)")
    .exitOverride()
    .addHelpText(
      "after",
      examples("packetsmith init", "packetsmith --typescript --python", "packetsmith generate --help"),
    );
  for (const add of [addGenerate, addInit, addCheck, addBreaking, addConvert, addInspect]) add(program, exit);
  return program;
}

/** Targets are flags that only the project knows, so commander passes on what it does not. */
function withSchemaFlags(command: Command): Command {
  return command
    .addOption(configOption())
    .option("--all", "every installed emitter (the default when no target is named)")
    .option("--no-json", "leave out JSON")
    .option("--no-msgpack", "leave out MessagePack")
    .option("--strict", "set strict_validation, so that required fields must be present")
    .option("--max-list-size <n>", "set max_list_size", size)
    .option("--max-map-size <n>", "set max_map_size", size)
    .option("--max-string-length <n>", "set max_string_length", size)
    .allowUnknownOption()
    .allowExcessArguments()
    .addHelpText(
      "after",
      `\nTargets:\n  ${OFFICIAL_TARGETS.map((target) => `--${target}`).join(" ")}\n  and --<name> for any other installed emitter`,
    );
}

function schemaFlags(command: Command): GenerateFlags {
  const commands = command.parent?.commands.map((each) => each.name()) ?? [];
  return {
    ...command.opts<GenerateFlags>(),
    rest: command.args,
    knownFlags: [...command.options.flatMap(({ long }) => long ?? []), ...commands],
  };
}

function addGenerate(program: Command, exit: Exit): void {
  withSchemaFlags(program.command("generate", { isDefault: true }))
    .description("generate code (the default command)")
    .option("-o, --out <dir>", "write each target to <dir>/<target>")
    .option("--override", "overwrite files that Packetsmith did not generate")
    .option("--clean", "remove everything generated before, and write it afresh")
    .addOption(new Option("--check", "write nothing, and exit with 1 if the output is out of date").conflicts("watch"))
    .option("--watch", "generate again whenever the schema changes")
    .addHelpText(
      "after",
      examples(
        "packetsmith generate --go --rust --out generated",
        "packetsmith generate --check",
        "packetsmith generate --typescript --watch",
      ),
    )
    .action(async ({ watch }, command: Command) => {
      const run = watch
        ? (await import("./commands/watch.js")).runWatch
        : (await import("./commands/generate.js")).runGenerate;
      exit(await run(schemaFlags(command)));
    });
}

function addInit(program: Command, exit: Exit): void {
  program
    .command("init")
    .description("write a starter schema, or scaffold an emitter")
    .addOption(configOption())
    .option("--editor", "write only packets.schema.json, the JSON Schema for editors")
    .addOption(new Option("--emitter <name>", "scaffold the package packetsmith-emitter-<name>").conflicts("editor"))
    .option("--override", "overwrite existing files")
    .addHelpText("after", examples("packetsmith init", "packetsmith init --emitter kotlin"))
    .action(async (flags) => exit(await (await import("./commands/init.js")).runInit(flags)));
}

function addCheck(program: Command, exit: Exit): void {
  withSchemaFlags(program.command("check"))
    .description("report every mistake in a schema, and write nothing")
    .addHelpText("after", examples("packetsmith check", "packetsmith check --config api/packets.json --go"))
    .action(async (_, command: Command) =>
      exit(await (await import("./commands/generate.js")).runCheck(schemaFlags(command))),
    );
}

function addBreaking(program: Command, exit: Exit): void {
  program
    .command("breaking")
    .description("say what a change to the schema breaks, and exit with 1 if anything")
    .addOption(configOption())
    .requiredOption("--against <file|git-ref>", "the old schema")
    .addOption(choice("--format <format>", "how to print the report", ["text", "json"]).default("text"))
    .option("--json", "short for --format json")
    .addHelpText(
      "after",
      examples("packetsmith breaking --against main", "packetsmith breaking --against v1/packets.json --json"),
    )
    .action(async (flags) => exit((await import("./commands/breaking.js")).runBreaking(flags)));
}

function addConvert(program: Command, exit: Exit): void {
  program
    .command("convert")
    .description("convert a packet, or a stream of frames, to another format")
    .argument("[file]", "the input (default: standard input)")
    .addOption(configOption())
    .addOption(choice("--to <format>", "the output's format", FORMATS).makeOptionMandatory())
    .addOption(fromOption())
    .addOption(packetOption())
    .addOption(choice("--checksum <kind>", "of the output, or of the input if only that is binary", CHECKSUMS))
    .addOption(choice("--from-checksum <kind>", "of binary input (default: the kind that fits)", CHECKSUMS))
    .option("--frame", "write frames")
    .addOption(choice("--dialect <language>", "read what CrossPacket wrote in this language", OFFICIAL_TARGETS))
    .option("--unchecked", "skip validation rules and payload checksums")
    .option("--skip-damage", "read a stream of frames, and skip damage in it")
    .addHelpText(
      "after",
      examples(
        "packetsmith convert --to json reading.bin",
        "packetsmith convert --to tlv --frame < readings.jsonl > readings.log",
        "packetsmith convert --dialect rust --to msgpack old.bin > new.bin",
      ),
    )
    .action(async (file, flags) => exit(await (await import("./commands/convert.js")).runConvert(file, flags)));
}

function addInspect(program: Command, exit: Exit): void {
  program
    .command("inspect")
    .description("lay bytes beside the fields that they hold, and point at any fault")
    .argument("[file]", "a packet or a stream of frames (default: standard input)")
    .option("-c, --config <file>", `the schema (default: ${DEFAULT_CONFIG}, if there is one)`)
    .addOption(fromOption())
    .addOption(packetOption())
    .addOption(choice("--checksum <kind>", "of binary input (default: the kind that fits)", CHECKSUMS))
    .addHelpText(
      "after",
      examples("packetsmith inspect reading.bin", "packetsmith inspect --config api/packets.json < readings.log"),
    )
    .action(async (file, flags) => exit(await (await import("./commands/inspect.js")).runInspect(file, flags)));
}
