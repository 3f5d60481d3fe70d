import {
  type CodeWriter,
  ownFormatsOf,
  type Packet,
  packetHasChecks,
  planStatic,
  staticLayoutsOf,
} from "@packetsmith/core";
import type { Context } from "./context.js";
import { printKeyed, printKeys } from "./keyed.js";
import { named, writeArrow, writeList } from "./layout.js";
import { quote } from "./literals.js";
import { codecClass } from "./names.js";
import { printStatic } from "./static.js";
import { printTlv } from "./tlv.js";
import { isBoxed, storageOf } from "./types.js";
import { printValidation } from "./validation.js";

/** The private class that reads, writes and checks a packet's fields. Outside the packet, no field can hide a name. */
export function printCodec(out: CodeWriter, context: Context, packet: Packet): void {
  const { names } = context;
  const name = names.type(packet);
  const codec = codecClass(names, packet);
  const values = packet.fields.map((field) => `p.${storageOf(names, field)}${isBoxed(field) ? "?.$1" : ""}`);
  out.blank().block(`final class ${codec} extends rt.Codec<${name}> {`, () => {
    out.block(`const ${codec}() : super(`, () => printArguments(out, context, packet), ");");
    writeArrow(out.blank().line("@override"), `${name} create()`, `${name}()`);
    writeList(out.blank().line("@override"), `List<Object?> valuesOf(${name} p) => [`, values, "];");
    printValidation(out, context, packet);
    printKeyed(out, context, packet);
    printTlv(out, context, packet);
    printStatic(out, context, packet);
  });
}

function printArguments(out: CodeWriter, context: Context, packet: Packet): void {
  const { names, features } = context;
  const name = names.type(packet);
  const { binaryChecksum, frames } = packet;
  const settings = named({
    schema: "_schema",
    name: quote(name),
    path: `${name}.type`,
    id: `${name}.packetId`,
    hasRules: packetHasChecks(packet) && "true",
    binaryChecksum: features.has("binary") && binaryChecksum !== "none" && `rt.Checksum.${binaryChecksum}`,
    frameChecksum: frames && `rt.Checksum.${packet.frameChecksum}`,
    verify: frames && `rt.VerifyMode.${packet.verify}`,
  });
  out.lines(settings.map((setting) => `${setting},`));

  const formats = ownFormatsOf(packet).map((format) => `rt.PacketFormat.${format}`);
  writeList(out, "formats: const [", formats, "],");
  const shapes = staticLayoutsOf(packet).map(
    (layout) => `rt.PacketFormat.${layout}: (size: ${name}.${layout}Size, base: ${planStatic(packet, layout).base})`,
  );
  if (shapes.length > 0) writeList(out, "staticShapes: const {", shapes, "},");
  printKeys(out, context, packet);
}
