// @ts-check
import { BINARY_HEADER_SIZE, describeType, hex, isScalar, planStatic, planTlv, scalarSize } from "@packetsmith/core";
import { inert, table } from "./markdown.js";

/** @import { Packet, Slot, StaticBody, StaticLayout } from "@packetsmith/core" */
/** @typedef {[offset: number, size: number, content: string]} Row */

/** @param {Uint8Array} bytes */
const spelled = (bytes) => `\`${Array.from(bytes, (byte) => hex(byte, 2)).join(" ")}\``;

/**
 * Every offset comes from core's plan.
 * @param {Packet} packet
 * @param {StaticLayout} layout
 */
export function staticTable(packet, layout) {
  const { header, size, base, body } = planStatic(packet, layout);
  const rows = [[0, BINARY_HEADER_SIZE, `Header, ${spelled(header)}`], ...bodyRows(body, base, "")];
  return [`Always ${size} bytes. Gaps are zeros.`, "", ...table(["Offset", "Size", "Content"], rows)];
}

/**
 * @param {StaticBody} body
 * @param {number} base
 * @param {string} prefix
 * @returns {Row[]}
 */
function bodyRows(body, base, prefix) {
  return body.fields.flatMap(({ field, presenceAt, slot }) => {
    const name = prefix + inert(field.name);
    const rows = slotRows(slot, base, name);
    return presenceAt === undefined ? rows : [[base + presenceAt, 1, `${name}: 1 if set`], ...rows];
  });
}

/**
 * @param {Slot} slot
 * @param {number} base
 * @param {string} name
 * @returns {Row[]}
 */
function slotRows(slot, base, name) {
  const at = base + slot.at;
  switch (slot.kind) {
    case "scalar":
      return [[at, scalarSize(slot.type), `${name}: ${inert(describeType(slot.type))}`]];
    case "datetime_offset":
      return [[at, 10, `${name}: int64 microseconds, int16 minutes`]];
    case "run":
      return [
        [at, 4, `${name}: length`],
        [at + 4, slot.capacity, `${name}: bytes`],
      ];
    case "packet":
      return [[at, 4, `${name}: packet id ${slot.type.packet.id}`], ...bodyRows(slot.body, at, `${name}.`)];
    case "collection": {
      // Entries after the second repeat it.
      const entries = [slot.firstEntry ?? slot.entry, slot.entry]
        .slice(0, slot.capacity)
        .flatMap(({ key, item }, index) => {
          const start = base + index * slot.stride;
          return [
            ...(key ? slotRows(key, start, `${name} key ${index}`) : []),
            ...slotRows(item, start, `${name} item ${index}`),
          ];
        });
      return [[at, 4, `${name}: count, of ${slot.capacity} slots that are ${slot.stride} bytes apart`], ...entries];
    }
  }
}

/** @param {Packet} packet */
export function tlvTable(packet) {
  const { header, fields, maxSize } = planTlv(packet);
  const rows = fields.map(({ field, tagBytes }) => [
    spelled(tagBytes),
    inert(field.name),
    isScalar(field.type) ? "Varint" : "Length and content",
  ]);
  const bound = maxSize === undefined ? "" : ` At most ${maxSize} bytes.`;
  return [`Header ${spelled(header)}, and the body's length.${bound}`, "", ...table(["Tag", "Field", "Value"], rows)];
}
