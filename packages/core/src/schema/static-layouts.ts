import { STATIC_LAYOUTS, type StaticLayout } from "../ir/formats.js";
import type { Field, Packet } from "../ir/schema.js";
import { describeType, type Type, typesWithin } from "../ir/types.js";
import { componentsOf } from "../plan/components.js";
import { packetsOf, typesOf } from "../plan/graph.js";
import { memoize } from "../plan/memoize.js";
import { planStatic, type Slot, type StaticBody, staticBodiesOf, staticObstacle } from "../plan/static.js";
import type { BuildContext } from "./context.js";

const innerPacketsOf = (packet: Packet) => typesOf(packet).flatMap(packetsOf);
const layoutsOf = (formats: Packet["formats"]) => STATIC_LAYOUTS.filter((layout) => formats.has(layout));

/** Reports what keeps a packet from having the fixed size that its formats need. Its containers are not blamed. */
export function checkStaticLayouts(packets: readonly Packet[], context: BuildContext): void {
  const sound = new Set<Packet>();
  const concerned = packets.filter((packet) => layoutsOf(packet.codecs).length > 0);
  for (const component of componentsOf(concerned, innerPacketsOf)) {
    const cycle = new Set(component);
    for (const packet of component) {
      const faulty = packet.fields.filter((field) => !checkField(packet, field, cycle, context));
      const hasSize = faulty.length === 0 && innerPacketsOf(packet).every((inner) => sound.has(inner));
      if (hasSize && checkSize(packet, context)) sound.add(packet);
    }
  }
}

function checkField(packet: Packet, field: Field, cycle: ReadonlySet<Packet>, context: BuildContext): boolean {
  const [problem, fix] = typesWithin(field.type).flatMap((type) => describeObstacle(field, type, cycle));
  if (problem && !context.damagedFields.has(field)) {
    const message = `${layoutsOf(packet.codecs).join(", ")} cannot hold "${field.name}": ${problem}`;
    context.reporter.error("not-static", field.location, message, `${fix}, or turn the static layouts off`);
  }
  return !problem;
}

function describeObstacle(field: Field, type: Type, cycle: ReadonlySet<Packet>): [problem: string, fix: string] | [] {
  const obstacle = staticObstacle(type);
  if (obstacle === "capacity") {
    const where = type === field.type ? "" : ' under "items" or "keys"';
    return [`${describeType(type)} has no capacity`, `add a "capacity"${where}`];
  }
  if (obstacle) return [`${describeType(type)} has no fixed size`, "use another type"];
  return type.kind === "packet" && cycle.has(type.packet) ? ["it is recursive", "use another type"] : [];
}

function checkSize(packet: Packet, { reporter, settings }: BuildContext): boolean {
  // Bodies are remembered, so asking for the inner ones first keeps a long chain from recursing.
  for (const body of staticBodiesOf(packet)) if (body.name === "aligned8") differsFromCrunch(body);

  // Capacities that multiply past what a double holds give NaN.
  const sizeIn = (layout: StaticLayout) => planStatic(packet, layout).size || Infinity;
  const excess = layoutsOf(packet.formats).find((layout) => sizeIn(layout) > settings.limits.maxPacketBytes);
  if (excess) {
    const message = `${packet.name} takes ${sizeIn(excess)} bytes in ${excess}, which is past max_packet_bytes`;
    reporter.error("too-large", packet.location, message, "lower its capacities, or raise the limit");
  } else if (packet.formats.has("aligned8") && differsFromCrunch(planStatic(packet, "aligned8").body)) {
    const message = `Crunch gives ${packet.name} another size in aligned8 when a nested packet in it is absent`;
    const fix = "use aligned4 or packed with Crunch peers; others are unaffected";
    reporter.warn("crunch-aligned8", packet.location, message, fix);
  }
  return !excess;
}

/** Crunch measures an absent packet's fields from an aligned offset, though they start 4 bytes past one. */
const differsFromCrunch: (body: StaticBody) => boolean = memoize((body: StaticBody) =>
  body.fields.some(({ field, slot }) => slotDiffers(slot, field.presence === "optional")),
);

function slotDiffers(slot: Slot, mayBeAbsent: boolean): boolean {
  if (slot.kind === "collection") return slotDiffers(slot.entry.item, true);
  if (slot.kind !== "packet") return false;
  const sizeVaries = planStatic(slot.type.packet, "aligned8").body.end !== slot.body.end;
  return (mayBeAbsent && sizeVaries) || differsFromCrunch(slot.body);
}
