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
  type StreamEvent,
} from "@packetsmith/core";
import { detectChecksum } from "../convert/checksum.js";
import { findPacket, type Input, openInput, readAll } from "../convert/input.js";
import { listingOf } from "../convert/listing.js";
import { print } from "../convert/terminal.js";
import { reasonOf, UserError } from "../errors.js";
import { DEFAULT_CONFIG, loadProject, soundSchema } from "../project.js";

export interface InspectFlags {
  readonly config?: string;
  readonly from?: Format | "frames";
  readonly packet?: string;
  readonly checksum?: Checksum;
}

export async function runInspect(file: string | undefined, flags: InspectFlags): Promise<number> {
  const hasSchema = flags.config !== undefined || existsSync(DEFAULT_CONFIG);
  const schema = hasSchema ? soundSchema(loadProject(flags.config)) : undefined;
  const input = await openInput(file, flags.from);
  if (!schema) return inspectWithoutSchema(input);
  const packet = findPacket(schema, flags.packet);
  const { kind } = input;
  if (kind === "frames") return inspectStream(schema, input, packet);

  const bytes = await readAll(input, schema.limits.maxPacketBytes);
  const checksum = flags.checksum ?? detectChecksum(schema, bytes);
  const spans: Span[] = [];
  const fault = faultOf(() => decode(schema, bytes, kind, { packet, checksum, trace: (span) => spans.push(span) }));
  await print(listingOf(bytes, 0, spans, fault));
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
  const spans: Span[] = [];
  const decoder = new FrameDecoder(schema, { packet, trace: (span) => spans.push(span) });
  /** What has been read and not yet listed, from `offset` on. */
  let pending: Uint8Array[] = [];
  let offset = 0;

  /** Lists the next `size` bytes, or all that are left. */
  function list(size: number | undefined, fault?: PacketError): string {
    const bytes = pending.length === 1 && pending[0] ? pending[0] : Buffer.concat(pending);
    const listing = listingOf(bytes.subarray(0, size), offset, spans.splice(0), fault);
    pending = [bytes.subarray(size)];
    offset += size ?? 0;
    return `${listing}\n`;
  }

  async function listAll(events: Iterable<StreamEvent>): Promise<boolean> {
    const listings: string[] = [];
    const fault = faultOf(() => {
      for (const { segment } of events) listings.push(list(segment.size));
    });
    if (fault) listings.push(list(undefined, fault));
    await print(listings.join(""));
    return !fault;
  }

  for await (const chunk of input.chunks) {
    pending.push(chunk);
    if (!(await listAll(decoder.push(chunk)))) return 1;
  }
  return (await listAll(decoder.finish())) ? 0 : 1;
}

/** MessagePack and JSON describe themselves, so a stock decoder can show them. */
async function inspectWithoutSchema(input: Input): Promise<number> {
  if (input.kind !== "msgpack" && input.kind !== "json") {
    throw new UserError("frames and binary layouts can be read only with their schema; name it with --config", 2);
  }
  const bytes = await readAll(input, DEFAULT_LIMITS.maxPacketBytes);
  await print(listingOf(bytes, 0, []));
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
