// packetsmith:file checksums
import { PacketError, wrongType } from "./error.js";

export type Checksum = "none" | "parity" | "crc16" | "crc32" | "crc32c";

/** In the order of their codes in a frame header. */
export const CHECKSUMS: readonly Checksum[] = ["none", "parity", "crc16", "crc32", "crc32c"];

export function checksumSize(kind: Checksum): number {
  return [0, 1, 2, 4, 4][CHECKSUMS.indexOf(kind)] ?? wrongType(`one of ${CHECKSUMS.join(", ")}`, kind);
}

const tables: Partial<Record<Checksum, Int32Array>> = {};

/** Four tables in a row, each a byte further on, for four bytes a step. CRC-16 is kept with its bytes swapped. */
function buildTables(kind: Checksum): Int32Array {
  const table = new Int32Array(1024);
  const polynomial = kind === "crc32" ? 0xedb88320 : 0x82f63b78;
  for (let byte = 0; byte < 256; byte++) {
    let crc = kind === "crc16" ? byte << 8 : byte;
    for (let bit = 0; bit < 8; bit++) {
      crc = kind === "crc16" ? (crc << 1) ^ (crc & 0x8000 ? 0x11021 : 0) : (crc >>> 1) ^ (crc & 1 ? polynomial : 0);
    }
    table[byte] = kind === "crc16" ? swapBytes(crc) : crc;
  }
  for (let index = 256; index < 1024; index++) {
    const earlier = table[index - 256] ?? 0;
    table[index] = (earlier >>> 8) ^ (table[earlier & 0xff] ?? 0);
  }
  return table;
}

const swapBytes = (value: number) => ((value & 0xff) << 8) | (value >> 8);

/** The checksum of `bytes`. Pass an earlier result as `previous` to go on from it. */
export function computeChecksum(kind: Checksum, bytes: Uint8Array, previous?: number): number {
  return checksumOfRange(kind, bytes, 0, bytes.length, previous);
}

export function checksumOfRange(
  kind: Checksum,
  bytes: Uint8Array,
  start: number,
  end: number,
  previous?: number,
): number {
  if (checksumSize(kind) === 0) return 0;
  if (kind === "parity") return bytes.subarray(start, end).reduce((sum, byte) => sum ^ byte, previous ?? 0);
  tables[kind] ??= buildTables(kind);
  const table = tables[kind];
  let crc = kind === "crc16" ? swapBytes(previous ?? 0xffff) : ~(previous ?? 0);
  let at = start;
  for (; at + 4 <= end; at += 4) {
    crc =
      (table[768 + ((crc ^ (bytes[at] ?? 0)) & 0xff)] ?? 0) ^
      (table[512 + (((crc >>> 8) ^ (bytes[at + 1] ?? 0)) & 0xff)] ?? 0) ^
      (table[256 + (((crc >>> 16) ^ (bytes[at + 2] ?? 0)) & 0xff)] ?? 0) ^
      (table[(crc >>> 24) ^ (bytes[at + 3] ?? 0)] ?? 0);
  }
  for (; at < end; at++) crc = (crc >>> 8) ^ (table[(crc ^ (bytes[at] ?? 0)) & 0xff] ?? 0);
  return kind === "crc16" ? swapBytes(crc) : ~crc >>> 0;
}

/** Stores the checksum of `bytes[start..end]` at `end`, and returns the offset after it. */
export function putChecksum(kind: Checksum, bytes: Uint8Array, start: number, end: number): number {
  const value = checksumOfRange(kind, bytes, start, end);
  let at = end;
  for (let size = checksumSize(kind); size > 0; size--) bytes[at++] = value >>> (8 * size - 8);
  return at;
}

/** A fault that costs little until it is thrown, since a reader that skips damage may meet one at every byte. */
export type LazyFault = () => PacketError;

/** The fault, if the checksum stored at `end` is not that of `bytes[start..end]`. */
export function findMismatch(kind: Checksum, bytes: Uint8Array, start: number, end: number): LazyFault | undefined {
  let expected = 0;
  for (let at = end, stop = end + checksumSize(kind); at < stop; at++) expected = expected * 256 + (bytes[at] ?? 0);
  const actual = checksumOfRange(kind, bytes, start, end);
  if (expected === actual) return undefined;
  const detail = () => `expected ${kind} ${expected.toString(16)}, computed ${actual.toString(16)}`;
  return () => Object.assign(new PacketError("checksum_mismatch", detail()), { expected, actual });
}
