import { basename } from "node:path";
import {
  type Emitter,
  formatDiagnostic,
  type GeneratedFile,
  hasErrors,
  runEmitter,
  type Schema,
  type Testee,
} from "@packetsmith/core";
import { isPath, loadEmitter, UserError } from "packetsmith";
import { parseReply, printRequest, type Reply, type Request } from "./protocol.js";
import { referenceReply } from "./reference.js";
import { chooseRunner, type RunnerChoice, Unavailable } from "./runners.js";
import { type Build, build } from "./workshop.js";

/** Something that answers requests: the reference codec, or an emitter's output behind its testee. */
export interface Target {
  readonly name: string;
  readonly runner: string;
  readonly covers?: Testee["covers"];
  answer(schema: Schema, requests: readonly Request[]): Promise<Reply[]>;
}

export interface TargetOptions {
  readonly runner?: RunnerChoice;
  /** In place of the one that the emitter pins. */
  readonly image?: string;
  /** The most megabytes of writable memory that the testee may map. */
  readonly memory?: number;
}

export const reference: Target = {
  name: "reference",
  runner: "core",
  answer: async (schema, requests) => requests.map((request) => referenceReply(schema, request)),
};

/** Opens `reference`, an installed target, or an emitter's path. `:key` picks a testee other than the default. */
export async function openTarget(specifier: string, options: TargetOptions = {}): Promise<Target> {
  if (specifier === "reference") return reference;
  const [, name = "", variant] = /^(.*?)(?::([\w-]+))?$/.exec(specifier) ?? [];
  const emitter = await (isPath(name) ? loadEmitter(basename(name), process.cwd(), name) : loadEmitter(name));
  return targetFor(emitter, variant, options);
}

export function testeeOf(emitter: Emitter, variant = "default"): Testee {
  const testee = emitter.testees?.[variant];
  if (testee) return testee as Testee;
  if (variant === "default") throw new Unavailable(`the ${emitter.name} emitter declares no testee`);
  throw new UserError(`the ${emitter.name} emitter has no testee "${variant}"`, 2);
}

export async function targetFor(emitter: Emitter, variant?: string, options: TargetOptions = {}): Promise<Target> {
  const testee = testeeOf(emitter, variant);
  const runner = await chooseRunner(testee.toolchain, options.runner ?? "auto", options.image);
  return {
    name: variant ? `${emitter.name}:${variant}` : emitter.name,
    runner: runner.name,
    covers: testee.covers,
    async answer(schema, requests) {
      const generated = generate(emitter, schema, testee.options);
      const files = [...generated.files, ...testee.files(schema, generated.options)];
      const built = await build(emitter.name, testee.toolchain, runner, files);
      return converse(
        built,
        options.memory ? `ulimit -d ${options.memory * 1024}\n${testee.toolchain.run}` : testee.toolchain.run,
        requests.map((request) => printRequest(schema, request)),
      );
    },
  };
}

/** An emitter's output, under `generated/`. */
export function generate(
  emitter: Emitter,
  schema: Schema,
  overrides: Testee["options"],
): { files: GeneratedFile[]; options: Record<string, unknown> } {
  const { files, diagnostics, options } = runEmitter(emitter, schema, overrides);
  if (hasErrors(diagnostics)) throw new Error(diagnostics.map((each) => formatDiagnostic(each)).join("\n"));
  return { files: files.map(({ path, content }) => ({ path: `generated/${path}`, content })), options };
}

const MAX_CRASHES = 5;

/** When the testee dies, blames the request that it was on and starts it again for the rest. */
async function converse(built: Build, script: string, lines: readonly string[]): Promise<Reply[]> {
  let replies: Reply[] = [];
  for (let crashes = 0; replies.length < lines.length; crashes++) {
    if (crashes === MAX_CRASHES)
      return lines.map((_, index) => replies[index] ?? { kind: "crash", detail: "not reached" });
    const { ok, stdout, stderr } = await built.run(script, `${lines.slice(replies.length).join("\n")}\n`);
    replies = replies.concat(stdout.split("\n").slice(0, -1).map(parseReply));
    if (replies.length > lines.length) throw new Error("the testee wrote more lines than it was sent");
    if (replies.length < lines.length) replies.push({ kind: "crash", detail: stderr.slice(0, 2000) });
    else if (!ok) throw new Error(`the testee failed as it ended:\n${stderr.slice(0, 4000)}`);
  }
  return replies;
}
