import { type GeneratedFile, type Packet, sizeConstantsOf } from "@packetsmith/core";
import { printReadCall, printValidateCall, printWriteCall, transportsOf } from "./calls.js";
import { printCodec } from "./codec.js";
import { type Context, Module } from "./context.js";
import { printKeyed } from "./keyed.js";
import { documentation, integer, quote } from "./literals.js";
import { printStatic } from "./static.js";
import { printTlv } from "./tlv.js";
import { fieldType, hasDefault } from "./types.js";
import { printValidation } from "./validation.js";

export function packetFile(context: Context, packet: Packet): GeneratedFile {
  const m = new Module(context, context.names.file(packet));
  printStruct(m, packet);
  m.item([], `impl ${m.declared(packet)}`, () => {
    printConstants(m, packet);
    printConstructor(m, packet);
    printValidateCall(m);
    for (const transport of transportsOf(packet)) {
      printWriteCall(m, transport);
      printReadCall(m, transport, "from", "Self");
    }
  });
  printCodec(m, packet);
  printValidation(m, packet);
  printKeyed(m, packet);
  printTlv(m, packet);
  printStatic(m, packet);
  return m.toFile();
}

function printStruct(m: Module, packet: Packet): void {
  const { names, options } = m.context;
  m.lines(documentation(packet));
  m.derive("Debug", "Clone", ...(hasDefault(packet) ? ["Default"] : []), "PartialEq");
  m.block(`pub struct ${m.declared(packet)} {`, () => {
    for (const field of packet.fields) {
      m.lines(documentation(field));
      if (options.serde && names.field(field) !== field.name) m.line(`#[serde(rename = ${quote(field.name)})]`);
      if (options.serde && field.presence === "defaulted") m.line("#[serde(default)]");
      m.line(`pub ${names.field(field)}: ${fieldType(m, packet, field)},`);
    }
  });
}

function printConstants(m: Module, packet: Packet): void {
  const constant = (doc: string, declaration: string, value: string) =>
    m.line(`/// ${doc}`, `pub const ${declaration} = ${value};`);
  constant("The path that names this packet in JSON and MessagePack.", "TYPE: &'static str", quote(packet.path));
  constant("The id that names this packet in the binary layouts.", "ID: i32", integer(packet.id));
  for (const { layout, name, size } of sizeConstantsOf(packet)) {
    const meaning = layout === "tlv" ? "The most that a valid packet takes" : "The size";
    constant(`${meaning} in \`${layout}\`, without a checksum.`, `${name}: usize`, integer(size));
  }
}

function printConstructor(m: Module, packet: Packet): void {
  const { names } = m.context;
  const parameters = packet.fields.map((field) => `${names.field(field)}: ${fieldType(m, packet, field)}`);
  const fields = packet.fields.map(names.field);
  m.blank().line("/// Builds the packet from every field, in the schema's order.");
  if (parameters.join(", ").length <= 80) {
    m.block(`pub fn new(${parameters.join(", ")}) -> Self {`, () =>
      m.line(fields.length > 0 ? `Self { ${fields.join(", ")} }` : "Self {}"),
    );
    return;
  }
  const list = (items: string[]) => () => m.lines(items.map((item) => `${item},`));
  m.block("pub fn new(", list(parameters), "").block(") -> Self {", () => m.block("Self {", list(fields)));
}
