import type { Declaration, Field, Packet, Schema, Union } from "../ir/schema.js";
import { type Type, typesWithin } from "../ir/types.js";
import { memoize } from "./memoize.js";

/** Every type in a packet's fields, keys and items included. */
export function typesOf(packet: Packet): Type[] {
  return packet.fields.flatMap((field) => typesWithin(field.type));
}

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

export function unionsOf(schema: Schema, packet: Packet): Union[] {
  return schema.unions.filter((union) => union.members.includes(packet));
}

const childrenOf = memoize((packet: Packet) => typesOf(packet).flatMap(packetsOf));

function closure(start: readonly Packet[], next: (packet: Packet) => readonly Packet[]): ReadonlySet<Packet> {
  const found = new Set(start);
  for (const packet of found) for (const child of next(packet)) found.add(child);
  return found;
}

/** Every packet that can appear inside this one, at any depth. */
export const descendantsOf: (packet: Packet) => ReadonlySet<Packet> = memoize((packet: Packet) =>
  closure(childrenOf(packet), childrenOf),
);

export function isRecursive(packet: Packet): boolean {
  return descendantsOf(packet).has(packet);
}

/** Whether a field leads back to its owner with no list or map between, so that a value type must box it. */
export function needsIndirection(owner: Packet, field: Field): boolean {
  const inline = (packet: Packet) => packet.fields.flatMap(({ type }) => packetsOf(type));
  return isRecursive(owner) && closure(packetsOf(field.type), inline).has(owner);
}

const hasOwnChecks = memoize(
  (packet: Packet) => packet.rules.length > 0 || typesOf(packet).some((type) => type.checks.length > 0),
);

/** Whether any rule applies to a packet or to something inside it. */
export const packetHasChecks: (packet: Packet) => boolean = memoize(
  (packet: Packet) => hasOwnChecks(packet) || [...descendantsOf(packet)].some(hasOwnChecks),
);

/** Whether validation has anything to do in a value of this type. */
export function hasChecks(type: Type): boolean {
  return typesWithin(type).some((inner) => inner.checks.length > 0 || packetsOf(inner).some(packetHasChecks));
}
