import { type AnyType, describeType, STRING, type Type } from "../ir/types.js";
import { packetsOf } from "../plan/graph.js";
import { type Bounds, checkFloat, checkInstant, checkOffsetDatetime, checkTime } from "./bounds.js";
import { elementPath, fieldPath, PacketError } from "./error.js";
import { missingField } from "./validate.js";
import { type MapKey, normalizeNumber, type PacketValue, sortedEntries, type Value, zeroValue } from "./value.js";

/**
 * Readies a packet for any format's writer: types and bounds are checked, zero values filled in, numbers
 * normalised and map entries sorted. What remains for the writers is to spell it.
 */
export function preparePacket({ packet, fields }: PacketValue, bounds: Bounds, path = "", depth = 0): PacketValue {
  const inner = bounds.enter(depth, { path });
  const prepared = new Map<string, Value>();
  for (const { name, type, presence } of packet.fields) {
    const given = fields.get(name);
    const value = given === undefined && presence === "defaulted" ? zeroValue(type) : given;
    if (value === undefined && presence === "required") throw missingField(fieldPath(path, name));
    if (value === undefined || (value === null && presence === "optional")) continue;
    prepared.set(name, prepare(type, value, bounds, fieldPath(path, name), inner));
  }
  return { packet, fields: prepared };
}

function prepare(type: Type, value: Value, bounds: Bounds, path: string, depth: number): Value {
  const place = { path };
  if (type.kind === "any") {
    if (typeof value === "bigint" || typeof value === "number") return normalizeNumber(value);
    return value === null ? null : prepare(dynamicType(type, value), value, bounds, path, depth);
  }
  if (typeof value === "boolean") {
    if (type.kind === "bool") return value;
  } else if (typeof value === "bigint") {
    if (type.kind === "int") return bounds.integer(type, value, place);
    if (type.kind === "datetime") return checkInstant(value, place);
    if (type.kind === "time") return checkTime(value, place);
  } else if (typeof value === "number") {
    if (type.kind === "float") return checkFloat(value, type.bits, place);
  } else if (typeof value === "string") {
    if (type.kind === "string" && value.isWellFormed()) return bounds.string(type, value, place);
    if (type.kind === "enum" && type.enum.members.some(({ name }) => name === value)) return value;
    if (type.kind === "enum")
      throw new PacketError("unknown_enum", place, `expected a ${type.enum.name}, found "${value}"`);
  } else if (value instanceof Uint8Array && type.kind === "bytes") {
    bounds.length(type, value.length, place);
    return value;
  } else if (Array.isArray(value) && type.kind === "list") {
    bounds.length(type, value.length, place);
    const inner = bounds.enter(depth, place);
    return value.map((item, index) => prepare(type.item, item, bounds, elementPath(path, index), inner));
  } else if (value instanceof Map && type.kind === "map") {
    bounds.length(type, value.size, place);
    const inner = bounds.enter(depth, place);
    const entries = [...value].map(([key, item]): [MapKey, Value] => [
      prepare(type.key, type.embedded ? String(key) : key, bounds, path, inner) as MapKey,
      prepare(type.item, item, bounds, elementPath(path, key), inner),
    ]);
    return new Map(sortedEntries(new Map(entries)));
  } else if (value !== null && "micros" in value && type.kind === "datetime_offset") {
    return checkOffsetDatetime(value, place);
  } else if (value !== null && "packet" in value && packetsOf(type).includes(value.packet)) {
    return preparePacket(value, bounds, path, depth);
  }
  throw new PacketError(
    "wrong_type",
    place,
    `expected ${describeType(type)}, found ${value === null ? "null" : typeof value}`,
  );
}

/** The type that bounds and spells a string, bytes, bool, list or map inside `any`. */
export function dynamicType(any: AnyType, value: Value): Type {
  if (typeof value === "string") return STRING;
  if (typeof value === "boolean") return { kind: "bool", checks: [] };
  if (value instanceof Uint8Array) return { kind: "bytes", checks: [] };
  if (Array.isArray(value)) return { kind: "list", checks: [], item: any };
  return { kind: "map", checks: [], key: STRING, item: any, embedded: any.embedded };
}
