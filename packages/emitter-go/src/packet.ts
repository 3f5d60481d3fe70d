import {
  FORMATS,
  type Format,
  type GeneratedFile,
  isStaticLayout,
  type KeyedFormat,
  layoutsOf,
  type Packet,
  planStatic,
  planTlv,
} from "@packetsmith/core";
import { printCodec, printInfo } from "./codec.js";
import { type Context, FORMAT_NAMES, GoFile, type Row, SEQUENTIAL_FORMATS } from "./context.js";
import { printEqual } from "./equality.js";
import { printKeyedWriter } from "./keyed.js";
import { docOf, quote } from "./literals.js";
import { printFillAbsent } from "./reading.js";
import { printReader } from "./sequential-read.js";
import { printSizeEstimate } from "./sizes.js";
import { printStaticCodecs } from "./static.js";
import { printTlvWriter } from "./tlv.js";
import { fieldType } from "./types.js";
import { printValidate, printValidation } from "./validation.js";

export function packetFile(context: Context, packet: Packet): GeneratedFile {
  const out = new GoFile(context);
  printStruct(out, packet);
  printConstants(out, packet);
  printBasics(out, packet);
  for (const format of ["json", "msgpack"] as const)
    if (packet.formats.has(format)) printKeyedCalls(out, packet, format);
  if (packet.formats.has("json")) printMarshalers(out, packet);
  if (layoutsOf(packet).length > 0) printEnvelopeCalls(out, packet, BINARY);
  if (packet.frames) printEnvelopeCalls(out, packet, FRAME);

  printInfo(out, packet);
  printCodec(out, packet);
  printValidation(out, packet);
  printFillAbsent(out, packet);
  for (const format of SEQUENTIAL_FORMATS.filter((each) => packet.codecs.has(each))) {
    printSizeEstimate(out, packet, format);
    if (format === "tlv") printTlvWriter(out, packet);
    else printKeyedWriter(out, packet, format);
    printReader(out, packet, format);
  }
  printStaticCodecs(out, packet);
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
  const size = (format: Format): Row[] => {
    const where = `in the ${format} layout, without a checksum`;
    if (isStaticLayout(format))
      return [row(`${FORMAT_NAMES[format]}Size`, planStatic(packet, format).size, `its size ${where}`)];
    const most = format === "tlv" ? planTlv(packet).maxSize : undefined;
    return most === undefined ? [] : [row("MaxTLVSize", most, `the most that it takes ${where}`)];
  };
  const rows = [
    row("Type", quote(packet.path), "the packet's path"),
    row("ID", packet.id, "its id in the binary layouts"),
    ...FORMATS.filter((format) => packet.formats.has(format)).flatMap(size),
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

const RETURNS_BYTES = "([]byte, error)";
const APPEND_FAILURE = "After a failure it returns dst.";

function printKeyedCalls(out: GoFile, packet: Packet, format: KeyedFormat): void {
  const name = out.type(packet);
  const word = FORMAT_NAMES[format];
  const spelled = format === "json" ? "JSON" : "MessagePack";
  const from = out.names.companion(packet, `From${word}`);
  out.func(
    `(p *${name}) To${word}() ${RETURNS_BYTES}`,
    `return p.encode(nil, keyedEncoding(Format${word}, nil))`,
    `To${word} validates the packet and returns it as ${spelled}.`,
  );
  out.func(
    `(p *${name}) Append${word}(dst []byte, opts ...Option) ${RETURNS_BYTES}`,
    `return p.encode(dst, keyedEncoding(Format${word}, opts))`,
    `Append${word} is like To${word}, but takes options and appends to dst. ${APPEND_FAILURE}`,
  );
  out.func(
    `${from}(data []byte, opts ...Option) (*${name}, error)`,
    `return fromKeyed(new(${name}), data, Format${word}, opts)`,
    `${from} reads the packet from ${spelled} and validates it.`,
  );
}

function printMarshalers(out: GoFile, packet: Packet): void {
  const name = out.type(packet);
  out.func(
    `(p ${name}) MarshalJSON() ${RETURNS_BYTES}`,
    "return p.ToJSON()",
    "MarshalJSON makes encoding/json write the packet with ToJSON.",
  );
  const from = out.names.companion(packet, "FromJSON");
  out.func(
    `(p *${name}) UnmarshalJSON(data []byte) error`,
    `return unmarshalJSON(p, data, ${from})`,
    `UnmarshalJSON makes encoding/json read the packet with [${from}].`,
  );
}

/** The two families of calls that take their format as an argument. */
const BINARY = { word: "Binary", parameter: "layout", noun: "a binary layout" };
const FRAME = { word: "Frame", parameter: "format", noun: "a frame" };

function printEnvelopeCalls(out: GoFile, packet: Packet, { word, parameter, noun }: typeof BINARY): void {
  const name = out.type(packet);
  const from = out.names.companion(packet, `From${word}`);
  const checksum = word === "Binary" ? packet.binaryChecksum : packet.frameChecksum;
  const rest = `${parameter} Format, opts ...Option`;
  out.func(
    `(p *${name}) To${word}(${rest}) ${RETURNS_BYTES}`,
    `return p.Append${word}(nil, ${parameter}, opts...)`,
    `To${word} validates the packet and returns it in ${noun}. The checksum defaults to ${checksum}.`,
  );
  out.func(
    `(p *${name}) Append${word}(dst []byte, ${rest}) ${RETURNS_BYTES}`,
    `return p.encode(dst, ${word.toLowerCase()}Encoding(&infoOf${name}, ${parameter}, opts))`,
    `Append${word} is like To${word}, but appends to dst. ${APPEND_FAILURE}`,
  );
  out.func(
    `${from}(data []byte, opts ...Option) (*${name}, error)`,
    `return from${word}(new(${name}), data, opts)`,
    `${from} reads the packet from ${noun} and validates it.`,
  );
}
