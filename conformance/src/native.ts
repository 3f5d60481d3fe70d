import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import type { Emitter, GeneratedFile, Overrides } from "@packetsmith/core";
import { type SchemaSource, schemaOf } from "@packetsmith/core/testing";
import { localRunner } from "./runners.js";
import { generate, testeeOf } from "./target.js";
import { build } from "./workshop.js";

// For an emitter's own tests, which build packets by hand in the target language.

/** Whether a shell command succeeds. With `PACKETSMITH_REQUIRE_ALL=1` a missing tool throws, so no test is skipped. */
export function hasTool(probe: string): boolean {
  const found = spawnSync("sh", ["-ec", probe]).status === 0;
  if (!found && process.env.PACKETSMITH_REQUIRE_ALL === "1")
    throw new Error(`a required tool is missing: \`${probe}\` fails`);
  return found;
}

export function hasToolchain(emitter: Emitter, testee?: string): boolean {
  return hasTool(testeeOf(emitter, testee).toolchain.probe);
}

export interface Program {
  readonly schema: SchemaSource;
  readonly overrides?: Overrides;
  /** Whose options and `$DEPS` to use. */
  readonly testee?: string;
  /** Replaces the schema's `config.<name>`. */
  readonly options?: Readonly<Record<string, unknown>>;
  /** Laid beside `generated/`. */
  readonly files?: readonly GeneratedFile[];
  /** Cached by content, unlike `run`. */
  readonly build?: string;
  readonly run: string;
  readonly input?: string;
}

/** Generates, builds and runs a program on the host, and returns its output. Throws if a step fails. */
export async function runProgram(emitter: Emitter, program: Program): Promise<string> {
  const testee = testeeOf(emitter, program.testee);
  const { files } = generate(emitter, schemaOf(program.schema, program.overrides), program.options ?? testee.options);
  const toolchain = { ...testee.toolchain, build: program.build };
  const built = await build(emitter.name, toolchain, localRunner, [...files, ...(program.files ?? [])]);
  const { ok, stdout, stderr } = await built.run(program.run, program.input);
  if (!ok) throw new Error(`\`${program.run}\` failed in ${built.folder}:\n${(stdout + stderr).slice(-6000)}`);
  return stdout;
}

/** The fenced code blocks of one language in a Markdown file, so that tests can run a page's examples. */
export function codeBlocks(page: URL, language: string): string[] {
  const blocks = readFileSync(page, "utf8").matchAll(/^```(\S*).*\n([\s\S]*?)^```$/gm);
  return [...blocks].filter((block) => block[1] === language).map((block) => block[2] ?? "");
}
