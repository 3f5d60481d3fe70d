import {
  type CollectionSlot,
  entryPartsOf,
  type Packet,
  type Slot,
  type StaticBody,
  staticBodiesOf,
} from "@packetsmith/core";
import type { Module } from "./context.js";
import { integer, quote } from "./literals.js";
import { borrow, withValue } from "./places.js";
import { isPlainNumber, lengthOf } from "./types.js";
import { localOf, printConstruction, readValue, writeValue } from "./values.js";

export function printStatic(m: Module, packet: Packet): void {
  const bodies = staticBodiesOf(packet);
  if (bodies.length === 0) return;
  m.item([], `impl ${m.declared(packet)}`, () => {
    for (const body of bodies) {
      printWriter(m, body);
      printReader(m, body);
    }
  });
}

function printWriter(m: Module, { name, fields }: StaticBody): void {
  const writer = `${fields.length > 0 ? "w" : "_"}: &mut ${m.runtime("StaticWriter")}<'_>`;
  m.item(["#[inline]"], `pub(super) fn write_${name}(&self, ${writer}) -> rt::Result<()>`, () => {
    for (const { field, presenceAt, slot } of fields) {
      withValue(m, field, (place) => {
        if (presenceAt !== undefined) m.line(`w.present(${integer(presenceAt)});`);
        m.line(`${m.inField(access(m, slot, place), quote(field.name))};`);
      });
    }
    m.line("Ok(())");
  });
}

function printReader(m: Module, { name, fields, packet }: StaticBody): void {
  const reader = `${fields.length > 0 ? "r" : "_"}: ${m.runtime("StaticReader")}<'_>`;
  m.item(["#[inline]"], `pub(super) fn read_${name}(${reader}) -> rt::Result<Self>`, () => {
    for (const { field, presenceAt, slot } of fields) {
      const read =
        presenceAt === undefined ? access(m, slot) : `r.if_present(${integer(presenceAt)}, || ${access(m, slot)})`;
      m.line(`let ${localOf(m, field)} = ${m.inField(read, quote(field.name))};`);
    }
    const certain = new Set(fields.filter(({ presenceAt }) => presenceAt === undefined).map(({ field }) => field));
    printConstruction(m, packet, (field) => certain.has(field));
  });
}

/** Writes the value at `place` to a slot, or with no place reads the slot. */
function access(m: Module, slot: Slot, place?: string): string {
  if (slot.kind === "collection") return accessCollection(m, slot, place);
  const at = `${place ? "w" : "r"}.at(${integer(slot.at)})`;
  if (slot.kind !== "packet") {
    return place ? writeValue(m, slot.type, place, "static", at) : readValue(m, slot.type, "static", at);
  }
  const [owner, { name }] = [m.declared(slot.type.packet), slot.body];
  return place ? `${at}.packet(${borrow(place)}, ${owner}::write_${name})` : `${at}.packet(${owner}::read_${name})`;
}

function accessCollection(m: Module, slot: CollectionSlot, place?: string): string {
  const { type, at, stride, entry, firstEntry } = slot;
  const side = place ? "w" : "r";
  const given = [...(place ? [borrow(place)] : []), lengthOf(m, type, slot.capacity)];
  if (type.kind === "list" && isPlainNumber(type.item) && !firstEntry) {
    return `${side}.numbers(${[integer(at), integer(entry.item.at), ...given].join(", ")})`;
  }
  const closures = entryPartsOf(slot).map((part) => {
    const print = (inner: Slot) => access(m, inner, place && `*${part.role}`);
    const [usual, first] = [print(part.rest), print(part.first)];
    const parameters = [side, usual === first ? "_" : "first", ...(place ? [part.role] : [])];
    return `|${parameters.join(", ")}| ${usual === first ? usual : `if first { ${first} } else { ${usual} }`}`;
  });
  const slots = `${m.runtime("Slots")} { count_at: ${integer(at)}, stride: ${integer(stride)} }`;
  return `${side}.${type.kind}(${[slots, ...given, ...closures].join(", ")})`;
}
