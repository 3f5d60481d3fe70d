import type { z } from "zod";
import type { Diagnostic } from "../diagnostics.js";
import type { Format } from "../ir/formats.js";
import type { Packet, Schema } from "../ir/schema.js";
import type { PacketValue } from "../wire/value.js";

export const API_VERSION = 1;

export interface GeneratedFile {
  /** Relative to the target's output folder, with forward slashes. */
  readonly path: string;
  readonly content: string;
}

export interface EmitResult {
  readonly files: readonly GeneratedFile[];
  readonly diagnostics?: readonly Diagnostic[];
}

/** An emitter whose options' type is hidden, so that a plugin's declarations need not name zod. */
export interface Emitter extends EmitterDefinition<z.ZodObject> {}

export interface EmitterDefinition<Options extends z.ZodObject> {
  /** The target's name: its flag, its key under `config`, and its output folder. */
  readonly name: string;
  readonly apiVersion: number;
  /** The keys of `config.<name>`, apart from `output_dir` and `plugin`. */
  readonly options: Options;
  /** A schema that turns on anything else is refused before `emit` runs. */
  readonly supports: readonly (Format | "frames")[];
  /** Pure: the same input gives the same files, and it touches no disk. */
  emit(schema: Schema, options: z.output<Options>): EmitResult;
  /** How the conformance suite drives the output. `--target name` takes `default`, and `--target name:key` another. */
  readonly testees?: Readonly<Record<string, Testee<z.output<Options>>>>;
}

/** A program that relays packets through generated code, as docs/conformance-protocol.md describes. */
export interface Testee<Options = unknown> {
  readonly toolchain: Toolchain;
  /** Replaces the suite's `config.<name>`. */
  readonly options?: Readonly<Record<string, unknown>>;
  /** For a profile that has only some formats or packets by design. The reference codec stands in for the rest. */
  readonly covers?: {
    readonly formats: readonly Format[];
    packet(packet: Packet): boolean;
    /** False for a value that the profile's types have no room for, even unchecked. */
    holds?(value: PacketValue): boolean;
  };
  /** The program's sources. They are laid beside the emitter's output, which is in `generated/`. */
  files(schema: Schema, options: Options): readonly GeneratedFile[];
}

/** POSIX shell commands, the same on the host and in a container. `$DEPS` names a folder kept between builds. */
export interface Toolchain {
  /** A pinned official image. */
  readonly image: string;
  /** Succeeds when the host can run the other commands. */
  readonly probe: string;
  /** Fetches dependencies into `$DEPS`. It runs there, once, and is the only command with a network. */
  readonly prepare?: string;
  /** Laid in `$DEPS` before `prepare` runs: a manifest or a lock file, say. */
  readonly prepareFiles?: readonly GeneratedFile[];
  readonly build?: string;
  readonly run: string;
}

export function defineEmitter<Options extends z.ZodObject>(emitter: EmitterDefinition<Options>): Emitter {
  return emitter;
}
