import type { Enum, Packet, Schema } from "../ir/schema.js";
import type { Type } from "../ir/types.js";
import type { Bounds } from "./bounds.js";
import { fieldPath, PacketError, type Place } from "./error.js";
import { missingField } from "./validate.js";
import { type PacketValue, type Value, zeroValue } from "./value.js";

/** A stretch of the input and what it means. `packetsmith inspect` prints these. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly path: string;
  /** What the bytes are, when they are structure rather than a value. */
  readonly note?: string;
  readonly value?: Value;
  readonly type?: Type;
}

/** What the readers of all formats share during one call. */
export interface Reading {
  readonly schema: Schema;
  readonly bounds: Bounds;
  trace(span: Span): void;
}

/** Fills in zero values, and refuses a packet that lacks a required field. */
export function completePacket(packet: Packet, fields: Map<string, Value>, place: Place): PacketValue {
  for (const { name, presence, type } of packet.fields) {
    if (fields.has(name) || presence === "optional") continue;
    if (presence === "required") throw missingField(fieldPath(place.path, name), place.offset);
    fields.set(name, zeroValue(type));
  }
  return { packet, fields };
}

export function findMember(enumeration: Enum, key: string | number, place: Place): string {
  const member = enumeration.members.find(({ name, value }) => name === key || value === key) ?? enumeration.fallback;
  if (member) return member.name;
  throw new PacketError(
    "unknown_enum",
    place,
    `expected a member of ${enumeration.name}, found ${JSON.stringify(key)}`,
  );
}

/** Picks the packet that a path or id names. */
export function findPacket(candidates: readonly Packet[], key: string | number | undefined, place: Place): Packet {
  const packet = candidates.find(({ path, id }) => path === key || id === key);
  if (packet) return packet;
  const names = candidates.map(({ path, id }) => (typeof key === "number" ? `${path} (id ${id})` : path));
  const expected = names.length <= 3 ? names.join(" or ") : "a known packet";
  throw new PacketError("wrong_packet", place, `expected ${expected}, found ${JSON.stringify(key) ?? "no path"}`);
}
