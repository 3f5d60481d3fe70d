import { type GeneratedFile, keyedCodecsOf, type Packet, staticBodiesOf } from "@packetsmith/core";
import { printCodec } from "./codec.js";
import { type Context, Module } from "./context.js";
import { printKeyedReader, printReadKeys } from "./keyed-reader.js";
import { printJsonWriter, printMsgPackWriter } from "./keyed-writer.js";
import { packetClass } from "./packet-class.js";
import { printStatic } from "./static.js";
import { printTlv } from "./tlv.js";
import { printValidation } from "./validation.js";

export function packetFile(context: Context, packet: Packet): GeneratedFile {
  const module = new Module(context, context.names.file(packet));
  const keyed = keyedCodecsOf(packet);
  module.declare(packetClass(module, packet));
  if (packet.formats.size > 0) printCodec(module, packet);
  printValidation(module, packet);
  if (keyed.length > 0) printReadKeys(module, packet);
  for (const format of keyed) {
    (format === "json" ? printJsonWriter : printMsgPackWriter)(module, packet);
    printKeyedReader(module, packet, format);
  }
  if (packet.codecs.has("tlv")) printTlv(module, packet);
  for (const body of staticBodiesOf(packet)) printStatic(module, body);
  return module.toFile();
}
