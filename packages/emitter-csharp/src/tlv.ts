import {
  capitalize,
  type Field,
  hex,
  isScalar,
  type ListType,
  type MapType,
  type Packet,
  planTlv,
  type Type,
} from "@packetsmith/core";
import type { SourceFile } from "./context.js";
import { boundArguments, call } from "./literals.js";
import { printTaggedReader, shapeOf } from "./reading.js";
import { readScalar, toBits } from "./scalars.js";
import { embeddedArguments, nativeType } from "./types.js";
import { forEachItem, writeFields, writeItem } from "./writing.js";

export function printTlv(file: SourceFile, packet: Packet): void {
  const value = (type: Type) => readValue(file, type);
  printTaggedReader(file, packet, { format: "tlv", value, key: (map) => value(map.key) });

  file.blank().braces("internal override void WriteTlv(OutputBuffer output, DataPacket value)", () => {
    if (packet.fields.length > 0) file.line(`var packet = (${file.declared(packet)})value;`);
    file.line("output.Enter();");
    writeFields(file, planTlv(packet).fields, ({ field, tag, tagBytes, omitWhenEmpty }, value) => {
      const write = () => {
        file.line(
          tagBytes.length === 1 ? `output.WriteByte(0x${hex(tag, 2)});` : `TlvWriter.WriteVarint(output, ${tag});`,
        );
        file.line(`${writeValue(file, field, field.type, value)};`);
      };
      if (omitWhenEmpty) file.braces(`if (TlvWriter.HasElements(output, ${value}.Count))`, write);
      else write();
    });
    file.line("output.Leave();");
  });
}

function readValue(file: SourceFile, type: Type): string {
  if (isScalar(type)) return readScalar(file, type);
  if (type.kind === "any") return call("reader.ReadAny", ...embeddedArguments(type.embedded));
  if (type.kind !== "string" && type.kind !== "bytes") return "reader.ReadDateTimeOffset()";
  return call(`reader.Read${capitalize(type.kind)}`, ...boundArguments(type, type.capacity));
}

function writeValue(file: SourceFile, field: Field, type: Type, value: string): string {
  const write = (method: string, ...args: string[]) => call(`TlvWriter.Write${method}`, "output", ...args);
  switch (type.kind) {
    case "string":
    case "bytes":
      return write(capitalize(type.kind), value, ...boundArguments(type, type.capacity));
    case "datetime_offset":
      return write("DateTimeOffset", value);
    case "any":
      return write("Any", value, ...embeddedArguments(type.embedded));
    case "list":
    case "map":
      return call(collectionWriter(file, field, type), "output", value);
    case "packet":
      return write("Packet", `${file.codec(type.packet)}.Instance`, value);
    case "union":
      return write("Member", value);
    default:
      return write("Varint", toBits(file, type, value));
  }
}

function collectionWriter(file: SourceFile, field: Field, type: ListType | MapType): string {
  const parameters = `OutputBuffer output, ${nativeType(file, type)} ${type.kind}`;
  return file.helper("void", `WriteTlv${file.property(field)}${shapeOf(type)}`, parameters, () => {
    const bounds = boundArguments(type, type.capacity);
    file.line(`int start = ${call(`TlvWriter.Begin${shapeOf(type)}`, "output", `${type.kind}.Count`, ...bounds)};`);
    forEachItem(file, type, () => {
      if (type.kind === "map") file.line(`${writeValue(file, field, type.key, "entry.Key")};`);
      writeItem(file, type, (item) => file.line(`${writeValue(file, field, type.item, item)};`));
    });
    file.blank().line("TlvWriter.EndCollection(output, start);");
  });
}
