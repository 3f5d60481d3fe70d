import {
  capitalize,
  FORMAT_TITLES,
  type GeneratedFile,
  keyedCodecsOf,
  layoutsOf,
  ownFormatsOf,
  type Packet,
  sizeConstantsOf,
} from "@packetsmith/core";
import { printCheckBounds } from "./bounds.js";
import { type Context, PhpFile } from "./context.js";
import { printFields } from "./fields.js";
import { printJsonScanner } from "./json-scanner.js";
import { aliasesOf, KeyedReaderPrinter } from "./keyed-reader.js";
import { printKeyedWriter } from "./keyed-writer.js";
import { quote, table } from "./literals.js";
import { printRequireFields } from "./reading.js";
import { printStatic } from "./static.js";
import { printTlv } from "./tlv.js";
import { printValidation } from "./validation.js";

export function packetFile(context: Context, packet: Packet): GeneratedFile {
  const file = new PhpFile(context, context.names.type(packet));
  const interfaces = packet.formats.has("json") ? ` implements ${file.builtIn("JsonSerializable")}` : "";
  return file.doc(packet).declare(
    (name) => `final class ${name} extends DataPacket${interfaces}`,
    () => {
      printCalls(file, packet);
      printConstants(file, packet);
      printFields(file, packet);
      printValidation(file, packet);
      printCheckBounds(file, packet);
      for (const format of keyedCodecsOf(packet)) {
        new KeyedReaderPrinter(file, format).print(packet);
        printKeyedWriter(file, packet, format);
      }
      if (packet.codecs.has("json")) printJsonScanner(file, packet);
      if (packet.codecs.has("tlv")) printTlv(file, packet);
      printStatic(file, packet);
      printRequireFields(file, packet);
    },
  );
}

/** The public calls are the same in every packet, so they come from the runtime's traits. */
function printCalls(file: PhpFile, packet: Packet): void {
  const traits = {
    BinaryCalls: layoutsOf(packet).length > 0,
    FrameCalls: packet.frames,
    JsonCalls: packet.formats.has("json"),
    MsgPackCalls: packet.formats.has("msgpack"),
  };
  for (const [name, isUsed] of Object.entries(traits)) if (isUsed) file.line(`use ${file.runtime(name)};`);
  file.blank();
}

function printConstants(file: PhpFile, packet: Packet): void {
  const constant = (name: string, value: string | number) => file.line(`public const ${name} = ${value};`);
  const formats = ownFormatsOf(packet);
  constant("TYPE", quote(packet.path));
  constant("ID", packet.id);
  constant("FORMATS", `[${formats.map((format) => `Format::${FORMAT_TITLES[format]}`).join(", ")}]`);
  if (layoutsOf(packet).length > 0) constant("BINARY_CHECKSUM", `Checksum::${capitalize(packet.binaryChecksum)}`);
  if (packet.frames) constant("FRAME_CHECKSUM", `Checksum::${capitalize(packet.frameChecksum)}`);
  if (packet.frames) constant("VERIFY", `Verify::${capitalize(packet.verify)}`);
  for (const { name, size } of sizeConstantsOf(packet)) constant(name, size);
  file.blank();

  const aliases = aliasesOf(packet);
  if (aliases.length > 0 && keyedCodecsOf(packet).length > 0) {
    file.line(`private const ALIASES = ${table(aliases.map(([alias, name]) => [quote(alias), quote(name)]))};`);
  }
  if (packet.codecs.has("tlv")) {
    file.line(`private const FIELD_NAMES = ${table(packet.fields.map(({ id, name }) => [String(id), quote(name)]))};`);
  }
  file.blank();
}
