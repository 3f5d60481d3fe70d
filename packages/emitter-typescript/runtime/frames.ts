// packetsmith:file frames
// packetsmith:if binary
import { encodeBinary, isLayout, parseBinary } from "./binary.js";
// packetsmith:end
import { ByteWriter } from "./byte_writer.js";
import { CHECKSUMS, type Checksum, checksumSize, findMismatch, type LazyFault, putChecksum } from "./checksums.js";
import {
  type BufferOptions,
  type Codec,
  type Format,
  formatIsOff,
  type ReadOptions,
  Registry,
  type Source,
} from "./codec.js";
import { type ErrorCode, fail, PacketError, wrongType } from "./error.js";
// packetsmith:if json
import { encodeJson, parseJson } from "./json.js";
// packetsmith:end
// packetsmith:if msgpack
import { encodeMsgPack, parseMsgPack } from "./msgpack.js";
// packetsmith:end
import { DEFAULT_LIMITS } from "./settings.js";
// packetsmith:if json
import { encoder } from "./text.js";
// packetsmith:end
import { asBytes } from "./values.js";

/** `auto` verifies a payload's checksum if there is one, `always` also demands one, and `never` ignores it. */
export type VerifyMode = "auto" | "always" | "never";

export interface FrameHeader {
  readonly format: Format;
  readonly checksum: Checksum;
  /** Of the payload, and of the whole frame. */
  readonly length: number;
  readonly size: number;
}

/** The magic and the frame version. */
export const PREFIX = [0xc1, 0x50, 1] as const;
const HEADER_SIZE = 12;
/** In the order of their codes, from 1. */
const FORMATS: readonly Format[] = ["packed", "aligned4", "aligned8", "tlv", "msgpack", "json"];

const writer = new ByteWriter();

export function encodeFrame<Packet>(
  codec: Codec<Packet>,
  packet: Packet,
  format: Format,
  checksum?: Checksum,
  options?: BufferOptions,
): Uint8Array {
  const kind = checksum ?? (codec.frames ?? formatIsOff("frames")).checksum;
  const payload = encodePayload(codec, packet, format, { unchecked: options?.unchecked === true });
  const at = writer.begin().reserve(HEADER_SIZE + payload.length + checksumSize(kind));
  const { output } = writer;
  output.set([...PREFIX, FORMATS.indexOf(format) + 1, CHECKSUMS.indexOf(kind), 0], at);
  writer.view.setUint32(at + 6, payload.length, true);
  const start = putChecksum("crc16", output, at, at + 10);
  output.set(payload, start);
  writer.at = putChecksum(kind, output, start, start + payload.length);
  return writer.finish(options?.into);
}

function encodePayload<Packet>(
  codec: Codec<Packet>,
  packet: Packet,
  format: Format,
  options: BufferOptions,
): Uint8Array {
  // packetsmith:if json
  if (format === "json") return encoder.encode(encodeJson(codec, packet, options));
  // packetsmith:end
  // packetsmith:if msgpack
  if (format === "msgpack") return encodeMsgPack(codec, packet, options);
  // packetsmith:end
  // packetsmith:if binary
  if (isLayout(format)) return encodeBinary(codec, packet, format, "none", options);
  // packetsmith:end
  return formatIsOff(format);
}

function headerFault(code: ErrorCode, expected: string, found: unknown): LazyFault {
  return () => new PacketError(code, `expected ${expected}, found ${found}`);
}

/** The header at `bytes[at..end]`, its fault, or nothing while it is incomplete. */
export function parseHeader(
  bytes: Uint8Array,
  at: number,
  end: number,
  options: ReadOptions | undefined,
): FrameHeader | LazyFault | undefined {
  const byte = (offset: number) => bytes[at + offset] ?? 0;
  for (let offset = 0; offset < PREFIX.length && at + offset < end; offset++) {
    if (byte(offset) !== PREFIX[offset])
      return headerFault("malformed", offset < 2 ? "the frame magic" : "frame version 1", byte(offset));
  }
  if (end - at < HEADER_SIZE) return undefined;
  const mismatch = findMismatch("crc16", bytes, at, at + 10);
  if (mismatch) return mismatch;
  const [format, checksum] = [FORMATS[byte(3) - 1], CHECKSUMS[byte(4)]];
  const length = (byte(6) | (byte(7) << 8) | (byte(8) << 16) | (byte(9) << 24)) >>> 0;
  const { maxPacketBytes } = options?.limits ?? DEFAULT_LIMITS;
  if (byte(5) !== 0) return headerFault("malformed", "a reserved zero", byte(5));
  if (!checksum) return headerFault("malformed", "a checksum code from 0 to 4", byte(4));
  if (!format) return headerFault("wrong_format", "a format from 1 to 6", byte(3));
  if (length > maxPacketBytes) return headerFault("limit", `at most ${maxPacketBytes} bytes`, length);
  return { format, checksum, length, size: HEADER_SIZE + length + checksumSize(checksum) };
}

export function verifyMode(verify: VerifyMode, options: ReadOptions | undefined): VerifyMode {
  if (verify !== "auto" && verify !== "always" && verify !== "never") wrongType("auto, always or never", verify);
  return options?.unchecked ? "never" : verify;
}

export function findPayloadMismatch(
  bytes: Uint8Array,
  at: number,
  header: FrameHeader,
  verify: VerifyMode,
): LazyFault | undefined {
  const start = at + HEADER_SIZE;
  return verify === "never" ? undefined : findMismatch(header.checksum, bytes, start, start + header.length);
}

/** Reads the packet of the frame at `at`, whose checksum is not wrong. */
export function parsePayload<Packet>(
  source: Source<Packet>,
  bytes: Uint8Array,
  at: number,
  { format, checksum, length }: FrameHeader,
  verify: VerifyMode,
  options: ReadOptions | undefined,
): Packet {
  if (verify === "always" && checksum === "none") fail("checksum_missing", "a checksum", "none");
  const packet = parseAs(source, bytes.subarray(at + HEADER_SIZE, at + HEADER_SIZE + length), format, options);
  return "toFrame" in (packet as object) ? packet : formatIsOff("frames");
}

function parseAs<Packet>(
  source: Source<Packet>,
  payload: Uint8Array,
  format: Format,
  options: ReadOptions | undefined,
): Packet {
  // packetsmith:if json
  if (format === "json") return parseJson(source, payload, options);
  // packetsmith:end
  // packetsmith:if msgpack
  if (format === "msgpack") return parseMsgPack(source, payload, options);
  // packetsmith:end
  // packetsmith:if binary
  if (isLayout(format)) {
    if (payload.length > 1 && payload[1] !== FORMATS.indexOf(format) + 1)
      fail("wrong_format", format, `code ${payload[1]}`);
    return parseBinary(source, payload, "none", options);
  }
  // packetsmith:end
  return formatIsOff(format);
}

export function truncated(offset: number, found: number): PacketError {
  const detail = `expected a whole frame at offset ${offset}, found ${found} bytes`;
  return Object.assign(new PacketError("truncated", detail), { offset });
}

/** Reads input that is exactly one frame. */
export function parseFrame<Packet>(
  source: Source<Packet>,
  bytes: Uint8Array,
  verify?: VerifyMode,
  options?: ReadOptions,
): Packet {
  const mode = verifyMode(
    verify ?? (source instanceof Registry ? undefined : source.frames?.verify) ?? "auto",
    options,
  );
  const header = parseHeader(bytes, 0, asBytes(bytes).length, options);
  if (typeof header === "function") throw header();
  if (!header || bytes.length < header.size) throw truncated(0, bytes.length);
  if (bytes.length > header.size) fail("malformed", "the end", `${bytes.length - header.size} more bytes`);
  const mismatch = findPayloadMismatch(bytes, 0, header, mode);
  if (mismatch) throw mismatch();
  return parsePayload(source, bytes, 0, header, mode, options);
}
