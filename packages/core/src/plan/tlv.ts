import type { Field, Packet } from "../ir/schema.js";
import { isCollection, isScalar, scalarSize, type Type } from "../ir/types.js";
import { varint } from "./bytes.js";
import { byCycle } from "./components.js";
import { childrenOf, isRecursive } from "./graph.js";
import { BINARY_HEADER_SIZE, binaryHeader } from "./header.js";
import { memoize } from "./memoize.js";

export interface TlvPlan {
  /** The binary header. The uint32 body length follows it. */
  readonly header: Uint8Array;
  /** The packet id as a varint, which starts its content in a union. */
  readonly unionTag: Uint8Array;
  readonly fields: readonly TlvField[];
  /** The most that a valid packet takes, without a checksum. Absent when nothing bounds it below 2 GiB. */
  readonly maxSize?: number;
}

export interface TlvField {
  readonly field: Field;
  /** `id << 3 | kind`, below 2^32. Scalars are kind 0, and everything else has a length and is kind 1. */
  readonly tag: number;
  readonly tagBytes: Uint8Array;
  /** A list or map that is left out when empty, and so reads as empty and is never `missing`. */
  readonly omitWhenEmpty: boolean;
}

export const planTlv: (packet: Packet) => TlvPlan = memoize((packet: Packet) => {
  const maxSize = BINARY_HEADER_SIZE + 4 + maxBodySize(packet);
  return {
    header: binaryHeader(packet, "tlv"),
    unionTag: unionTag(packet),
    fields: packet.fields.map(planField),
    maxSize: maxSize < 2 ** 31 ? maxSize : undefined,
  };
});

function unionTag(packet: Packet): Uint8Array {
  return varint(packet.id >>> 0);
}

function planField(field: Field): TlvField {
  const tag = field.id * 8 + (isScalar(field.type) ? 0 : 1);
  return {
    field,
    tag,
    tagBytes: varint(tag),
    omitWhenEmpty: isCollection(field.type) && field.presence !== "optional",
  };
}

/** Inner packets are measured first, so a long chain of them takes no recursion. */
const maxBodySize: (packet: Packet) => number = byCycle(childrenOf, ([packet]) => {
  if (!packet || isRecursive(packet)) return Infinity;
  return packet.fields.reduce((sum, field) => sum + planField(field).tagBytes.length + maxValueSize(field.type), 0);
});

function maxValueSize(type: Type): number {
  if (isScalar(type)) return type.kind === "bool" ? 1 : Math.ceil((scalarSize(type) * 8) / 7);
  return withVarint(maxContentSize(type));
}

function maxContentSize(type: Type): number {
  switch (type.kind) {
    case "string":
    case "bytes":
      return type.fixedCapacity ?? Infinity;
    case "datetime_offset":
      return 10 + 3;
    case "list":
    case "map": {
      if (type.fixedCapacity === undefined) return Infinity;
      const entry = (type.kind === "map" ? maxValueSize(type.key) : 0) + maxValueSize(type.item);
      return varint(type.fixedCapacity).length + (type.fixedCapacity === 0 ? 0 : type.fixedCapacity * entry);
    }
    case "packet":
      return maxBodySize(type.packet);
    case "union":
      return Math.max(...type.union.members.map((member) => unionTag(member).length + maxBodySize(member)));
    default:
      return Infinity;
  }
}

function withVarint(size: number): number {
  return Number.isFinite(size) ? size + varint(size).length : size;
}
