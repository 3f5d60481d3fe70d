import { type GeneratedFile, type Packet, type SizeConstant, sizeConstantsOf } from "@packetsmith/core";
import { printCalls } from "./calls.js";
import { printCodec, printInfo } from "./codec.js";
import { type Context, FORMAT_NAMES, GoFile, type Row, SEQUENTIAL_FORMATS } from "./context.js";
import { printEqual } from "./equality.js";
import { printKeyedWriter } from "./keyed.js";
import { docOf, quote } from "./literals.js";
import { printFillAbsent } from "./reading.js";
import { printReader } from "./sequential-reader.js";
import { printSizeHint } from "./size-hint.js";
import { printStatic } from "./static.js";
import { printTlvWriter } from "./tlv.js";
import { fieldType } from "./types.js";
import { printValidate, printValidation } from "./validation.js";

export function packetFile(context: Context, packet: Packet): GeneratedFile {
  const out = new GoFile(context);
  printStruct(out, packet);
  printConstants(out, packet);
  printBasics(out, packet);
  printCalls(out, packet);

  printInfo(out, packet);
  printCodec(out, packet);
  printValidation(out, packet);
  printFillAbsent(out, packet);
  for (const format of SEQUENTIAL_FORMATS.filter((each) => packet.codecs.has(each))) {
    printSizeHint(out, packet, format);
    if (format === "tlv") printTlvWriter(out, packet);
    else printKeyedWriter(out, packet, format);
    printReader(out, packet, format);
  }
  printStatic(out, packet);
  return out.toFile(`${context.names.file(packet)}.go`);
}

function printStruct(out: GoFile, packet: Packet): void {
  const name = out.type(packet);
  const rows = packet.fields.map((field) => ({
    left: out.names.field(field),
    right: fieldType(out, field),
    doc: docOf(field),
  }));
  out.comment(...docOf(packet, `${name} is the packet ${packet.path}.`));
  if (rows.length === 0) out.line(`type ${name} struct{}`);
  else out.block(`type ${name} struct {`, () => out.columns(rows));
}

function printConstants(out: GoFile, packet: Packet): void {
  const row = (suffix: string, value: string | number, meaning: string): Row => {
    const name = out.names.companion(packet, suffix);
    return { left: name, right: `= ${value}`, doc: [`${name} is ${meaning}.`] };
  };
  const sizeRow = ({ layout, size }: SizeConstant): Row => {
    const where = `in the ${layout} layout, without a checksum`;
    if (layout === "tlv") return row("MaxTLVSize", size, `the most that it takes ${where}`);
    return row(`${FORMAT_NAMES[layout]}Size`, size, `its size ${where}`);
  };
  const rows = [
    row("Type", quote(packet.path), "the packet's path"),
    row("ID", packet.id, "its id in the binary layouts"),
    ...sizeConstantsOf(packet).map(sizeRow),
  ];
  out.blank().block("const (", () => out.columns(rows), ")");
}

function printBasics(out: GoFile, packet: Packet): void {
  const name = out.type(packet);
  const [path, id] = ["Type", "ID"].map((suffix) => out.names.companion(packet, suffix));
  out.func(`(*${name}) GetType() string`, `return ${path}`, `GetType returns [${path}].`);
  out.func(`(*${name}) GetID() int32`, `return ${id}`, `GetID returns [${id}].`);
  out.func(`(p ${name}) String() string`, "return describe(p)", "String returns a form of the packet for debugging.");
  printEqual(out, packet);
  printValidate(out, packet);
}
