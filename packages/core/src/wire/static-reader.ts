import type { StaticLayout } from "../ir/formats.js";
import type { Packet } from "../ir/schema.js";
import { scalarSize } from "../ir/types.js";
import { type CollectionSlot, planStatic, type Slot, type StaticBody } from "../plan/static.js";
import { flagFromBits, offsetDatetimeFromBits, runFromBytes, scalarFromBits } from "./binary-values.js";
import { atMost } from "./bounds.js";
import { Cursor } from "./cursor.js";
import { elementPath, fieldPath, type Place } from "./error.js";
import { completePacket, findPacket, type Reading } from "./reading.js";
import type { MapKey, MapValue, PacketValue, Value } from "./value.js";

export class StaticReader {
  constructor(
    private readonly reading: Reading,
    private readonly bytes: Uint8Array,
  ) {}

  root(packet: Packet, layout: StaticLayout): PacketValue {
    const { size, body, base } = planStatic(packet, layout);
    const { length } = this.bytes;
    if (length !== size)
      throw new Cursor(this.bytes).malformed(`expected ${size} bytes, found ${length}`, Math.min(size, length));
    return this.body(body, base, "", 0);
  }

  private body(body: StaticBody, base: number, path: string, depth: number): PacketValue {
    const inner = this.reading.bounds.enter(depth, { path, offset: base });
    const fields = new Map<string, Value>();
    for (const { field, presenceAt, slot } of body.fields) {
      const itemPath = fieldPath(path, field.name);
      if (presenceAt !== undefined && !this.isPresent(base + presenceAt, itemPath)) continue;
      fields.set(field.name, this.slot(slot, base, itemPath, inner));
    }
    return completePacket(body.packet, fields, { path, offset: base });
  }

  private isPresent(offset: number, path: string): boolean {
    const present = flagFromBits(new Cursor(this.bytes, offset).littleEndian(1), { path, offset });
    this.reading.trace({ start: offset, end: offset + 1, path, note: present ? "present" : "unset" });
    return present;
  }

  private slot(slot: Slot, base: number, path: string, depth: number): Value {
    const { bounds, trace } = this.reading;
    const start = base + slot.at;
    const place = { path, offset: start };
    const cursor = new Cursor(this.bytes, start);
    const traced = (value: Value) => {
      trace({ start, end: cursor.offset, path, value, type: slot.type });
      return value;
    };
    if (slot.kind === "scalar") {
      return traced(scalarFromBits(slot.type, cursor.littleEndian(scalarSize(slot.type)), bounds, place));
    }
    if (slot.kind === "datetime_offset") {
      return traced(offsetDatetimeFromBits(cursor.littleEndian(8), cursor.littleEndian(2), place));
    }
    const word = Number(cursor.littleEndian(4));
    if (slot.kind === "packet") {
      trace({ start, end: cursor.offset, path, note: `packet id ${word | 0}` });
      findPacket([slot.type.packet], word | 0, place);
      return this.body(slot.body, start, path, depth);
    }
    atMost(word, slot.capacity, slot.kind === "run" ? "bytes" : "elements", place);
    if (slot.kind === "run") return traced(runFromBytes(slot.type, cursor.take(word), bounds, place));
    trace({ start, end: cursor.offset, path, note: `count ${word}` });
    return this.collection(slot, word, base, place, bounds.enter(depth, place));
  }

  private collection(slot: CollectionSlot, count: number, base: number, place: Place, depth: number): Value {
    this.reading.bounds.length(slot.type, count, place);
    const entries: MapValue = new Map();
    for (let index = 0; index < count; index++) {
      const entry = (index === 0 && slot.firstEntry) || slot.entry;
      const entryBase = base + index * slot.stride;
      const key = entry.key ? (this.slot(entry.key, entryBase, place.path, depth) as MapKey) : BigInt(index);
      entries.set(key, this.slot(entry.item, entryBase, elementPath(place.path, key), depth));
    }
    return slot.type.kind === "map" ? entries : [...entries.values()];
  }
}
