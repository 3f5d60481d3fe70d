import {
  isCollection,
  isRecursive,
  isScalar,
  type Packet,
  scalarSize,
  sizeConstantName,
  staticLayoutsOf,
  type Type,
  utf8,
} from "@packetsmith/core";
import type { Module } from "./context.js";
import { integer } from "./literals.js";
import { placeOf, receiver } from "./places.js";

// A guess at a packet's size, so that a new buffer is allocated once. Too small a guess only makes it grow.

/** For what would take a deep walk to measure. */
const OPAQUE = 64;

/** The body of `size_hint`. */
export function printSizeHint(m: Module, packet: Packet): void {
  const sum = (size: (type: Type, name: string) => number) =>
    packet.fields.reduce((total, { type, name }) => total + size(type, name), 0);
  const tlv = sum((type) => (isScalar(type) ? scalarSize(type) + 2 : fixedPart(type)));
  const keyed = sum((type, name) => utf8(name).length + 4 + fixedPart(type));
  const typeEntry = utf8(m.context.schema.typeField + packet.path).length;

  const terms = packet.fields.flatMap((field) => {
    const optional = field.presence === "optional";
    const part = varyingPart(field.type, optional ? "*value" : placeOf(m, field));
    return part && optional ? `${placeOf(m, field)}.as_ref().map_or(0, |value| ${part})` : (part ?? []);
  });
  const arms = [
    ...staticLayoutsOf(packet).map(
      (layout) => `${m.format(layout)} => ${terms.length > 0 ? "return " : ""}Self::${sizeConstantName(layout)},`,
    ),
    `${m.format("tlv")} => ${integer(tlv)},`,
    `_ => ${integer(keyed + typeEntry)},`,
  ];
  if (terms.length === 0) {
    m.block("match format {", () => m.lines(arms));
    return;
  }
  m.block("let mut size = match format {", () => m.lines(arms), "};");
  m.lines([...terms.map((term) => `size += ${term};`), "size"]);
}

function fixedPart(type: Type): number {
  if (["datetime", "datetime_offset"].includes(type.kind)) return 32;
  if (isScalar(type)) return 2 * scalarSize(type) + 3;
  if (type.kind === "packet") return isRecursive(type.packet) ? OPAQUE : 2;
  return type.kind === "any" || type.kind === "union" ? OPAQUE : 4;
}

function varyingPart(type: Type, place: string): string | undefined {
  const value = receiver(place);
  if (type.kind === "string" || type.kind === "bytes") return `${value}.len()`;
  if (type.kind === "packet") return isRecursive(type.packet) ? undefined : `${value}.size_hint(format)`;
  if (!isCollection(type)) return undefined;
  // Walking a hash map costs more than a guess at its keys loses.
  if (type.kind === "map") return `${value}.len() * ${OPAQUE}`;
  const each = varyingPart(type.item, "*item");
  const fixed = fixedPart(type.item);
  return each ? `${value}.iter().map(|item| ${fixed} + ${each}).sum::<usize>()` : `${value}.len() * ${fixed}`;
}
