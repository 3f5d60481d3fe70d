import { type Entry, type Packet, planStatic, type Slot, staticBodiesOf, staticLayoutsOf } from "@packetsmith/core";
import type { Module } from "./context.js";
import { keywords, quote } from "./literals.js";

/** The offsets of a packet's static layouts, which the runtime turns into `struct` formats. */
export function staticTables(module: Module, packet: Packet): { roots?: string; bodies?: string } {
  const roots = staticLayoutsOf(packet).map((layout) => {
    const { body, base, size } = planStatic(packet, layout);
    return `${quote(layout)}: ${module.call("Root", ...keywords({ body: quote(body.name), base, size }))}`;
  });
  const bodies = staticBodiesOf(packet).map(({ name, fields }) => {
    const slots = fields.map(({ slot, presenceAt }) => describeSlot(module, slot, presenceAt));
    return module.bracket(`${quote(name)}: [`, slots, "]");
  });
  const table = (entries: readonly string[]) => (entries.length > 0 ? module.bracket("{", entries, "}") : undefined);
  return { roots: table(roots), bodies: table(bodies) };
}

function describeSlot(module: Module, slot: Slot, presence?: number): string {
  const describeEntry = ({ key, item }: Entry) => {
    const slots = (key ? [key, item] : [item]).map((each) => describeSlot(module, each));
    return module.bracket("[", slots, "]");
  };
  const details = keywords({
    presence,
    capacity: "capacity" in slot && slot.capacity,
    ...(slot.kind === "collection" && {
      stride: slot.stride,
      entry: describeEntry(slot.entry),
      first_entry: slot.firstEntry && describeEntry(slot.firstEntry),
    }),
  });
  return module.call("Slot", String(slot.at), ...details);
}
