import {
  type Entry,
  type Format,
  isLayout,
  type Limits,
  MAX_SAFE_INT,
  type Slot,
  type StaticBody,
  scalarSize,
  type Type,
} from "@packetsmith/core";
import { integersOf } from "./values.js";

/** Whether a value of one type, as a format spells it, is read by the other as the same value. Ranges are not its job. */
export function spellsAlike(written: Type, read: Type, format: Format, limits: Limits): boolean {
  const keyed = !isLayout(format);
  if (written.kind === "int" && read.kind !== "any") {
    const values = integersOf({ type: written, limits }, [read]);
    const within = (min: bigint, max: bigint) => values.every((value) => min <= value && value <= max);
    const isQuoted = format === "json" && written.quoted;
    if (read.kind === "float")
      return (
        keyed && !isQuoted && (read.bits === 64 ? within(-MAX_SAFE_INT, MAX_SAFE_INT) : within(-(2n ** 24n), 2n ** 24n))
      );
    if (read.kind !== "int") return false;
    // A negative number's bits depend on its width.
    if (!keyed) return (written.bits === read.bits && written.signed === read.signed) || within(0n, written.max);
    return format !== "json" || written.quoted === read.quoted || (read.quoted && within(-MAX_SAFE_INT, MAX_SAFE_INT));
  }
  if (written.kind === "float" && read.kind === "float")
    return written.bits === read.bits || (format === "msgpack" && read.bits === 64);
  if (written.kind === "datetime" && read.kind === "datetime_offset") return keyed;
  if (written.kind === "enum" && read.kind === "string") return keyed;
  return written.kind === read.kind;
}

/** Everything about a static body that decides where its bytes are. */
export function staticShape({ fields, end }: StaticBody): string {
  return JSON.stringify([end, fields.map(({ presenceAt, slot }) => [presenceAt, slotShape(slot)])]);
}

function slotShape(slot: Slot): unknown {
  const entryShape = (entry: Entry | undefined) => entry && [entry.key && slotShape(entry.key), slotShape(entry.item)];
  switch (slot.kind) {
    case "scalar":
      return [slot.at, scalarSize(slot.type)];
    case "datetime_offset":
      return [slot.at, slot.kind];
    case "run":
      return [slot.at, slot.kind, slot.capacity];
    case "packet":
      return [slot.at, slot.type.packet.id, staticShape(slot.body)];
    case "collection":
      return [slot.at, slot.capacity, slot.stride, entryShape(slot.entry), entryShape(slot.firstEntry)];
  }
}
