import {
  CHECKSUM_SIZES,
  CHECKSUMS,
  type Checksum,
  FORMAT_CODES,
  FORMATS,
  type Format,
  type VerifyMode,
} from "../ir/formats.js";
import type { Schema } from "../ir/schema.js";
import { concatBytes, littleEndian } from "../plan/bytes.js";
import { appendChecksum, findChecksumFault } from "./checksums.js";
import { decode, encode, formatIsOff, type ReadOptions, type WriteOptions } from "./codec.js";
import { Cursor } from "./cursor.js";
import { type ErrorCode, PacketError } from "./error.js";
import type { PacketValue } from "./value.js";

/** The magic and the frame version. */
export const FRAME_PREFIX: readonly number[] = [0xc1, 0x50, 1];
export const FRAME_HEADER_SIZE = 12;

export interface FrameHeader {
  readonly format: Format;
  readonly checksum: Checksum;
  /** Of the whole frame. */
  readonly size: number;
}

export interface FrameReadOptions extends Omit<ReadOptions, "checksum"> {
  readonly verify?: VerifyMode;
}

/** Frames bytes that are already a packet. */
export function wrapFrame(payload: Uint8Array, format: Format, checksum: Checksum): Uint8Array {
  const header = [
    ...FRAME_PREFIX,
    FORMAT_CODES[format],
    CHECKSUMS.indexOf(checksum),
    0,
    ...littleEndian(payload.length, 4),
  ];
  return concatBytes([appendChecksum("crc16", Uint8Array.from(header)), appendChecksum(checksum, payload)]);
}

export function encodeFrame(
  schema: Schema,
  value: PacketValue,
  format: Format,
  options: WriteOptions = {},
): Uint8Array {
  if (!value.packet.frames) throw formatIsOff("frames", value.packet);
  const payload = encode(schema, value, format, { ...options, checksum: "none" });
  return wrapFrame(payload, format, options.checksum ?? value.packet.frameChecksum);
}

/** The header that starts `bytes`, its fault, or nothing while it is incomplete. They start at `offset` in the input. */
export function parseFrameHeader(
  bytes: Uint8Array,
  maxPayload: number,
  offset = 0,
): FrameHeader | PacketError | undefined {
  const fault = (code: ErrorCode, at: number, expected: string, found: number | undefined = bytes[at]) =>
    new PacketError(code, { path: "", offset: offset + at }, `expected ${expected}, found ${found}`);
  const stray = FRAME_PREFIX.findIndex((byte, index) => index < bytes.length && bytes[index] !== byte);
  if (stray >= 0) return fault("malformed", stray, stray < 2 ? "the frame magic c1 50" : "frame version 1");
  if (bytes.length < FRAME_HEADER_SIZE) return undefined;
  const damage = findChecksumFault("crc16", bytes.subarray(0, FRAME_HEADER_SIZE), offset);
  if (damage) return damage;

  const format = FORMATS.find((each) => FORMAT_CODES[each] === bytes[3]);
  const checksum = CHECKSUMS[bytes[4] ?? 0];
  const length = Number(new Cursor(bytes, 6).littleEndian(4));
  if (bytes[5] !== 0) return fault("malformed", 5, "a reserved zero");
  if (!checksum) return fault("malformed", 4, "a checksum code from 0 to 4");
  if (!format) return fault("wrong_format", 3, "a format from 1 to 6");
  if (length > maxPayload) return fault("limit", 6, `at most ${maxPayload} bytes`, length);
  return { format, checksum, size: FRAME_HEADER_SIZE + length + CHECKSUM_SIZES[checksum] };
}

export function findPayloadFault(
  frame: Uint8Array,
  { checksum }: FrameHeader,
  options: FrameReadOptions,
  offset = 0,
): PacketError | undefined {
  const verify = options.unchecked ? "never" : (options.verify ?? options.packet?.verify ?? "auto");
  if (verify === "always" && checksum === "none") {
    return new PacketError("checksum_missing", { path: "", offset: offset + 4 }, "expected a checksum, found none");
  }
  if (verify === "never") return undefined;
  return findChecksumFault(checksum, frame.subarray(FRAME_HEADER_SIZE), offset + FRAME_HEADER_SIZE);
}

/** Reads the packet in a frame that has been verified. Offsets in spans and errors count from the input's start. */
export function decodePayload(
  schema: Schema,
  frame: Uint8Array,
  header: FrameHeader,
  options: FrameReadOptions,
  offset = 0,
): PacketValue {
  const { format, checksum, size } = header;
  const { trace } = options;
  const [start, end] = [offset + FRAME_HEADER_SIZE, offset + size - CHECKSUM_SIZES[checksum]];
  trace?.({
    start: offset,
    end: start,
    path: "",
    note: `frame header: ${format}, ${end - start} bytes, checksum ${checksum}`,
  });
  if (checksum !== "none") trace?.({ start: end, end: offset + size, path: "", note: checksum });
  try {
    const value = decode(schema, frame.subarray(FRAME_HEADER_SIZE, end - offset), format, {
      ...options,
      checksum: "none",
      trace: trace && ((span) => trace({ ...span, start: span.start + start, end: span.end + start })),
    });
    if (!value.packet.frames) throw formatIsOff("frames", value.packet);
    return value;
  } catch (thrown) {
    if (thrown instanceof PacketError && thrown.offset !== undefined) thrown.offset += start;
    throw thrown;
  }
}

export function cutFrame(offset: number, found: number): PacketError {
  return new PacketError(
    "truncated",
    { path: "", offset },
    `expected a whole frame at offset ${offset}, found ${found} bytes`,
  );
}

/** Reads input that is exactly one frame. */
export function decodeFrame(schema: Schema, bytes: Uint8Array, options: FrameReadOptions = {}): PacketValue {
  if (options.packet?.frames === false) throw formatIsOff("frames", options.packet);
  const header = parseFrameHeader(bytes, (options.limits ?? schema.limits).maxPacketBytes);
  if (header instanceof PacketError) throw header;
  if (!header || bytes.length < header.size) throw cutFrame(0, bytes.length);
  new Cursor(bytes, header.size).expectEnd();
  const fault = findPayloadFault(bytes, header, options);
  if (fault) throw fault;
  return decodePayload(schema, bytes, header, options);
}
