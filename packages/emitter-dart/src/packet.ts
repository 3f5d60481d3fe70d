import {
  type CodeWriter,
  camelCase,
  type Field,
  type Names,
  type Packet,
  sizeConstantsOf,
  unionsOf,
} from "@packetsmith/core";
import { printRead, printWrite } from "./calls.js";
import type { Context } from "./context.js";
import { writeArrow, writeDocs, writeList } from "./layout.js";
import { quote } from "./literals.js";
import { codecOf } from "./names.js";
import { isBoxed, nativeType, nullableType, storageOf, stored, zeroValue } from "./types.js";

export function printPacket(out: CodeWriter, context: Context, packet: Packet): void {
  const { names } = context;
  const name = names.type(packet);
  const codec = codecOf(names, packet);
  const unions = unionsOf(context.schema, packet).map(names.type).join(", ");
  const calls = context.calls.filter(({ call }) => call.isOn(packet));
  writeDocs(out, packet, `The packet ${packet.path}.`);
  out.block(`final class ${name} extends DataPacket${unions ? ` implements ${unions}` : ""} {`, () => {
    out.line("/// A packet whose fields are yet to be assigned.", `${name}();`);
    printCreate(out, names, packet);
    for (const { call } of calls) printRead(out, call, `factory ${name}.from${call.suffix}`, "this packet", codec);
    printConstants(out, packet);
    for (const field of packet.fields) printField(out, names, field);
    for (const { call, shared } of calls) if (!shared) printWrite(out, call);
    out.blank().line("@override");
    writeArrow(out, `rt.Codec<${name}> get _packetCodec`, codec);
  });
}

function printCreate(out: CodeWriter, names: Names, packet: Packet): void {
  const head = `${names.type(packet)}.create(`;
  const parameters: string[] = [];
  const initializers: string[] = [];
  for (const field of packet.fields) {
    const { type, presence } = field;
    const name = names.field(field);
    if (presence === "required") {
      parameters.push(`required ${nativeType(names, type)} ${name}`);
      initializers.push(`${storageOf(names, field)} = ${stored(field, name)}`);
    } else if (presence === "optional" || type.kind === "any") {
      parameters.push(`this.${name}`);
    } else {
      parameters.push(`${nullableType(names, type)} ${name}`);
      initializers.push(`${name} = ${name} ?? ${zeroValue(names, type)}`);
    }
  }
  out.blank().line("/// A packet with its fields.");
  if (parameters.length === 0) out.line(`${head});`);
  else if (initializers.length === 0) writeList(out, `${head}{`, parameters, "});");
  else {
    const closing = `})  : ${initializers.join(",\n      ")};`;
    out.block(`${head}{`, () => out.lines(parameters.map((each) => `${each},`)), closing);
  }
}

function printConstants(out: CodeWriter, packet: Packet): void {
  const constant = (doc: string, name: string, value: string | number) =>
    out.blank().line(`/// ${doc}`, `static const ${name} = ${value};`);
  constant("The path that names this packet in JSON and MessagePack.", "type", quote(packet.path));
  constant("The id that names this packet in the binary layouts.", "packetId", packet.id);
  for (const { layout, name, size } of sizeConstantsOf(packet)) {
    constant(
      `Its ${layout === "tlv" ? "largest " : ""}size in \`${layout}\`, without a checksum.`,
      camelCase(name),
      size,
    );
  }
}

function printField(out: CodeWriter, names: Names, field: Field): void {
  const name = names.field(field);
  const type = nativeType(names, field.type);
  writeDocs(out.blank(), field, `The field ${field.name}.`);
  if (field.presence === "required") {
    const storage = storageOf(names, field);
    const value = `${storage} ?? rt.missing(${quote(field.name)})`;
    writeArrow(out, `${type} get ${name}`, isBoxed(field) ? `(${value}).$1` : value);
    writeDocs(out, { deprecated: field.deprecated }, "");
    writeArrow(out, `set ${name}(${type} value)`, `${storage} = ${stored(field, "value")}`);
    out.line(`${isBoxed(field) ? "(Object?,)" : type}? ${storage};`);
  } else if (field.presence === "optional" || field.type.kind === "any") {
    out.line(`${nullableType(names, field.type)} ${name};`);
  } else {
    out.line(`${type} ${name} = ${zeroValue(names, field.type)};`);
  }
}
