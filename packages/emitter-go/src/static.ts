import {
  type CollectionSlot,
  type Entry,
  isTemporal,
  type Packet,
  pascalCase,
  type Slot,
  type StaticBody,
  staticBodiesOf,
  type Type,
} from "@packetsmith/core";
import { type GoFile, local } from "./context.js";
import { callFillAbsent, readField, type Source } from "./reading.js";
import { boundsOf, cast, intLimits, limitOf, nativeType, receiver, TIME_NAMES, timeMethod } from "./types.js";
import { type Place, ValueWriter } from "./writing.js";

/** Ends the names of a body's two methods. */
export function bodyName(body: StaticBody): string {
  return pascalCase(body.name);
}

export function printStatic(out: GoFile, packet: Packet): void {
  const name = out.type(packet);
  const writer = new StaticWriter(out, "return ");
  for (const body of staticBodiesOf(packet)) {
    out.func(`(p *${name}) put${bodyName(body)}(b []byte, depth int) (err *PacketError)`, () => {
      writer.enterPacket();
      for (const { field, presenceAt, slot } of body.fields) {
        writer.field(field, (place) => {
          if (presenceAt !== undefined) out.line(`b[${presenceAt}] = 1`);
          writer.slot(slot, "b", place);
        });
      }
      out.line("return nil");
    });
    out.func(`(p *${name}) read${bodyName(body)}(r *staticReader, b []byte)`, () => {
      out.line("var f fieldCursor", `r.openFields(&f, &infoOf${name})`);
      for (const [index, { field, presenceAt, slot }] of body.fields.entries()) {
        const presence = presenceAt === undefined ? "1" : `b[${presenceAt}]`;
        out.if(`r.present(&f, ${index}, ${presence})`, () => readField(out, field, sourceOf(out, slot, "b")));
      }
      out.line("r.closeFields(&f)");
      callFillAbsent(out, packet);
    });
  }
}

/** Names the bytes that the offsets of entry `index` count from, and calls `print` for each way an entry is padded. */
function inEntry(
  out: GoFile,
  slot: CollectionSlot,
  { base, index, level }: { base: string; index: string; level: number },
  print: (entry: Entry, base: string) => void,
): void {
  const { entry, firstEntry, stride } = slot;
  const own = local("slot", level);
  out.line(`${own} := ${base}[${index}*${stride}:]`);
  if (!firstEntry) {
    print(entry, own);
    return;
  }
  out.ifElse(
    `${index} == 0`,
    () => print(firstEntry, own),
    () => print(entry, own),
  );
}

class StaticWriter extends ValueWriter {
  slot(slot: Slot, base: string, place: Place): void {
    const { out } = this;
    const { value, level } = place;
    const bytes = `${base}[${slot.at}:]`;
    const { type } = slot;
    if (slot.kind === "collection") {
      this.admit(type, place, slot.capacity);
      out.line(`le.PutUint32(${bytes}, uint32(len(${value})))`);
      this.each(slot.type, place, true, (item, key, index) =>
        inEntry(out, slot, { base, index, level }, (entry, own) => {
          if (entry.key) this.slot(entry.key, own, key);
          this.slot(entry.item, own, item);
        }),
      );
    } else if (slot.kind === "packet") {
      out.line(`le.PutUint32(${bytes}, ${slot.type.packet.id >>> 0})`);
      this.attempt(`err = ${receiver(value)}.put${bodyName(slot.body)}(${bytes}, depth+${level})`, place);
    } else if (slot.kind === "run") {
      const bounds = boundsOf(slot.type, "write", slot.capacity);
      this.attempt(`err = put${pascalCase(type.kind)}(${bytes}, ${value}, ${bounds})`, place);
    } else if (isTemporal(type)) {
      this.attempt(`err = put${TIME_NAMES[type.kind]}(${bytes}, ${value})`, place);
    } else {
      this.admit(type, place);
      const [width, bits] = bitsOf(out, type, value);
      out.line(width === 8 ? `${base}[${slot.at}] = ${bits}` : `le.PutUint${width}(${bytes}, ${bits})`);
    }
  }
}

function bitsOf(out: GoFile, type: Type, value: string): [width: number, bits: string] {
  if (type.kind === "bool") return [8, `boolByte(${value})`];
  if (type.kind === "float") return [type.bits, `float${type.bits}Bits(${value})`];
  const width = type.kind === "int" ? type.bits : 32;
  return [width, cast(out, value, type, `uint${width}`)];
}

function sourceOf(out: GoFile, slot: Slot, base: string): Source {
  const bytes = `${base}[${slot.at}:]`;
  const leaf = () => readLeaf(out, slot, base);
  return {
    leaf,
    key: leaf,
    packet(packet, target) {
      if (slot.kind !== "packet") throw new TypeError(`a ${slot.kind} slot holds no packet`);
      out.line(`r.expectID(${bytes}, &infoOf${out.type(packet)})`, `${target}.read${bodyName(slot.body)}(r, ${bytes})`);
    },
    open: (type) => `r.openSlots(${bytes}, ${boundsOf(type, "read", type.fixedCapacity)})`,
    entry(cursor, level, read) {
      if (slot.kind !== "collection") throw new TypeError(`a ${slot.kind} slot has no entries`);
      inEntry(out, slot, { base, index: `${cursor}.index`, level }, ({ item, key = item }, own) =>
        read(sourceOf(out, item, own), sourceOf(out, key, own)),
      );
    },
  };
}

function readLeaf(out: GoFile, { type, at }: Slot, base: string): string {
  const bytes = `${base}[${at}:]`;
  const bits = (width: number) => (width === 8 ? `${base}[${at}]` : `le.Uint${width}(${bytes})`);
  switch (type.kind) {
    case "bool":
      return `r.flag(uint64(${bits(8)}))`;
    case "int":
      if (type.name === "int") return `r.within(int64(${bits(64)}), ${intLimits(out, type, "read")})`;
      return type.signed ? `${type.name}(${bits(type.bits)})` : bits(type.bits);
    case "float":
      return `${out.std(`math.Float${type.bits}frombits`)}(${bits(type.bits)})`;
    case "enum":
      return `r.numbered${nativeType(out, type)}(int32(${bits(32)}))`;
    case "string":
    case "bytes":
      return `r.${type.kind}(${bytes}, ${limitOf(type, "read")}, ${type.fixedCapacity})`;
    case "datetime":
    case "datetime_offset":
    case "time":
      return `r.${timeMethod(type)}(${bytes})`;
    default:
      throw new TypeError(`${type.kind} is not read as one value`);
  }
}
