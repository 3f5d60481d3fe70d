import {
  type Field,
  FORMAT_TITLES,
  isCollection,
  type ListType,
  type MapType,
  type Packet,
  type Type,
} from "@packetsmith/core";
import type { SourceFile } from "./context.js";
import { boundArguments, call, quote } from "./literals.js";
import { variableName } from "./names.js";
import { isNeverNull, isValueType, nativeType, nullableType, zeroValue } from "./types.js";

// The runtime's JSON, MessagePack and tlv readers walk packets and collections by the same calls.

export interface TaggedReader {
  readonly format: "json" | "msgpack" | "tlv";
  /** Reads anything but a collection, a packet or a union. */
  value(type: Type): string;
  /** Reads a map's key. */
  key(map: MapType): string;
}

const OWN_LOCALS = ["reader", "cursor", "error", "field", "at"];

/** The local that holds a field until the packet is built. */
export function localOf(file: SourceFile, field: Field): string {
  const name = variableName(file.property(field));
  return OWN_LOCALS.includes(name) ? `${name}_` : name;
}

/** Null is a value of a required `any`, so its absence takes a flag. Other locals have no inner underscore. */
function flagOf(file: SourceFile, field: Field): string | undefined {
  return field.type.kind === "any" && field.presence === "required" ? `has_${file.property(field)}` : undefined;
}

export function declareLocals(file: SourceFile, packet: Packet): void {
  for (const field of packet.fields) {
    file.line(`${nullableType(file, field.type)} ${localOf(file, field)} = null;`);
    if (flagOf(file, field)) file.line(`bool ${flagOf(file, field)} = false;`);
  }
}

/** Builds the packet from its locals. With `omitsEmpty`, an absent collection is empty rather than missing. */
export function returnPacket(file: SourceFile, packet: Packet, omitsEmpty = false): void {
  const values = packet.fields.map((field) => {
    const { type, presence } = field;
    const local = localOf(file, field);
    const missing = `throw Faults.Missing(${quote(field.name)})`;
    if (flagOf(file, field)) return `${flagOf(file, field)} ? ${local} : ${missing}`;
    if (presence === "required") return omitsEmpty && isNeverNull(field) ? local : `${local} ?? ${missing}`;
    if (presence === "optional" || !isValueType(type)) return local;
    const zero = zeroValue(file, type);
    return zero ? `${local} ?? ${zero}` : `${local}.GetValueOrDefault()`;
  });
  file.list(`return new ${file.declared(packet)}(`, values, ");");
}

export function printTaggedReader(file: SourceFile, packet: Packet, reader: TaggedReader): void {
  const format = FORMAT_TITLES[reader.format];
  const parameter = `ref ${format}Reader reader`;
  file.blank().arrow(`internal override DataPacket Read${format}(${parameter})`, "Read(ref reader)");
  file.blank().braces(`internal static ${file.declared(packet)} Read(${parameter})`, () => {
    declareLocals(file, packet);
    file.line("FieldCursor cursor = reader.BeginPacket();");
    if (packet.fields.length === 0) {
      file.line("reader.NextField(Fields, ref cursor);");
    } else {
      file.braces("while (reader.NextField(Fields, ref cursor))", () => {
        file.locating("InField(Fields.NameOf(cursor.Field))", () => {
          file.braces("switch (cursor.Field)", () => {
            for (const [index, field] of packet.fields.entries()) {
              file.line(`case ${index}:`).indented(() => printFieldRead(file, field, reader));
            }
          });
        });
      });
      file.blank();
    }
    returnPacket(file, packet, reader.format === "tlv");
  });
}

function printFieldRead(file: SourceFile, field: Field, reader: TaggedReader): void {
  const value = readValue(file, field, field.type, reader);
  const absent = isValueType(field.type) ? `default(${nullableType(file, field.type)})` : "null";
  file.line(`${localOf(file, field)} = ${reader.format === "tlv" ? value : `cursor.IsNull ? ${absent} : ${value}`};`);
  if (flagOf(file, field)) file.line(`${flagOf(file, field)} = true;`);
  file.line("break;");
}

function readValue(file: SourceFile, field: Field, type: Type, reader: TaggedReader): string {
  if (type.kind === "packet") return `${file.codec(type.packet)}.Read(ref reader)`;
  if (type.kind === "union") return `(${nativeType(file, type)})reader.ReadMember(${file.codec(type.union)}.Members)`;
  if (!isCollection(type)) return reader.value(type);

  const format = FORMAT_TITLES[reader.format];
  const stem = `Read${format}${file.property(field)}${shapeOf(type)}`;
  const helper = file.helper(nativeType(file, type), stem, `ref ${format}Reader reader`, () => {
    file.line(`ItemCursor cursor = ${call(`reader.Begin${shapeOf(type)}`, ...boundArguments(type, type.capacity))};`);
    declareCollection(file, type, reader.format === "json" ? undefined : "cursor.Capacity");
    file.braces("while (reader.NextItem(ref cursor))", () => {
      if (type.kind === "map") file.line(`${nativeType(file, type.key)} key = ${reader.key(type)};`);
      if (type.kind === "map" && reader.format === "json") file.line("reader.EndKey();");
      addItem(file, type, readValue(file, field, type.item, reader));
    });
    file.blank().line(`return ${type.kind};`);
  });
  return `${helper}(ref reader)`;
}

export function shapeOf(type: ListType | MapType): "List" | "Map" {
  return type.kind === "list" ? "List" : "Map";
}

/** Declares the local `list` or `map`. */
export function declareCollection(file: SourceFile, type: ListType | MapType, capacity: string | undefined): void {
  // Narrow keys are too few for a sender to make many of them collide.
  const canBeFlooded = type.kind === "map" && (type.key.kind === "string" || type.key.bits >= 32);
  const settings = [...(capacity ? [capacity] : []), ...(canBeFlooded ? ["MapKeys.Comparer"] : [])];
  file.line(`var ${type.kind} = ${call(`new ${nativeType(file, type)}`, ...settings)};`);
}

/** Adds to the local collection. A map's key is in the local `key`. */
export function addItem(file: SourceFile, type: ListType | MapType, item: string): void {
  if (type.kind === "list") file.locating("At(list.Count)", () => file.line(`list.Add(${item});`));
  else file.locating("At(key)", () => file.line(`map[key] = ${item};`));
}
