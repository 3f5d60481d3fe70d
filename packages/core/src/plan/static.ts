import { STATIC_LAYOUTS, type StaticLayout } from "../ir/formats.js";
import type { Field, Packet } from "../ir/schema.js";
import {
  type BytesType,
  type DatetimeOffsetType,
  isCollection,
  isScalar,
  isSized,
  type ListType,
  type MapType,
  type PacketType,
  type ScalarType,
  type StringType,
  scalarSize,
  type Type,
} from "../ir/types.js";
import { atAnyDepth, isRecursive, typesOf } from "./graph.js";
import { binaryHeader } from "./header.js";
import { memoizeVariants } from "./memoize.js";

/** A packet alone in a static layout. To write one: zero `size` bytes, copy the header, and write the body at `base`. */
export interface StaticPlan {
  readonly header: Uint8Array;
  /** Without a checksum. */
  readonly size: number;
  readonly base: number;
  readonly body: StaticBody;
}

/** A packet's fields, at offsets from a base. One function for each body serves wherever the packet appears. */
export interface StaticBody {
  readonly packet: Packet;
  /** Under `aligned8` a packet's fields start 4 bytes further from alignment when nested than when alone. */
  readonly name: StaticLayout | "aligned8_root";
  readonly fields: readonly StaticField[];
  /** The offset just past the last field. */
  readonly end: number;
}

export interface StaticField {
  readonly field: Field;
  /** Absent for lists and maps that are not optional. */
  readonly presenceAt?: number;
  readonly slot: Slot;
}

export type Slot =
  | { readonly kind: "scalar"; readonly type: ScalarType; readonly at: number }
  /** The int64 is at `at`, and the int16 right after it. */
  | { readonly kind: "datetime_offset"; readonly type: DatetimeOffsetType; readonly at: number }
  /** The uint32 length is at `at`, and the bytes right after it. */
  | { readonly kind: "run"; readonly type: StringType | BytesType; readonly at: number; readonly capacity: number }
  /** The int32 packet id is at `at`, which is also the base of the body. */
  | { readonly kind: "packet"; readonly type: PacketType; readonly at: number; readonly body: StaticBody }
  | CollectionSlot;

export interface CollectionSlot {
  readonly kind: "collection";
  readonly type: ListType | MapType;
  /** Of the uint32 count. */
  readonly at: number;
  readonly capacity: number;
  readonly stride: number;
  /** Entry `i` has these offsets from `base + i * stride`. */
  readonly entry: Entry;
  /** Replaces `entry` for entry 0, when that one is padded unlike the rest. */
  readonly firstEntry?: Entry;
}

export interface Entry {
  readonly key?: Slot;
  readonly item: Slot;
}

/** The key or the item of a collection's entries. */
export interface EntryPart {
  readonly role: keyof Entry;
  /** Where it lies in entry 0, which is usually where it lies in the `rest`. */
  readonly first: Slot;
  readonly rest: Slot;
}

/** A map's key and item, or a list's item. */
export function entryPartsOf({ entry, firstEntry = entry }: CollectionSlot): EntryPart[] {
  return (["key", "item"] as const).flatMap((role) => {
    const [first, rest] = [firstEntry[role], entry[role]];
    return first && rest ? { role, first, rest } : [];
  });
}

const ALIGNMENTS: Readonly<Record<StaticLayout, number>> = { packed: 1, aligned4: 4, aligned8: 8 };
const ID_SIZE = 4;

/** Why a static layout cannot hold a type, not counting what is inside it. */
export function staticObstacle(type: Type): "any" | "union" | "capacity" | undefined {
  if (type.kind === "any" || type.kind === "union") return type.kind;
  return isSized(type) && type.fixedCapacity === undefined ? "capacity" : undefined;
}

const holdsObstacle = atAnyDepth((packet) => isRecursive(packet) || typesOf(packet).some(staticObstacle));

/** Whether a packet has a fixed size, whether or not it has a static layout on. */
export function fitsStaticLayout(packet: Packet): boolean {
  return !holdsObstacle(packet);
}

export function planStatic(packet: Packet, layout: StaticLayout): StaticPlan {
  const base = layout === "packed" ? 2 : 4;
  const body = bodyOf(packet, layout === "aligned8" ? "aligned8_root" : layout);
  return { header: binaryHeader(packet, layout), size: base + body.end, base, body };
}

/** The bodies of a packet that need code. */
export function staticBodiesOf(packet: Packet): StaticBody[] {
  const names: StaticBody["name"][] = STATIC_LAYOUTS.filter((layout) => packet.codecs.has(layout));
  if (packet.formats.has("aligned8")) names.push("aligned8_root");
  return names.map((name) => bodyOf(packet, name));
}

const bodyOf: (packet: Packet, name: StaticBody["name"]) => StaticBody = memoizeVariants(layOut);

function layOut(packet: Packet, name: StaticBody["name"]): StaticBody {
  const cursor = name === "aligned8_root" ? new Cursor("aligned8", 4, ID_SIZE) : new Cursor(name, 0, ID_SIZE);
  const fields = packet.fields.map((field) => ({
    field,
    presenceAt: isCollection(field.type) && field.presence !== "optional" ? undefined : cursor.take(1, 1),
    slot: cursor.place(field.type),
  }));
  return { packet, name, fields, end: cursor.offset };
}

class Cursor {
  /** `phase` is how far offset 0 is past an aligned address. */
  constructor(
    private readonly layout: StaticLayout,
    private readonly phase: number,
    public offset: number,
  ) {}

  take(alignment: number, size: number): number {
    const step = Math.min(alignment, ALIGNMENTS[this.layout]);
    const at = Math.ceil((this.offset + this.phase) / step) * step - this.phase;
    this.offset = at + size;
    return at;
  }

  place(type: Type): Slot {
    if (isScalar(type)) return { kind: "scalar", type, at: this.take(scalarSize(type), scalarSize(type)) };
    if (type.kind === "datetime_offset") return { kind: type.kind, type, at: this.take(8, 10) };
    if (type.kind === "packet") {
      const body = bodyOf(type.packet, this.layout);
      return { kind: "packet", type, at: this.take(8, body.end), body };
    }
    if (!isSized(type) || type.fixedCapacity === undefined) throw new TypeError(`${type.kind} has no fixed size here`);
    const capacity = type.fixedCapacity;
    if (isCollection(type)) return this.placeCollection(type, capacity);
    return { kind: "run", type, at: this.take(4, 4 + capacity), capacity };
  }

  /** Every entry ends equally far from alignment, so only the first can start differently. */
  private placeCollection(type: ListType | MapType, capacity: number): CollectionSlot {
    const at = this.take(4, 4);
    const start = this.offset;
    const first = this.placeEntry(type);
    const firstEnd = this.offset;
    this.placeEntry(type);
    const stride = this.offset - firstEnd;
    this.offset = firstEnd - stride;
    const entry = this.placeEntry(type);
    this.offset = capacity === 0 ? start : firstEnd + (capacity - 1) * stride;
    const firstEntry = offsetsOf(first) === offsetsOf(entry) ? undefined : first;
    return { kind: "collection", type, at, capacity, stride, entry, firstEntry };
  }

  private placeEntry(type: ListType | MapType): Entry {
    return { key: type.kind === "map" ? this.place(type.key) : undefined, item: this.place(type.item) };
  }
}

function offsetsOf({ key, item }: Entry): string {
  const inner = item.kind === "collection" ? [item.entry, item.firstEntry ?? item.entry].map(offsetsOf) : [];
  return [key?.at, item.at, ...inner].join();
}
