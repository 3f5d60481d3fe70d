import type { StaticLayout } from "../ir/formats.js";
import { scalarSize } from "../ir/types.js";
import { littleEndian, utf8 } from "../plan/bytes.js";
import { planStatic, type Slot, type StaticBody } from "../plan/static.js";
import { scalarToBits } from "./binary-values.js";
import { atMost } from "./bounds.js";
import { elementPath, fieldPath } from "./error.js";
import type { MapKey, MapValue, OffsetDatetime, PacketValue, Value } from "./value.js";

export function writeStatic(root: PacketValue, layout: StaticLayout): Uint8Array {
  const plan = planStatic(root.packet, layout);
  const bytes = new Uint8Array(plan.size);
  const put = (at: number, value: bigint | number, size: number) => bytes.set(littleEndian(value, size), at);

  function writeBody(body: StaticBody, { fields }: PacketValue, base: number, path: string): void {
    for (const { field, presenceAt, slot } of body.fields) {
      const value = fields.get(field.name);
      if (value === undefined) continue;
      if (presenceAt !== undefined) put(base + presenceAt, 1, 1);
      writeSlot(slot, value, base, fieldPath(path, field.name));
    }
  }

  function writeSlot(slot: Slot, value: Value, base: number, path: string): void {
    const at = base + slot.at;
    if (slot.kind === "scalar") {
      put(at, scalarToBits(slot.type, value), scalarSize(slot.type));
    } else if (slot.kind === "datetime_offset") {
      put(at, (value as OffsetDatetime).micros, 8);
      put(at + 8, (value as OffsetDatetime).minutes, 2);
    } else if (slot.kind === "run") {
      const run = typeof value === "string" ? utf8(value) : (value as Uint8Array);
      atMost(run.length, slot.capacity, "bytes", { path });
      put(at, run.length, 4);
      bytes.set(run, at + 4);
    } else if (slot.kind === "packet") {
      put(at, slot.type.packet.id, 4);
      writeBody(slot.body, value as PacketValue, at, path);
    } else {
      const entries: [MapKey | number, Value][] = [...(value as MapValue | Value[]).entries()];
      atMost(entries.length, slot.capacity, "elements", { path });
      put(at, entries.length, 4);
      for (const [index, [key, item]] of entries.entries()) {
        const entry = (index === 0 && slot.firstEntry) || slot.entry;
        if (entry.key) writeSlot(entry.key, key, base + index * slot.stride, path);
        writeSlot(entry.item, item, base + index * slot.stride, elementPath(path, key));
      }
    }
  }

  bytes.set(plan.header);
  writeBody(plan.body, root, plan.base, "");
  return bytes;
}
