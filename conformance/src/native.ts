import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Emitter, GeneratedFile, Overrides } from "@packetsmith/core";
import { type SchemaSource, schemaOf } from "@packetsmith/core/testing";
import { localRunner } from "./runners.js";
import { bundledSuites } from "./suite.js";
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

/** Reads text files by their paths from a module: `textReader(import.meta.url)`. */
export function textReader(base: string | URL): (path: string) => string {
  return (path) => readFileSync(new URL(path, base), "utf8");
}

export function inFolder(folder: string, files: readonly GeneratedFile[]): GeneratedFile[] {
  return files.map(({ path, content }) => ({ path: `${folder}/${path}`, content }));
}

function readFixture(path: string): string {
  return readFileSync(join(dirname(bundledSuites()[0] ?? "."), path), "utf8");
}

/** The text of a schema with every type, rule and format, for checking that generated code is free of warnings. */
export function cornersSchema(): string {
  return readFixture("schemas/corners.json");
}

/** A schema whose names and descriptions break code generators. Each call gives a copy that may be changed. */
export function namesSchema(): { config: Record<string, unknown> } {
  return JSON.parse(readFixture("names.json")).schema;
}
