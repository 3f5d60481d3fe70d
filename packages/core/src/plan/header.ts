import { FORMAT_CODES, type Layout } from "../ir/formats.js";
import type { Packet } from "../ir/schema.js";
import { littleEndian } from "./bytes.js";

export const BINARY_VERSION = 3;
export const BINARY_HEADER_SIZE = 6;

export function binaryHeader(packet: Packet, layout: Layout): Uint8Array {
  return Uint8Array.of(BINARY_VERSION, FORMAT_CODES[layout], ...littleEndian(packet.id, 4));
}
