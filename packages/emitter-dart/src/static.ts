import {
  type CodeWriter,
  type CollectionSlot,
  type EntryPart,
  entryPartsOf,
  type Names,
  type Packet,
  pascalCase,
  type Slot,
  type StaticBody,
  staticBodiesOf,
} from "@packetsmith/core";
import type { Context } from "./context.js";
import { writeOverride } from "./layout.js";
import { quote } from "./literals.js";
import { mapArguments, nativeType } from "./types.js";
import { assignField, boundsOf, readValue, whenSet, writeValue } from "./values.js";
import { writeWrapped } from "./wrapping.js";

/** What a slot's offset counts from, inside so many lists and maps. */
interface Origin {
  readonly base: string;
  readonly level: number;
}

const BODY: Origin = { base: "base", level: 0 };

export function printStatic(out: CodeWriter, { names }: Context, packet: Packet): void {
  for (const body of staticBodiesOf(packet)) {
    printReader(out, names, body);
    printWriter(out, names, body);
  }
}

function printReader(out: CodeWriter, names: Names, { name, packet, fields }: StaticBody): void {
  writeOverride(out, `void read${pascalCase(name)}(rt.StaticReader r, ${names.type(packet)} p, int base)`, () => {
    for (const { field, presenceAt, slot } of fields) {
      const assignment = assignField(names, field, readSlot(names, slot, BODY));
      if (presenceAt === undefined) writeWrapped(out.line(`r.field(${quote(field.name)});`), assignment);
      else out.block(`if (r.has(${quote(field.name)}, base + ${presenceAt})) {`, () => writeWrapped(out, assignment));
    }
  });
}

function printWriter(out: CodeWriter, names: Names, { name, packet, fields }: StaticBody): void {
  writeOverride(out, `void write${pascalCase(name)}(rt.StaticWriter w, ${names.type(packet)} p, int base)`, () => {
    for (const { field, presenceAt, slot } of fields) {
      const label = quote(field.name);
      const start = presenceAt === undefined ? `w.field(${label});` : `w.present(${label}, base + ${presenceAt});`;
      whenSet(out, names, field, (value) => writeWrapped(out.line(start), `${writeSlot(names, slot, BODY, value)};`));
    }
  });
}

function readSlot(names: Names, slot: Slot, origin: Origin): string {
  const reader = `r.at(${origin.base} + ${slot.at})`;
  if (slot.kind !== "collection") return readValue(names, slot.type, reader, capacityOf(slot));
  const { type } = slot;
  const callbacks = entryPartsOf(slot).map((part) => {
    const body = eitherEntry(slot, part, origin, (inner, from) => readSlot(names, inner, from));
    return `(${indexOf(origin)}) => ${body}`;
  });
  const method = type.kind === "map" ? `map${mapArguments(names, type)}` : `list<${nativeType(names, type.item)}>`;
  return `${reader}.${method}(${[...callbacks, ...boundsOf(type, slot.capacity)].join(", ")})`;
}

function writeSlot(names: Names, slot: Slot, origin: Origin, value: string): string {
  const writer = `w.at(${origin.base} + ${slot.at})`;
  if (slot.kind !== "collection") return writeValue(names, slot.type, value, writer, capacityOf(slot));
  const callbacks = entryPartsOf(slot).map((part) => {
    const body = eitherEntry(slot, part, origin, (inner, from) => writeSlot(names, inner, from, part.role));
    return `(${indexOf(origin)}, ${part.role}) => ${body}`;
  });
  return `${writer}.${slot.type.kind}(${[value, ...callbacks, ...boundsOf(slot.type, slot.capacity)].join(", ")})`;
}

const capacityOf = (slot: Slot) => (slot.kind === "run" ? slot.capacity : undefined);
const indexOf = ({ level }: Origin) => "ijk"[level] ?? `i${level}`;

/** The code for a key or item at any index. The first entry may be padded unlike the rest. */
function eitherEntry(
  { stride }: CollectionSlot,
  { first, rest }: EntryPart,
  origin: Origin,
  print: (slot: Slot, origin: Origin) => string,
): string {
  const index = indexOf(origin);
  const level = origin.level + 1;
  const anyEntry = { base: `${origin.base} + ${index} * ${stride}`, level };
  const usual = print(rest, anyEntry);
  if (first === rest || print(first, anyEntry) === usual) return usual;
  return `${index} == 0 ? ${print(first, { ...origin, level })} : ${usual}`;
}
