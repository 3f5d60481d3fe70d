import type { Declaration, Field, Packet, Schema, Union } from "../ir/schema.js";
import { type Type, typesWithin } from "../ir/types.js";
import { byCycle, closure } from "./components.js";
import { memoize } from "./memoize.js";

export function declarationsOf({ packets, enums, unions }: Schema): Declaration[] {
  return [...packets, ...enums, ...unions];
}

/** Every type in a packet's fields, keys and items included. */
export const typesOf: (packet: Packet) => readonly Type[] = memoize((packet: Packet) =>
  packet.fields.flatMap((field) => typesWithin(field.type)),
);

/** The packets that a value of exactly this type can be. */
export function packetsOf(type: Type): readonly Packet[] {
  if (type.kind === "packet") return [type.packet];
  return type.kind === "union" ? type.union.members : [];
}

/** The enums, unions and packets that a packet's fields name: what its file imports. */
export function referencesOf(packet: Packet): Declaration[] {
  const named = typesOf(packet).flatMap((type): Declaration[] => {
    if (type.kind === "enum") return [type.enum];
    if (type.kind === "union") return [type.union];
    return type.kind === "packet" ? [type.packet] : [];
  });
  return [...new Set(named)];
}

const unionsByMember = memoize(({ packets, unions }: Schema) => {
  const found = new Map(packets.map((packet): [Packet, Union[]] => [packet, []]));
  for (const union of unions) for (const member of union.members) found.get(member)?.push(union);
  return found;
});

/** The unions that a packet is a member of. */
export function unionsOf(schema: Schema, packet: Packet): readonly Union[] {
  return unionsByMember(schema).get(packet) ?? [];
}

/** The packets that a packet's fields can hold, in lists and maps too. */
export const childrenOf: (packet: Packet) => readonly Packet[] = memoize((packet: Packet) =>
  typesOf(packet).flatMap(packetsOf),
);

/** Every packet that can appear inside this one, at any depth. Asked of every packet, it takes quadratic time. */
export function descendantsOf(packet: Packet): ReadonlySet<Packet> {
  return closure(childrenOf(packet), childrenOf);
}

const componentOf = byCycle(childrenOf, (cycle) => cycle);
const inlineComponentOf = byCycle(
  (packet: Packet) => packet.fields.flatMap(({ type }) => packetsOf(type)),
  (cycle) => cycle,
);

/** Whether two packets are the same, or each can appear inside the other. */
export function inSameCycle(a: Packet, b: Packet): boolean {
  return componentOf(a) === componentOf(b);
}

/** The packets that are in the same cycle as this one, nearest first. One that is not recursive is alone. */
export function cycleOf(packet: Packet): Packet[] {
  if (!isRecursive(packet)) return [packet];
  const inCycle = (each: Packet) => childrenOf(each).filter((child) => inSameCycle(child, packet));
  return [...closure(inCycle(packet), inCycle)];
}

export function isRecursive(packet: Packet): boolean {
  return componentOf(packet).length > 1 || childrenOf(packet).includes(packet);
}

/** Whether a field leads back to its owner with no list or map between, so that a value type must box it. */
export function needsIndirection(owner: Packet, field: Field): boolean {
  return packetsOf(field.type).some((inner) => inlineComponentOf(inner) === inlineComponentOf(owner));
}

/** Makes a test that passes a packet if `test` passes it or any packet inside it. It remembers, so make it once. */
export function atAnyDepth(test: (packet: Packet) => boolean): (packet: Packet) => boolean {
  return byCycle<Packet, boolean>(childrenOf, (cycle, known) =>
    cycle.some((packet) => test(packet) || childrenOf(packet).some(known)),
  );
}
