// packetsmith:file binary
import type { ByteWriter } from "./byte_writer.js";
import { type Checksum, checksumSize, findMismatch, putChecksum } from "./checksums.js";
import {
  type BufferOptions,
  type Codec,
  formatIsOff,
  type Layout,
  type ReadOptions,
  Registry,
  type Source,
  wrongPacket,
} from "./codec.js";
import { fail } from "./error.js";
import { checked } from "./validator.js";
import { asBytes } from "./values.js";

/** A packet in one layout. `tlvLayout` and `staticLayout` make these from generated functions. */
export interface LayoutCodec<Packet> {
  /** A writer that is not in use. */
  writer(): ByteWriter;
  write(writer: ByteWriter, packet: Packet): void;
  /** `bytes` has a sound header, and no checksum. */
  read(bytes: Uint8Array, options: ReadOptions | undefined): Packet;
}

/** In the order of their codes, from 1. */
const LAYOUTS: readonly Layout[] = ["packed", "aligned4", "aligned8", "tlv"];
const VERSION = 3;
const HEADER_SIZE = 6;

export function isLayout(format: string): format is Layout {
  return LAYOUTS.includes(format as Layout);
}

export function encodeBinary<Packet>(
  codec: Codec<Packet>,
  packet: Packet,
  layout: Layout,
  checksum?: Checksum,
  options?: BufferOptions,
): Uint8Array {
  const chosen = (isLayout(layout) ? codec.layouts?.[layout] : undefined) ?? formatIsOff(layout);
  const kind = checksum ?? codec.binaryChecksum ?? "none";
  checked(codec, packet, options);
  const writer = chosen.writer().begin();
  try {
    chosen.write(writer, packet);
    writer.checkPacketSize(writer.size);
    if (kind !== "none") {
      const end = writer.reserve(0);
      writer.at = putChecksum(kind, writer.output, writer.start, end);
    }
    return writer.finish(options?.into);
  } finally {
    writer.busy = false;
  }
}

export function parseBinary<Packet>(
  source: Source<Packet>,
  bytes: Uint8Array,
  checksum?: Checksum,
  options?: ReadOptions,
): Packet {
  const kind = checksum ?? (source instanceof Registry ? undefined : source.binaryChecksum) ?? "none";
  const size = asBytes(bytes).length - (kind === "none" ? 0 : checksumSize(kind));
  if (size < HEADER_SIZE) fail("malformed", "a binary packet", `only ${bytes.length} bytes`);
  const mismatch = kind === "none" || options?.unchecked ? undefined : findMismatch(kind, bytes, 0, size);
  if (mismatch) throw mismatch();
  if (bytes[0] !== VERSION) fail("malformed", `version ${VERSION}`, bytes[0]);

  const layout = LAYOUTS[(bytes[1] ?? 0) - 1] ?? formatIsOff(`code ${bytes[1]}`);
  const id = (bytes[2] ?? 0) | ((bytes[3] ?? 0) << 8) | ((bytes[4] ?? 0) << 16) | ((bytes[5] ?? 0) << 24);
  if (source instanceof Registry && !source.codecs.some((each) => each.layouts?.[layout])) formatIsOff(layout);
  const codec = source instanceof Registry ? source.find(id) : source;
  const chosen = codec.layouts?.[layout] ?? formatIsOff(layout);
  if (id !== codec.id) wrongPacket(`id ${codec.id}`, id);
  const packet = chosen.read(kind === "none" ? bytes : bytes.subarray(0, size), options);
  return checked(codec, packet, options, options?.limits?.maxDepth);
}
