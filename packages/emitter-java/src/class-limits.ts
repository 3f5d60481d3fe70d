import { type Diagnostic, error, type Named, type Schema } from "@packetsmith/core";

// A class's constants are set by its static initialiser, which cannot be split and holds 65,535 bytes. Each constant
// of an enum takes 22 of them, one of a class that stands in for an enum takes 9, and a packet's field about 30.
export const MOST_IN_ENUM = 2_500;
const MOST_MEMBERS = 7_000;
const MOST_FIELDS = 1_500;

/** Refuses what javac would, with a message that names the cause. */
export function refuseOversized({ enums, packets }: Schema): Diagnostic[] {
  const refuse = ({ name, location }: Named, count: number, most: number, noun: string) => {
    const message = `${name} has ${count} ${noun}, and a Java class has room for ${most}`;
    return count > most ? [error("unsupported", location, message, `split ${name}`)] : [];
  };
  return [
    ...enums.flatMap((enumeration) => refuse(enumeration, enumeration.members.length, MOST_MEMBERS, "members")),
    ...packets.flatMap((packet) => refuse(packet, packet.fields.length, MOST_FIELDS, "fields")),
  ];
}
