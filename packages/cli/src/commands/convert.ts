import {
  type Checksum,
  decode,
  encode,
  encodeFrame,
  type Format,
  isLayout,
  PacketError,
  type PacketValue,
  type ReadOptions,
  type Schema,
} from "@packetsmith/core";
import { detectChecksum } from "../convert/checksum.js";
import { dialectOf } from "../convert/dialects.js";
import { findPacket, type Input, openInput } from "../convert/input.js";
import { frameReader, jsonLinesReader, type PacketReader, singleReader } from "../convert/readers.js";
import { describeFault, print } from "../convert/terminal.js";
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
  // The damage may be at the very start, where it would hide that these are frames.
  const input = await openInput(file, flags.skipDamage ? "frames" : flags.from);
  const reader = readerOf(schema, input.kind, { packet, dialect, unchecked: flags.unchecked }, flags);
  const writer = new PacketWriter(schema, flags);
  try {
    for await (const chunk of input.chunks) await writer.write(reader.push(chunk));
    await writer.write(reader.finish());
    return 0;
  } catch (thrown) {
    if (!(thrown instanceof PacketError)) throw thrown;
    const place = reader.place();
    const fault = `${describeFault(thrown, thrown.offset)}${hintFor(thrown, input.kind, flags)}`;
    throw new UserError(place ? `${place}: ${fault}` : fault);
  }
}

function readerOf(schema: Schema, kind: Input["kind"], options: ReadOptions, flags: ConvertFlags): PacketReader {
  const limit = schema.limits.maxPacketBytes;
  if (kind === "frames") return frameReader(schema, { ...options, skipDamage: flags.skipDamage });
  if (kind === "json") return jsonLinesReader(limit, (bytes) => decode(schema, bytes, kind, options));
  if (kind === "msgpack") return singleReader(limit, (bytes) => decode(schema, bytes, kind, options));
  return singleReader(limit, (bytes) =>
    decode(schema, bytes, kind, { ...options, checksum: inputChecksum(schema, bytes, flags) }),
  );
}

/** `--checksum` is the output's where that can have one, and is then only a hint about the input. */
function inputChecksum(schema: Schema, bytes: Buffer, flags: ConvertFlags): Checksum | undefined {
  const outputHasOne = flags.frame || isLayout(flags.to);
  const stated = flags.fromChecksum ?? (outputHasOne ? undefined : flags.checksum);
  return stated ?? detectChecksum(schema, bytes, flags.checksum);
}

function hintFor({ code, detail, path }: PacketError, kind: Input["kind"], flags: ConvertFlags): string {
  if (detail.includes("a format that is on")) return '; formats are turned on under "serialization" in the schema';
  if (path !== "") return "";
  if (code === "wrong_packet" && detail.endsWith("no path")) return "; name the packet with --packet";
  const wasGuessed = kind === "msgpack" && flags.from === undefined;
  return wasGuessed && (code === "malformed" || code === "wrong_type") ? "; the input was taken as msgpack" : "";
}

class PacketWriter {
  private count = 0;

  constructor(
    private readonly schema: Schema,
    private readonly flags: ConvertFlags,
  ) {}

  /** Prints the packets in one write. After a fault, that is those before it. */
  async write(values: Iterable<PacketValue>): Promise<void> {
    const parts: Uint8Array[] = [];
    try {
      for (const value of values) parts.push(...this.spell(value));
    } finally {
      await print(Buffer.concat(parts));
    }
  }

  private spell(value: PacketValue): Uint8Array[] {
    const { to, frame } = this.flags;
    const bytes = (frame ? encodeFrame : encode)(this.schema, value, to, this.flags);
    if (frame || to !== "json") return [bytes];
    if (process.stdout.isTTY) return [bytes, NEWLINE];
    // One packet is its exact bytes. Several are lines, so the first is ended only when a second comes.
    this.count++;
    if (this.count === 1) return [bytes];
    return this.count === 2 ? [NEWLINE, bytes, NEWLINE] : [bytes, NEWLINE];
  }
}
