import {
  isRecursive,
  isScalar,
  isTemporal,
  type Packet,
  planKeyed,
  planTlv,
  scalarSize,
  type Type,
} from "@packetsmith/core";
import type { GoFile, SequentialFormat } from "./context.js";
import { fieldValue, isPointer, receiver, selector } from "./types.js";

// A new buffer is sized by an estimate, which is cheaper than an exact count. One that falls short costs a copy.

/** The widest length prefix, or brackets and commas. */
const OVERHEAD = 5;
/** Stands in for text, and for whatever would take a walk through a map or a recursion to measure. */
const GUESS = 32;

export function printSizeHint(out: GoFile, packet: Packet, format: SequentialFormat): void {
  const fixed = packet.fields.reduce((sum, { type }) => sum + fixedPart(type, format), keyBytes(out, packet, format));
  out.func(`(p *${out.type(packet)}) ${format}Size() int`, () => {
    out.line(`size := ${fixed}`);
    for (const field of packet.fields) {
      const add = () => addVaryingPart(out, field.type, fieldValue(out, field), format);
      if (isPointer(field) && measure(field.type, "", format)) out.if(`${selector(out, field)} != nil`, add);
      else add();
    }
    out.line("return size");
  });
}

/** What a packet takes at the root beyond its estimate as a nested one. */
export function rootSize(out: GoFile, packet: Packet, format: SequentialFormat): string {
  const extra = format === "tlv" ? "tlvHeaderSize" : planKeyed(out.schema, packet, format).typeEntry.length + 1;
  return `${extra}+p.${format}Size()`;
}

function keyBytes(out: GoFile, packet: Packet, format: SequentialFormat): number {
  const keys =
    format === "tlv"
      ? planTlv(packet).fields.map(({ tagBytes }) => tagBytes.length)
      : planKeyed(out.schema, packet, format).fields.map(({ key }) => key.length + (format === "json" ? 1 : 0));
  return keys.reduce((sum, size) => sum + size, 2);
}

function fixedPart(type: Type, format: SequentialFormat): number {
  if (isTemporal(type)) return format === "tlv" ? 14 : 35;
  if (type.kind === "enum" && format !== "tlv") return Math.min(GUESS, type.enum.members[0].name.length + 2 * OVERHEAD);
  if (type.kind === "bool") return format === "json" ? "false".length : 1;
  if (isScalar(type)) return format === "json" ? 2 * scalarSize(type) + 3 : scalarSize(type) + 1;
  if (type.kind === "packet") return isRecursive(type.packet) ? 2 * GUESS : 0;
  if (type.kind === "string") return 2;
  return type.kind === "any" || type.kind === "union" ? 2 * GUESS : OVERHEAD;
}

/** An expression for what a value takes beyond its fixed part, where that needs no loop. */
function measure(type: Type, value: string, format: SequentialFormat): string | undefined {
  if (type.kind === "bytes" && format === "json") return `jsonBytesSize(${value})`;
  if (type.kind === "string" || type.kind === "bytes") return `len(${value})`;
  return type.kind === "packet" && !isRecursive(type.packet) ? `${receiver(value)}.${format}Size()` : undefined;
}

function addVaryingPart(out: GoFile, type: Type, value: string, format: SequentialFormat): void {
  const guess = (of: Type) => fixedPart(of, format) + (isScalar(of) ? 0 : GUESS);
  if (type.kind === "map") {
    out.line(`size += ${Math.ceil(guess(type.key) / 2) + guess(type.item)} * len(${value})`);
  } else if (type.kind === "list") {
    const item = measure(type.item, `${value}[i]`, format);
    const each = item ? fixedPart(type.item, format) : guess(type.item);
    if (each > 0) out.line(`size += ${each} * len(${value})`);
    if (item) out.block(`for i := range ${value} {`, () => out.line(`size += ${item}`));
  } else {
    const own = measure(type, value, format);
    if (own) out.line(`size += ${own}`);
  }
}
