import { STATIC_LAYOUTS } from "../ir/formats.js";
import type { Field, Packet } from "../ir/schema.js";
import { describeType, type Type, typesWithin } from "../ir/types.js";
import { descendantsOf, isRecursive, packetsOf } from "../plan/graph.js";
import { fitsStaticLayout, planStatic, type Slot, staticObstacle } from "../plan/static.js";
import type { BuildContext } from "./context.js";
import type { Reporter } from "./reporter.js";

// Checks that need every packet to be built.

export function checkStructure(packets: readonly Packet[], context: BuildContext): void {
  checkPacketIds(packets, context.reporter);
  checkFiniteness(packets, context.reporter);
  for (const packet of packets) checkStaticLayouts(packet, context);
}

function checkPacketIds(packets: readonly Packet[], reporter: Reporter): void {
  const owners = new Map<number, Packet>();
  for (const packet of packets) {
    const owner = owners.get(packet.id);
    const message = `${packet.path} and ${owner?.path} both have id ${packet.id}`;
    if (owner) reporter.error("duplicate-id", packet.location, message, 'give one of them another "id"');
    owners.set(packet.id, packet);
  }
}

/** A packet that must contain itself has no value. */
function checkFiniteness(packets: readonly Packet[], reporter: Reporter): void {
  const endless = new Set(packets.filter(isRecursive));
  const blocks = ({ presence, type }: Field) =>
    presence !== "optional" && packetsOf(type).length > 0 && packetsOf(type).every((inner) => endless.has(inner));
  for (let before = Infinity; endless.size < before; ) {
    before = endless.size;
    for (const packet of endless) if (!packet.fields.some(blocks)) endless.delete(packet);
  }
  for (const packet of endless) {
    for (const field of packet.fields.filter(blocks)) {
      const message = `${packet.name} would nest without end through "${field.name}"`;
      reporter.error("endless-recursion", field.location, message, "make the field optional, or a list");
    }
  }
}

function checkStaticLayouts(packet: Packet, { reporter, settings }: BuildContext): void {
  const layouts = STATIC_LAYOUTS.filter((layout) => packet.codecs.has(layout));
  if (layouts.length === 0) return;
  for (const field of packet.fields) {
    const [problem, fix] = typesWithin(field.type).flatMap((type) => describeObstacle(packet, field, type));
    const message = `${layouts.join(", ")} cannot hold "${field.name}": ${problem}`;
    if (problem) reporter.error("not-static", field.location, message, `${fix}, or turn the static layouts off`);
  }
  if (!fitsStaticLayout(packet)) return;
  for (const layout of layouts.filter((each) => packet.formats.has(each))) {
    const { size, body } = planStatic(packet, layout);
    if (size > settings.limits.maxPacketBytes) {
      const message = `${packet.name} takes ${size} bytes in ${layout}, which is past max_packet_bytes`;
      reporter.error("too-large", packet.location, message, "lower its capacities, or raise the limit");
    }
    if (
      layout === "aligned8" &&
      body.fields.some(({ field, slot }) => differsFromCrunch(slot, field.presence === "optional"))
    ) {
      const message = `Crunch gives ${packet.name} another size in aligned8 when a nested packet in it is absent`;
      reporter.warn(
        "crunch-aligned8",
        packet.location,
        message,
        "use aligned4 or packed with Crunch peers; others are unaffected",
      );
    }
  }
}

function describeObstacle(packet: Packet, field: Field, type: Type): [problem: string, fix: string] | [] {
  const obstacle = staticObstacle(type);
  if (obstacle === "capacity") {
    const where = type === field.type ? "" : ' under "items" or "keys"';
    return [`${describeType(type)} has no capacity`, `add a "capacity"${where}`];
  }
  if (obstacle) return [`${describeType(type)} has no fixed size`, "use another type"];
  const recursive = type.kind === "packet" && descendantsOf(type.packet).has(packet);
  return recursive ? ["it is recursive", "use another type"] : [];
}

/** Crunch measures an absent packet's fields from an aligned offset, though they start 4 bytes past one. */
function differsFromCrunch(slot: Slot, mayBeAbsent: boolean): boolean {
  if (slot.kind === "collection") return differsFromCrunch(slot.entry.item, true);
  if (slot.kind !== "packet") return false;
  const sizeVaries = planStatic(slot.type.packet, "aligned8").body.end !== slot.body.end;
  return (
    (mayBeAbsent && sizeVaries) ||
    slot.body.fields.some((inner) => differsFromCrunch(inner.slot, inner.field.presence === "optional"))
  );
}
