import { createReadStream } from "node:fs";
import {
  BINARY_VERSION,
  CHECKSUM_SIZES,
  CHECKSUMS,
  type Checksum,
  FORMAT_CODES,
  type Format,
  FRAME_PREFIX,
  LAYOUTS,
  nearest,
  type Packet,
  PacketError,
  planStatic,
  type Schema,
} from "@packetsmith/core";
import { UserError } from "../errors.js";
import { unreadable } from "../project.js";

/** Input whose kind is known, and whose bytes have not yet been taken. */
export interface Input {
  readonly kind: Format | "binary" | "frames";
  readonly chunks: AsyncIterable<Uint8Array>;
}

/** Opens a file or standard input. A frame is always known by its first byte; `format` names anything else. */
export async function openInput(file: string | undefined, format: Format | "frames" | undefined): Promise<Input> {
  const fromStdin = file === undefined || file === "-";
  if (fromStdin && process.stdin.isTTY) throw new UserError("name a file, or pipe bytes to standard input", 2);
  const source: AsyncIterableIterator<Uint8Array> = (fromStdin ? process.stdin : createReadStream(file))[
    Symbol.asyncIterator
  ]();
  const first = await source.next().catch((thrown) => Promise.reject(unreadable(file ?? "standard input", thrown)));
  async function* chunks(): AsyncGenerator<Uint8Array> {
    if (!first.done) yield first.value;
    yield* source;
  }
  const lead: number | undefined = first.value?.[0];
  return { kind: lead === FRAME_PREFIX[0] ? "frames" : (format ?? sniff(lead)), chunks: chunks() };
}

/** A packet is a map, and no map in MessagePack starts as JSON or a binary layout does. */
function sniff(lead: number | undefined): Input["kind"] {
  if (lead === BINARY_VERSION) return "binary";
  return lead === undefined || "{[ \t\r\n\xef".includes(String.fromCharCode(lead)) ? "json" : "msgpack";
}

export async function readAll({ chunks }: Input, limit: number): Promise<Buffer> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > limit + CHECKSUM_SIZES.crc32)
      throw new PacketError("limit", { path: "" }, `expected at most ${limit} bytes, found more`);
    parts.push(chunk);
  }
  return Buffer.concat(parts);
}

export function findPacket(schema: Schema, name: string | undefined): Packet | undefined {
  if (name === undefined) return undefined;
  const byName = schema.packets.filter((packet) => packet.name === name);
  const found = schema.packets.find(({ path }) => path === name) ?? (byName.length === 1 ? byName[0] : undefined);
  if (found) return found;
  const meant =
    byName[0]?.path ??
    nearest(
      name,
      schema.packets.map(({ path }) => path),
    );
  throw new UserError(`the schema has no packet ${name}${meant ? `; did you mean ${meant}?` : ""}`, 2);
}

/**
 * A binary header does not announce its checksum, but the packet's size tells how long that is. Gives the kinds of
 * that length, with the packet's own first.
 */
export function checksumsThatFit(schema: Schema, bytes: Buffer): Checksum[] {
  const layout = LAYOUTS.find((each) => FORMAT_CODES[each] === bytes[1]);
  const packet = schema.packets.find(({ id }) => bytes.length >= 6 && id === bytes.readInt32LE(2));
  if (!layout || !packet?.formats.has(layout) || (layout === "tlv" && bytes.length < 10)) return [];
  const size = layout === "tlv" ? 10 + bytes.readUInt32LE(6) : planStatic(packet, layout).size;
  return [...new Set([packet.binaryChecksum, ...CHECKSUMS])].filter(
    (kind) => CHECKSUM_SIZES[kind] === bytes.length - size,
  );
}

export function describeFault({ code, rule, offset, message }: PacketError): string {
  return `${code}${rule && ` (${rule})`}${offset === undefined ? "" : ` at offset ${offset}`}: ${message}`;
}
