import { existsSync } from "node:fs";
import { inspect } from "node:util";
import { decodeMulti } from "@msgpack/msgpack";
import {
  type Checksum,
  DEFAULT_LIMITS,
  decode,
  type Format,
  FrameDecoder,
  type Packet,
  PacketError,
  type Schema,
  type Span,
} from "@packetsmith/core";
import { checksumsThatFit, findPacket, type Input, openInput, readAll } from "../convert/input.js";
import { printListing } from "../convert/listing.js";
import { reasonOf, UserError } from "../errors.js";
import { DEFAULT_CONFIG, loadProject, soundSchema } from "../project.js";

export interface InspectFlags {
  readonly config?: string;
  readonly from?: Format | "frames";
  readonly packet?: string;
  readonly checksum?: Checksum;
}

export async function runInspect(file: string | undefined, flags: InspectFlags): Promise<number> {
  const schema =
    flags.config !== undefined || existsSync(DEFAULT_CONFIG) ? soundSchema(loadProject(flags.config)) : undefined;
  const input = await openInput(file, flags.from);
  if (!schema) return inspectWithoutSchema(input);
  const packet = findPacket(schema, flags.packet);
  if (input.kind === "frames") return inspectStream(schema, input, packet);

  const format = input.kind;
  const bytes = await readAll(input, schema.limits.maxPacketBytes);
  const attempt = (checksum: Checksum | undefined) => {
    const spans: Span[] = [];
    return {
      spans,
      fault: faultOf(() => decode(schema, bytes, format, { packet, checksum, trace: (span) => spans.push(span) })),
    };
  };
  const attempts = (flags.checksum ? [flags.checksum] : checksumsThatFit(schema, bytes)).map(attempt);
  const { spans, fault } =
    attempts.find((each) => each.fault?.code !== "checksum_mismatch") ?? attempts[0] ?? attempt(undefined);
  console.log(printListing(bytes, 0, spans, fault).join("\n"));
  return fault ? 1 : 0;
}

function faultOf(read: () => unknown): PacketError | undefined {
  try {
    read();
    return undefined;
  } catch (thrown) {
    if (thrown instanceof PacketError) return thrown;
    throw thrown;
  }
}

async function inspectStream(schema: Schema, input: Input, packet: Packet | undefined): Promise<number> {
  let spans: Span[] = [];
  /** What has been read and not yet listed, from `offset` on. */
  let pending: Uint8Array[] = [];
  let offset = 0;
  const list = (size: number | undefined, fault?: PacketError) => {
    const bytes = pending.length === 1 && pending[0] ? pending[0] : Buffer.concat(pending);
    console.log(`${printListing(bytes.subarray(0, size), offset, spans, fault).join("\n")}\n`);
    [spans, pending, offset] = [[], [bytes.subarray(size)], offset + (size ?? 0)];
  };
  const decoder = new FrameDecoder(schema, { packet, trace: (span) => spans.push(span) });
  let fault: PacketError | undefined;
  for await (const chunk of input.chunks) {
    pending.push(chunk);
    fault = faultOf(() => {
      for (const { segment } of decoder.push(chunk)) list(segment.size);
    });
    if (fault) break;
  }
  fault ??= faultOf(() => [...decoder.finish()]);
  if (fault) list(undefined, fault);
  return fault ? 1 : 0;
}

/** MessagePack and JSON describe themselves, so a stock decoder can show them. */
async function inspectWithoutSchema(input: Input): Promise<number> {
  if (input.kind !== "msgpack" && input.kind !== "json") {
    throw new UserError("frames and binary layouts can be read only with their schema; name it with --config", 2);
  }
  const bytes = await readAll(input, DEFAULT_LIMITS.maxPacketBytes);
  console.log(printListing(bytes, 0, []).join("\n"));
  try {
    const values =
      input.kind === "json"
        ? [JSON.parse(new TextDecoder().decode(bytes))]
        : [...decodeMulti(new Uint8Array(bytes), { useBigInt64: true })];
    if (values.length === 0) throw new RangeError("it ends inside a value");
    for (const value of values) console.log(inspect(value, { depth: DEFAULT_LIMITS.maxDepth }));
    return 0;
  } catch (thrown) {
    throw new UserError(`this is not ${input.kind}: ${reasonOf(thrown)}. With --config, the fault's offset is shown.`);
  }
}
