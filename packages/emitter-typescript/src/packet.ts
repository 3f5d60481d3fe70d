import {
  type GeneratedFile,
  isStaticLayout,
  KEYED_FORMATS,
  layoutsOf,
  type Packet,
  packetHasChecks,
  planStatic,
  planTlv,
  staticBodiesOf,
} from "@packetsmith/core";
import { type Context, Module } from "./context.js";
import { KEYED_TITLES, printKeyedReader, printReadKeys } from "./keyed-read.js";
import { printJsonWriter, printMsgPackWriter } from "./keyed-write.js";
import { byteString, quote } from "./literals.js";
import { packetClass } from "./packet-class.js";
import { bodyFunction, printStatic } from "./static.js";
import { printTlv } from "./tlv.js";
import { printValidator } from "./validation.js";

export function packetFile(context: Context, packet: Packet): GeneratedFile {
  const module = new Module(context, context.names.file(packet));
  const keyed = KEYED_FORMATS.filter((format) => packet.codecs.has(format));
  module.declare(packetClass(module, packet));
  if (packet.formats.size > 0) printCodec(module, packet);
  printValidator(module, packet);
  if (keyed.length > 0) printReadKeys(module, packet);
  for (const format of keyed) {
    (format === "json" ? printJsonWriter : printMsgPackWriter)(module, packet);
    printKeyedReader(module, packet, format);
  }
  if (packet.codecs.has("tlv")) printTlv(module, packet);
  for (const body of staticBodiesOf(packet)) printStatic(module, body);
  return module.toFile();
}

/** The table through which the runtime reaches a packet's functions. */
function printCodec(module: Module, packet: Packet): void {
  const own = (prefix: string) => module.companion(prefix, packet);
  const layouts = layoutsOf(packet).map((layout) => {
    if (!isStaticLayout(layout))
      return `tlv: ${module.runtime("tlvLayout")}(${byteString(planTlv(packet).header)}, ${own("writeTlv")}, ${own("readTlv")}),`;
    const { header, size, base, body } = planStatic(packet, layout);
    const functions = `${bodyFunction(module, "write", body)}, ${bodyFunction(module, "read", body)}`;
    return `${layout}: ${module.runtime("staticLayout")}({ header: ${byteString(header)}, size: ${size}, base: ${base} }, ${functions}),`;
  });
  const printEntries = () => {
    module.line(`type: ${quote(packet.path)},`, `id: ${packet.id},`);
    if (packetHasChecks(packet)) module.line(`check: ${own("validate")},`);
    for (const format of KEYED_FORMATS.filter((each) => packet.formats.has(each))) {
      module.line(
        `${format}: { write: ${own(`write${KEYED_TITLES[format]}`)}, read: ${own(`read${KEYED_TITLES[format]}`)} },`,
      );
    }
    if (layouts.length > 0)
      module.block("layouts: {", () => module.lines(layouts), "},").line(`binaryChecksum: "${packet.binaryChecksum}",`);
    if (packet.frames) module.line(`frames: { checksum: "${packet.frameChecksum}", verify: "${packet.verify}" },`);
  };
  module.blank().line("/** @internal */");
  module.block(
    `export const ${own("codecOf")}: ${module.runtime("Codec")}<${module.declared(packet)}> = {`,
    printEntries,
    "};",
  );
}
