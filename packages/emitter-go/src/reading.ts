import { type Field, isCollection, type ListType, type MapType, type Packet, type Type } from "@packetsmith/core";
import { type GoFile, local } from "./context.js";
import { isPointer, nativeType, selector, zeroValue } from "./types.js";

/** Where one value comes from. Each format says how; this file says where the value goes. */
export interface Source {
  /** An expression that reads anything but a packet, list or map. */
  leaf(type: Type): string;
  key(map: MapType): string;
  packet(packet: Packet, target: string): void;
  /** An expression that starts on a list or map, and gives its cursor. */
  open(type: ListType | MapType): string;
  /** Calls `read` inside the loop over the elements. */
  entry(cursor: string, level: number, read: (item: Source, key: Source) => void): void;
}

export function readField(out: GoFile, field: Field, source: Source): void {
  const { type } = field;
  const target = selector(out, field);
  if (type.kind === "packet") {
    if (isPointer(field)) out.line(`${target} = new(${nativeType(out, type)})`);
    source.packet(type.packet, target);
  } else if (isCollection(type)) {
    readCollection(out, type, source, target, 1);
  } else {
    out.line(`${target} = ${isPointer(field) ? `Ptr(${source.leaf(type)})` : source.leaf(type)}`);
  }
}

function readCollection(out: GoFile, type: ListType | MapType, source: Source, target: string, level: number): void {
  const cursor = local("items", level);
  const room = `r.reserve(&${cursor}, ${leastSize(type.item) + (type.kind === "map" ? 1 : 0)})`;
  const assign = level === 1 ? "=" : ":=";
  out.line(`${cursor} := ${source.open(type)}`);
  out.line(`${target} ${assign} make(${nativeType(out, type)}, ${type.kind === "list" ? "0, " : ""}${room})`);

  /** Reads an element, and returns the expression for it. */
  const element = (item: Source): string => {
    const name = local("item", level);
    if (isCollection(type.item)) {
      readCollection(out, type.item, item, name, level + 1);
    } else if (type.item.kind === "packet") {
      out.line(`${name} := new(${nativeType(out, type.item)})`);
      item.packet(type.item.packet, name);
    } else {
      return item.leaf(type.item);
    }
    return name;
  };

  out.block(`for r.${type.kind === "list" ? "nextItem" : "nextEntry"}(&${cursor}) {`, () =>
    source.entry(cursor, level, (item, keySource) => {
      if (type.kind === "map") {
        const key = local("key", level);
        out.if(`${key} := ${keySource.key(type)}; r.afterKey()`, () => {
          const value = element(item);
          out.line(`${target}[${key}] = ${value}`).if("r.err != nil", `r.err.at(${subscriptOf(type.key, key)})`);
        });
      } else if (type.item.kind === "packet") {
        out.line(`${target} = extend(${target})`);
        item.packet(type.item.packet, `${target}[${cursor}.index]`);
      } else {
        const value = element(item);
        out.line(`${target} = append(${target}, ${value})`);
      }
    }),
  );
  out.line(`r.${type.kind === "list" ? "closeList" : "closeMap"}(&${cursor})`);
}

/** A lower bound on an element's bytes in any format, which keeps a false count from reserving much. */
function leastSize(type: Type): number {
  if (type.kind !== "packet") return 1;
  return (
    1 + 2 * type.packet.fields.filter((field) => field.presence === "required" && !isCollection(field.type)).length
  );
}

export function subscriptOf(key: Type, value: string): string {
  return `${key.kind === "string" ? "keySubscript" : "subscript"}(${value})`;
}

/** A required list or map can be absent too, since `tlv` leaves out empty ones. */
function mayBeAbsent(packet: Packet, { presence, type }: Field): boolean {
  return presence !== "required" || (isCollection(type) && packet.codecs.has("tlv"));
}

export function callFillAbsent(out: GoFile, packet: Packet): void {
  if (packet.fields.some((field) => mayBeAbsent(packet, field))) out.line("p.fillAbsent(&f)");
}

export function printFillAbsent(out: GoFile, packet: Packet): void {
  if (packet.codecs.size === 0 || !packet.fields.some((field) => mayBeAbsent(packet, field))) return;
  out.func(`(p *${out.type(packet)}) fillAbsent(f *fieldCursor)`, () => {
    for (const [index, field] of packet.fields.entries()) {
      if (!mayBeAbsent(packet, field)) continue;
      const zero = field.presence === "optional" ? "nil" : zeroValue(out, field.type);
      out.if(`f.absent(${index})`, `${selector(out, field)} = ${zero}`);
    }
  });
}
