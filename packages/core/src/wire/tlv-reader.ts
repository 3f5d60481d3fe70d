import type { Packet } from "../ir/schema.js";
import { describeType, isScalar, type ListType, type MapType, type ScalarType, type Type } from "../ir/types.js";
import { planTlv } from "../plan/tlv.js";
import { offsetDatetimeFromBits, runFromBytes, scalarFromBits, signedFromBits } from "./binary-values.js";
import type { Cursor } from "./cursor.js";
import { elementPath, fieldPath, PacketError, type Place } from "./error.js";
import { KeyedReader } from "./keyed-reader.js";
import { parseMsgPack } from "./msgpack.js";
import { completePacket, findPacket, type Reading } from "./reading.js";
import { type MapKey, type MapValue, type PacketValue, type Value, zeroValue } from "./value.js";

export class TlvReader {
  constructor(private readonly reading: Reading) {}

  /** Reads what follows the header. */
  root(packet: Packet, cursor: Cursor): PacketValue {
    const start = cursor.offset;
    const length = Number(cursor.littleEndian(4));
    this.reading.trace({ start, end: cursor.offset, path: "", note: `body of ${length} bytes` });
    if (length !== cursor.remaining)
      throw cursor.malformed(`expected a body of ${length} bytes, found ${cursor.remaining}`, start);
    return this.packet(packet, cursor, "", 0);
  }

  private packet(packet: Packet, cursor: Cursor, path: string, depth: number): PacketValue {
    const start = cursor.offset;
    const inner = this.reading.bounds.enter(depth, { path, offset: start });
    const plan = planTlv(packet);
    const fields = new Map<string, Value>();
    for (const { field, omitWhenEmpty } of plan.fields)
      if (omitWhenEmpty) fields.set(field.name, zeroValue(field.type));

    while (cursor.remaining > 0) {
      const offset = cursor.offset;
      const tag = structural(cursor);
      const [id, kind] = [tag >> 3n, Number(tag & 7n)];
      if (kind > 1) throw cursor.malformed(`expected kind 0 or 1, found ${kind}`, offset);
      const field = packet.fields.find((candidate) => BigInt(candidate.id) === id);
      const place = { path: fieldPath(path, field?.name ?? `#${id}`), offset };
      if (!field) {
        this.skip(kind, cursor, place);
        continue;
      }
      if ((kind === 0) !== isScalar(field.type)) {
        throw new PacketError("wrong_type", place, `expected ${describeType(field.type)}, found kind ${kind}`);
      }
      const value = this.element(field.type, cursor, place.path, inner);
      if (value === null && field.presence === "optional") fields.delete(field.name);
      else fields.set(field.name, value);
    }
    return completePacket(packet, fields, { path, offset: start });
  }

  private skip(kind: number, cursor: Cursor, place: Required<Place>): void {
    if (this.reading.schema.rejectUnknownFields) throw new PacketError("unknown_field", place, "no such field");
    const value = structural(cursor);
    if (kind === 1) cursor.take(Number(value));
    this.reading.trace({ start: place.offset, end: cursor.offset, path: place.path, note: "unknown, skipped" });
  }

  private element(type: Type, cursor: Cursor, path: string, depth: number): Value {
    const place = { path, offset: cursor.offset };
    const value = isScalar(type)
      ? scalarFromBits(type, readVarint(cursor), this.reading.bounds, place)
      : this.content(type, cursor.slice(Number(structural(cursor))), place, depth);
    if (isScalar(type) || ["string", "bytes", "datetime_offset"].includes(type.kind)) {
      this.reading.trace({ start: place.offset, end: cursor.offset, path, value, type });
    }
    return value;
  }

  private content(type: Exclude<Type, ScalarType>, cursor: Cursor, place: Place, depth: number): Value {
    const { bounds } = this.reading;
    switch (type.kind) {
      case "string":
      case "bytes":
        return runFromBytes(type, cursor.take(cursor.remaining), bounds, place);
      case "datetime_offset": {
        const value = offsetDatetimeFromBits(readVarint(cursor), readVarint(cursor), place);
        cursor.expectEnd();
        return value;
      }
      case "any":
        return new KeyedReader(this.reading, "msgpack").value(type, parseMsgPack(cursor, bounds, depth), place.path);
      case "list":
      case "map":
        return this.collection(type, cursor, place, bounds.enter(depth, place));
      case "packet":
        return this.packet(type.packet, cursor, place.path, depth);
      case "union": {
        const id = Number(signedFromBits(readVarint(cursor), 32, "a packet id", place));
        return this.packet(findPacket(type.union.members, id, place), cursor, place.path, depth);
      }
    }
  }

  private collection(type: ListType | MapType, cursor: Cursor, place: Place, depth: number): Value {
    const start = cursor.offset;
    const count = Number(structural(cursor));
    this.reading.trace({ start, end: cursor.offset, path: place.path, note: `count ${count}` });
    this.reading.bounds.length(type, count, place);
    const entries: MapValue = new Map();
    for (let index = 0; index < count; index++) {
      const key = type.kind === "map" ? (this.element(type.key, cursor, place.path, depth) as MapKey) : BigInt(index);
      entries.set(key, this.element(type.item, cursor, elementPath(place.path, key), depth));
    }
    cursor.expectEnd();
    return type.kind === "map" ? entries : [...entries.values()];
  }
}

/** Up to ten bytes, and so up to 70 bits: the caller knows how many it can hold. */
function readVarint(cursor: Cursor): bigint {
  let value = 0n;
  for (let shift = 0n; shift < 70n; shift += 7n) {
    const byte = cursor.byte();
    value |= BigInt(byte & 0x7f) << shift;
    if (byte < 0x80) return value;
  }
  throw cursor.malformed("expected a varint of at most 10 bytes", cursor.offset - 10);
}

/** A tag, a length, a count or a skipped value. */
function structural(cursor: Cursor): bigint {
  const start = cursor.offset;
  const value = readVarint(cursor);
  if (value >> 64n !== 0n) throw cursor.malformed("expected a varint of at most 64 bits", start);
  return value;
}
