import { once } from "node:events";
import {
  type Checksum,
  decode,
  encode,
  encodeFrame,
  type Format,
  FrameDecoder,
  isLayout,
  PacketError,
  type PacketValue,
  type ReadOptions,
  type Schema,
  type StreamEvent,
} from "@packetsmith/core";
import { dialectOf } from "../convert/dialects.js";
import { checksumsThatFit, describeFault, findPacket, type Input, openInput, readAll } from "../convert/input.js";
import { UserError } from "../errors.js";
import { loadProject, soundSchema } from "../project.js";

export interface ConvertFlags {
  readonly config: string;
  readonly to: Format;
  readonly from?: Format | "frames";
  readonly packet?: string;
  readonly checksum?: Checksum;
  readonly fromChecksum?: Checksum;
  readonly frame?: boolean;
  readonly dialect?: string;
  readonly unchecked?: boolean;
  readonly skipDamage?: boolean;
}

const NEWLINE = Buffer.from("\n");

export async function runConvert(file: string | undefined, flags: ConvertFlags): Promise<number> {
  const schema = soundSchema(loadProject(flags.config));
  const packet = findPacket(schema, flags.packet);
  const dialect = flags.dialect === undefined ? undefined : dialectOf(flags.dialect, schema, packet);
  const options: ReadOptions = { packet, dialect, unchecked: flags.unchecked };
  const input = await openInput(file, flags.from);
  const isLines = flags.to === "json" && !flags.frame;

  let count = 0;
  try {
    for await (const value of input.kind === "frames"
      ? readFrames(schema, input, options, flags)
      : readBare(schema, input, options, flags)) {
      const bytes = (flags.frame ? encodeFrame : encode)(schema, value, flags.to, flags);
      if (count++ > 0 && isLines) await print(NEWLINE);
      await print(bytes);
    }
    return 0;
  } catch (thrown) {
    if (!(thrown instanceof PacketError)) throw thrown;
    const hint = thrown.code === "wrong_format" ? '; formats are turned on under "serialization" in the schema' : "";
    throw new UserError(`${describeFault(thrown)}${hint}${count > 0 ? ` (after ${count} whole packets)` : ""}`);
  } finally {
    // One packet is its exact bytes. Several are lines.
    if (isLines && (count > 1 || (count > 0 && process.stdout.isTTY))) await print(NEWLINE);
  }
}

async function print(bytes: Uint8Array): Promise<void> {
  if (!process.stdout.write(bytes)) await once(process.stdout, "drain");
}

async function* readFrames(
  schema: Schema,
  input: Input,
  options: ReadOptions,
  flags: ConvertFlags,
): AsyncGenerator<PacketValue> {
  const decoder = new FrameDecoder(schema, { ...options, skipDamage: flags.skipDamage });
  function* packetsOf(events: Iterable<StreamEvent>): Generator<PacketValue> {
    for (const event of events) {
      if (event.kind === "frame") yield event.value;
      else console.error(`skipped ${event.segment.size} damaged bytes at offset ${event.segment.offset}`);
    }
  }
  for await (const chunk of input.chunks) yield* packetsOf(decoder.push(chunk));
  yield* packetsOf(decoder.finish());
}

/** One packet, or for JSON also one on each line. All are read before any is written. */
async function* readBare(
  schema: Schema,
  input: Input,
  options: ReadOptions,
  flags: ConvertFlags,
): AsyncGenerator<PacketValue> {
  const format = input.kind as Format | "binary";
  const bytes = await readAll(input, schema.limits.maxPacketBytes);
  if (format === "json")
    yield* splitLines(bytes).map((line, index, lines) =>
      atLine(index, lines.length, () => decode(schema, line, format, options)),
    );
  else if (format === "msgpack") yield decode(schema, bytes, format, options);
  else yield decode(schema, bytes, format, { ...options, checksum: inputChecksum(schema, bytes, flags) });
}

/** A line break between a closing and an opening brace cannot be inside one JSON value. */
function splitLines(bytes: Buffer): Buffer[] {
  const lines = bytes.toString("latin1").split(/(?<=\})[ \t\r]*\n\s*(?=\{)/);
  return lines.map((line) => Buffer.from(line, "latin1"));
}

function atLine(index: number, count: number, read: () => PacketValue): PacketValue {
  try {
    return read();
  } catch (thrown) {
    throw thrown instanceof PacketError && count > 1
      ? new UserError(`packet ${index + 1}: ${describeFault(thrown)}`)
      : thrown;
  }
}

/** `--checksum` is the output's where that can have one. The input's size then says whether it has the same. */
function inputChecksum(schema: Schema, bytes: Buffer, flags: ConvertFlags): Checksum | undefined {
  if (flags.fromChecksum) return flags.fromChecksum;
  if (flags.checksum && !flags.frame && !isLayout(flags.to)) return flags.checksum;
  const fitting = checksumsThatFit(schema, bytes);
  return fitting.find((kind) => kind === flags.checksum) ?? fitting[0] ?? flags.checksum;
}
