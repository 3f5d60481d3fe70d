import {
  type Format,
  type IntType,
  isLayout,
  type Limits,
  MAX_SAFE_INT,
  type Packet,
  type Slot,
  type StaticLayout,
  scalarSize,
  staticBodiesOf,
  type Type,
} from "@packetsmith/core";
import { integersOf } from "./values.js";

/** The integers up to this are exact in a float of each width. */
const EXACT_UP_TO = { 32: 2n ** 24n, 64: MAX_SAFE_INT };

/** Whether a value of one type, as a format spells it, is read by the other as the same value. Ranges are not its job. */
export function spellsAlike(written: Type, read: Type, format: Format, limits: Limits): boolean {
  if (written.kind === "int") return integerSpellsAlike(written, read, format, limits);
  if (written.kind === "float" && read.kind === "float") {
    // JSON has a float32's shortest digits, which as a double are another number.
    return written.bits === read.bits || (format === "msgpack" && read.bits === 64);
  }
  if (written.kind === "datetime" && read.kind === "datetime_offset") return !isLayout(format);
  if (written.kind === "enum" && read.kind === "string") return !isLayout(format);
  return written.kind === read.kind;
}

function integerSpellsAlike(written: IntType, read: Type, format: Format, limits: Limits): boolean {
  const isWithin = (min: bigint, max: bigint) =>
    integersOf({ type: written, limits }, []).every((value) => min <= value && value <= max);
  if (read.kind === "float") {
    const isNumber = format === "msgpack" || (format === "json" && !written.quoted);
    return isNumber && isWithin(-EXACT_UP_TO[read.bits], EXACT_UP_TO[read.bits]);
  }
  if (read.kind !== "int") return false;
  // A negative number's bits depend on its width.
  if (isLayout(format))
    return (written.bits === read.bits && read.signed === written.signed) || isWithin(0n, written.max);
  if (format === "msgpack" || written.quoted === read.quoted) return true;
  return read.quoted && isWithin(-MAX_SAFE_INT, MAX_SAFE_INT);
}

/** What decides where a packet's own bytes are in a static layout. The packets in it have shapes of their own. */
export function staticShape(packet: Packet, layout: StaticLayout): string {
  const body = staticBodiesOf(packet).find(({ name }) => name === layout);
  return JSON.stringify([body?.end, body?.fields.map(({ presenceAt, slot }) => [presenceAt, slotShape(slot)])]);
}

function slotShape(slot: Slot): unknown {
  switch (slot.kind) {
    case "scalar":
      return [slot.at, scalarSize(slot.type)];
    case "datetime_offset":
      return [slot.at, slot.kind];
    case "run":
      return [slot.at, slot.kind, slot.capacity];
    case "packet":
      return [slot.at, slot.kind, slot.type.packet.id];
    case "collection": {
      const { key, item } = slot.entry;
      return [slot.at, slot.capacity, slot.stride, key && slotShape(key), slotShape(item)];
    }
  }
}
