import { createReadStream } from "node:fs";
import {
  BINARY_VERSION,
  CHECKSUM_SIZES,
  type Format,
  FRAME_PREFIX,
  nearest,
  type Packet,
  PacketError,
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
  const name = fromStdin ? "standard input" : file;
  const source = readChunks(fromStdin ? process.stdin : createReadStream(file), name);
  const { value: first } = await source.next();
  async function* chunks(): AsyncGenerator<Uint8Array> {
    if (first) yield first;
    yield* source;
  }
  const isFramed = format === "frames" || first?.[0] === FRAME_PREFIX[0];
  if (isFramed) return { kind: "frames", chunks: chunks() };
  if (!first) throw new UserError(`${name} is empty`);
  if (isUtf16(first))
    throw new UserError(`${name} is UTF-16 text, as Windows PowerShell's > writes it; save it as UTF-8`);
  return { kind: format ?? sniff(first[0] ?? 0), chunks: chunks() };
}

async function* readChunks(stream: AsyncIterable<Uint8Array>, name: string): AsyncGenerator<Uint8Array, undefined> {
  try {
    yield* stream;
  } catch (thrown) {
    throw unreadable(name, thrown);
  }
}

function isUtf16([first, second]: Uint8Array): boolean {
  return (first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff);
}

/** A packet is a map, and no map in MessagePack starts as JSON or a binary layout does. */
function sniff(lead: number): Input["kind"] {
  if (lead === BINARY_VERSION) return "binary";
  return "{[ \t\r\n\xef".includes(String.fromCharCode(lead)) ? "json" : "msgpack";
}

/** Gathers the chunks of one packet, and refuses more than a packet can be. */
export class PacketBuffer {
  private parts: Uint8Array[] = [];
  private size = 0;

  constructor(private readonly limit: number) {}

  add(chunk: Uint8Array): void {
    this.size += chunk.length;
    if (this.size > this.limit + CHECKSUM_SIZES.crc32) {
      throw new PacketError("limit", { path: "" }, `expected at most ${this.limit} bytes, found more`);
    }
    this.parts.push(chunk);
  }

  take(): Buffer {
    const bytes = Buffer.concat(this.parts);
    this.parts = [];
    this.size = 0;
    return bytes;
  }
}

export async function readAll({ chunks }: Input, limit: number): Promise<Buffer> {
  const buffer = new PacketBuffer(limit);
  for await (const chunk of chunks) buffer.add(chunk);
  return buffer.take();
}

export function findPacket(schema: Schema, name: string | undefined): Packet | undefined {
  if (name === undefined) return undefined;
  const byName = schema.packets.filter((packet) => packet.name === name);
  const found = schema.packets.find(({ path }) => path === name) ?? (byName.length === 1 ? byName[0] : undefined);
  if (found) return found;
  const paths = (packets: readonly Packet[]) => packets.map(({ path }) => path);
  if (byName.length > 1) throw new UserError(`${name} may be ${paths(byName).join(" or ")}; give its path`, 2);
  const meant = nearest(name, [...paths(schema.packets), ...schema.packets.map((packet) => packet.name)]);
  throw new UserError(`the schema has no packet ${name}${meant ? `; did you mean ${meant}?` : ""}`, 2);
}
