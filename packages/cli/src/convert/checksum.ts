import {
  appendChecksum,
  BINARY_HEADER_SIZE,
  CHECKSUM_SIZES,
  CHECKSUMS,
  type Checksum,
  FORMAT_CODES,
  LAYOUTS,
  planStatic,
  type Schema,
} from "@packetsmith/core";

const TLV_BODY_AT = BINARY_HEADER_SIZE + 4;

/**
 * A binary header does not announce its checksum, but the packet's size tells how long that is. Of the kinds of that
 * length, gives the one that the bytes bear out, or else the one to report damage against: `hint` or the packet's own.
 */
export function detectChecksum(schema: Schema, bytes: Buffer, hint?: Checksum): Checksum | undefined {
  const layout = LAYOUTS.find((each) => FORMAT_CODES[each] === bytes[1]);
  if (!layout || bytes.length < (layout === "tlv" ? TLV_BODY_AT : BINARY_HEADER_SIZE)) return hint;
  const packet = schema.packets.find(({ id }) => id === bytes.readInt32LE(2));
  if (!packet?.formats.has(layout)) return hint;

  const size =
    layout === "tlv" ? TLV_BODY_AT + bytes.readUInt32LE(BINARY_HEADER_SIZE) : planStatic(packet, layout).size;
  const likeliestFirst = new Set([hint ?? packet.binaryChecksum, packet.binaryChecksum, ...CHECKSUMS]);
  const fitting = [...likeliestFirst].filter((kind) => size + CHECKSUM_SIZES[kind] === bytes.length);
  return fitting.find((kind) => bytes.equals(appendChecksum(kind, bytes.subarray(0, size)))) ?? fitting[0] ?? hint;
}
