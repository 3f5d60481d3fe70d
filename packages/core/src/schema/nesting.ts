import type { Location } from "../diagnostics.js";
import type { Field, Packet } from "../ir/schema.js";
import { componentsOf } from "../plan/components.js";
import { packetsOf } from "../plan/graph.js";
import type { BuildContext } from "./context.js";

const byPlace = (a: Location, b: Location) => a.line - b.line || a.column - b.column;

/** Reports packets whose required fields nest without end, or deeper than a reader follows. */
export function checkNesting(packets: readonly Packet[], { damagedFields, reporter, settings }: BuildContext): void {
  const demandsOf = ({ fields }: Packet) =>
    fields.filter(
      (field) => field.presence !== "optional" && packetsOf(field.type).length > 0 && !damagedFields.has(field),
    );
  const depths = leastDepths(packets, demandsOf);

  const { maxDepth } = settings.limits;
  // Those that are deeper still contain one of these.
  for (const { name, location } of packets.filter((packet) => depths.get(packet) === maxDepth + 1)) {
    const message = `no ${name} can be written or read: its required fields nest past max_depth, ${maxDepth}`;
    reporter.warn("too-deep", location, message, "make one of them optional, or raise the limit");
  }

  const endless = packets.filter((packet) => !depths.has(packet));
  const unmetOf = (packet: Packet) =>
    demandsOf(packet).filter(({ type }) => !packetsOf(type).some((inner) => depths.has(inner)));
  for (const cycle of componentsOf(endless, (packet) => unmetOf(packet).flatMap(({ type }) => packetsOf(type)))) {
    const members = new Set(cycle);
    const links = cycle
      .flatMap((packet) => unmetOf(packet).map((field) => ({ packet, field })))
      .filter(({ field }) => packetsOf(field.type).some((inner) => members.has(inner)))
      .sort((a, b) => byPlace(a.field.location, b.field.location));
    const [first] = links;
    if (!first) continue;
    const names = links.slice(0, 8).map(({ packet, field }) => `${packet.name}.${field.name}`);
    const message = `${first.packet.name} would nest without end through ${names.join(", ")}`;
    reporter.error("endless-recursion", first.field.location, message, "make a field of each loop optional, or a list");
  }
}

/** A required field that a packet can fill. `unmet` is shared by all of its owner's uses. */
interface Use {
  readonly owner: Packet;
  readonly field: Field;
  readonly unmet: Set<Field>;
}

/** How many packets deep the smallest value of each packet is. One that has no value is left out. */
function leastDepths(packets: readonly Packet[], demandsOf: (packet: Packet) => Field[]): Map<Packet, number> {
  const uses = new Map(packets.map((packet): [Packet, Use[]] => [packet, []]));
  const depths = new Map<Packet, number>();
  for (const owner of packets) {
    const unmet = new Set(demandsOf(owner));
    if (unmet.size === 0) depths.set(owner, 1);
    for (const field of unmet)
      for (const inner of packetsOf(field.type)) uses.get(inner)?.push({ owner, unmet, field });
  }
  // The map grows as it is walked, and so in order of depth.
  for (const [packet, depth] of depths) {
    for (const { owner, unmet, field } of uses.get(packet) ?? []) {
      if (unmet.delete(field) && unmet.size === 0) depths.set(owner, depth + 1);
    }
  }
  return depths;
}
