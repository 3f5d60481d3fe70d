import {
  type Field,
  FORMAT_TITLES,
  type IntType,
  type KeyedFormat,
  type KeyedPlan,
  type ListType,
  type MapType,
  type Packet,
  planKeyed,
  type Type,
} from "@packetsmith/core";
import type { SourceFile } from "./context.js";
import { boundArguments, call, rawBytes } from "./literals.js";
import { printTaggedReader, shapeOf } from "./reading.js";
import { checkInt, embeddedArguments, integerType, nativeType } from "./types.js";
import { forEachItem, writeFields, writeItem } from "./writing.js";

// JSON and MessagePack. The runtime gives their readers, and their writers, the same method names.

const keyName = (file: SourceFile, format: KeyedFormat, field: Field) =>
  `${FORMAT_TITLES[format]}${file.property(field)}Key`;

export function printKeyedConstants(file: SourceFile, packet: Packet, format: KeyedFormat): void {
  const plan = planKeyed(file.context.schema, packet, format);
  const constant = (name: string, bytes: Uint8Array) =>
    file.line(`private static readonly byte[] ${name} = ${rawBytes(bytes)};`);
  file.blank();
  constant(`${FORMAT_TITLES[format]}TaggedOpening`, plan.taggedOpening);
  constant(`${FORMAT_TITLES[format]}BareOpening`, plan.bareOpening);
  for (const { field, prefix } of plan.fields) if (prefix.length > 0) constant(keyName(file, format, field), prefix);
}

export function printKeyed(file: SourceFile, packet: Packet, format: KeyedFormat): void {
  printTaggedReader(file, packet, {
    format,
    value: (type) => readValue(file, format, type),
    key: (map) => readKey(file, format, map),
  });
  printWriter(file, packet, format, planKeyed(file.context.schema, packet, format));
}

function readValue(file: SourceFile, format: KeyedFormat, type: Type): string {
  switch (type.kind) {
    case "int":
      return readInteger(format, type);
    case "string":
    case "bytes":
      return call(`reader.Read${methodOf(type)}`, ...boundArguments(type, type.capacity));
    case "datetime_offset":
      return "reader.ReadDateTime(keepOffset: true)";
    case "enum":
      return `(${nativeType(file, type)})${file.codec(type.enum)}.Members.Read(reader.ReadText())`;
    case "any":
      return call(
        `${FORMAT_TITLES[format]}Any.Read`,
        "ref reader",
        ...embeddedArguments(type.embedded && format !== "json"),
      );
    default:
      return `reader.Read${methodOf(type)}()`;
  }
}

/** What follows `Read` and `Write` in the runtime's method for a type. */
function methodOf(type: Type): string {
  if (type.kind === "float") return type.bits === 32 ? "Single" : "Double";
  const methods: Partial<Record<Type["kind"], string>> = {
    bool: "Bool",
    string: "String",
    bytes: "Bytes",
    time: "Time",
  };
  return methods[type.kind] ?? "DateTime";
}

function readInteger(format: KeyedFormat, type: IntType): string {
  const native = integerType(type);
  if (type.bits < 64) return `(${native})reader.ReadInteger(${native}.MinValue, ${native}.MaxValue)`;
  const method = `Read${format === "json" && type.quoted ? "Quoted" : ""}${type.signed ? "" : "U"}Int64`;
  return checkInt(type, "reader.Bounds", `reader.${method}()`);
}

function readKey(file: SourceFile, format: KeyedFormat, { key, embedded }: MapType): string {
  if (key.kind === "string" && embedded && format === "msgpack") {
    return call("reader.ReadEmbeddedKey", ...boundArguments(key, key.capacity));
  }
  if (key.kind === "string" || format === "msgpack") return readValue(file, format, key);
  const native = integerType(key);
  if (key.bits < 64) return `(${native})Bounds.InRange(reader.ReadInt64Key(), ${native}.MinValue, ${native}.MaxValue)`;
  return checkInt(key, "reader.Bounds", `reader.Read${key.signed ? "" : "U"}Int64Key()`);
}

function printWriter(file: SourceFile, packet: Packet, format: KeyedFormat, plan: KeyedPlan): void {
  const name = FORMAT_TITLES[format];
  const type = file.declared(packet);
  const override = `internal override void Write${name}(OutputBuffer output, DataPacket packet)`;
  file.blank().arrow(override, `Write${name}(output, (${type})packet, tagged: true)`);
  file.blank().braces(`internal static void Write${name}(OutputBuffer output, ${type} packet, bool tagged)`, () => {
    file.line("output.Enter();");
    if (plan.varyingHeader) {
      const { fixed, optional } = plan.varyingHeader;
      file.line(`int count = tagged ? ${fixed + 1} : ${fixed};`);
      file.lines(optional.map((field) => `count += packet.${file.property(field)} != null ? 1 : 0;`));
      file.line("MsgPackWriter.WriteMapHeader(output, count);");
    }
    file.line(`output.Write(tagged ? ${name}TaggedOpening : ${name}BareOpening);`);
    writeFields(file, plan.fields, ({ field, prefix, commaVaries }, value) => {
      if (commaVaries) file.line("JsonWriter.Separate(output);");
      if (prefix.length > 0) file.line(`output.Write(${keyName(file, format, field)});`);
      file.line(`${writeValue(file, format, field, field.type, value)};`);
    });
    file.line(format === "json" ? "JsonWriter.EndMap(output);" : "output.Leave();");
  });
}

function writeValue(file: SourceFile, format: KeyedFormat, field: Field, type: Type, value: string): string {
  const name = FORMAT_TITLES[format];
  const write = (method: string, ...args: string[]) => call(`${name}Writer.Write${method}`, "output", ...args);
  switch (type.kind) {
    case "int":
      if (format === "json" && type.quoted) return writeQuoted(type, value);
      return write(type.name === "uint64" ? "UInt64" : "Integer", checkInt(type, "Bounds.Writing", value));
    case "string":
    case "bytes":
      return write(methodOf(type), value, ...boundArguments(type, type.capacity));
    case "datetime_offset":
      return write("DateTime", value, "keepOffset: true");
    case "enum":
      return write("Name", `${file.codec(type.enum)}.Members.NameOf((int)${value})`);
    case "any":
      return call(`${name}Any.Write`, "output", value, ...embeddedArguments(type.embedded));
    case "list":
    case "map":
      return call(collectionWriter(file, format, field, type), "output", value);
    case "packet":
      return call(`${file.codec(type.packet)}.Write${name}`, "output", value, "tagged: false");
    case "union":
      return write("Member", value);
    default:
      return write(methodOf(type), value);
  }
}

function writeQuoted(type: IntType, value: string): string {
  const method = `JsonWriter.WriteQuoted${type.name === "uint64" ? "U" : ""}Int64`;
  return call(method, "output", checkInt(type, "Bounds.Writing", value));
}

function collectionWriter(file: SourceFile, format: KeyedFormat, field: Field, type: ListType | MapType): string {
  const [name, shape, json] = [FORMAT_TITLES[format], shapeOf(type), format === "json"];
  const parameters = `OutputBuffer output, ${nativeType(file, type)} ${type.kind}`;
  return file.helper("void", `Write${name}${file.property(field)}${shape}`, parameters, () => {
    const begin = call(
      `${name}Writer.Begin${shape}`,
      "output",
      `${type.kind}.Count`,
      ...boundArguments(type, type.capacity),
    );
    file.line(`${begin};`);
    forEachItem(file, type, () => {
      if (json) file.line("JsonWriter.Separate(output);");
      if (type.kind === "map") {
        const { key } = type;
        const isQuoted = json && key.kind === "int";
        file.line(`${isQuoted ? writeQuoted(key, "entry.Key") : writeValue(file, format, field, key, "entry.Key")};`);
        if (json) file.line("JsonWriter.EndKey(output);");
      }
      writeItem(file, type, (item) => file.line(`${writeValue(file, format, field, type.item, item)};`));
    });
    file.blank().line(json ? `JsonWriter.End${shape}(output);` : "output.Leave();");
  });
}
