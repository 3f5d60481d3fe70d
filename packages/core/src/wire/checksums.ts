import { CHECKSUM_SIZES, type Checksum } from "../ir/formats.js";
import { bigEndian, concatBytes } from "../plan/bytes.js";
import { PacketError } from "./error.js";

function buildTable(first: (byte: number) => number, step: (crc: number) => number): readonly number[] {
  return Array.from({ length: 256 }, (_, byte) => {
    let crc = first(byte);
    for (let bit = 0; bit < 8; bit++) crc = step(crc);
    return crc >>> 0;
  });
}

const reflected = (polynomial: number) => buildTable(Number, (crc) => (crc >>> 1) ^ (crc & 1 ? polynomial : 0));

/** The byte-at-a-time tables. */
export const CRC_TABLES: Readonly<Record<"crc16" | "crc32" | "crc32c", readonly number[]>> = {
  crc16: buildTable(
    (byte) => byte << 8,
    (crc) => ((crc << 1) ^ (crc & 0x8000 ? 0x1021 : 0)) & 0xffff,
  ),
  crc32: reflected(0xedb88320),
  crc32c: reflected(0x82f63b78),
};

export function computeChecksum(kind: Checksum, bytes: Uint8Array): number {
  if (kind === "none") return 0;
  if (kind === "parity") return bytes.reduce((sum, byte) => sum ^ byte, 0);
  const table = CRC_TABLES[kind];
  if (kind === "crc16")
    return bytes.reduce((crc, byte) => ((crc << 8) & 0xffff) ^ (table[(crc >> 8) ^ byte] ?? 0), 0xffff);
  return ~bytes.reduce((crc, byte) => (crc >>> 8) ^ (table[(crc ^ byte) & 0xff] ?? 0), -1) >>> 0;
}

export function appendChecksum(kind: Checksum, bytes: Uint8Array): Uint8Array {
  return concatBytes([bytes, bigEndian(computeChecksum(kind, bytes), CHECKSUM_SIZES[kind])]);
}

/** The fault, if the checksum that ends `bytes` is wrong. They start at `offset` in the input. */
export function findChecksumFault(kind: Checksum, bytes: Uint8Array, offset: number): PacketError | undefined {
  const size = CHECKSUM_SIZES[kind];
  const end = bytes.length - size;
  const stored = bytes.subarray(end).reduce((sum, byte) => sum * 256 + byte, 0);
  const actual = computeChecksum(kind, bytes.subarray(0, end));
  if (stored === actual) return undefined;
  const hex = (value: number) => value.toString(16).padStart(size * 2, "0");
  const detail = `expected ${kind} ${hex(stored)}, computed ${hex(actual)}`;
  return new PacketError("checksum_mismatch", { path: "", offset: offset + end }, detail);
}
