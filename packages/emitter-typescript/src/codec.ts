import {
  FORMAT_TITLES,
  KEYED_FORMATS,
  type Layout,
  layoutsOf,
  type Packet,
  packetHasChecks,
  planStatic,
  planTlv,
} from "@packetsmith/core";
import type { Module } from "./context.js";
import { byteString, quote } from "./literals.js";
import { bodyFunction } from "./static.js";

/** The table through which the runtime reaches a packet's functions. */
export function printCodec(module: Module, packet: Packet): void {
  const own = (prefix: string) => module.companion(prefix, packet);
  const layouts = layoutsOf(packet).map((layout) => `${layout}: ${layoutEntry(module, packet, layout)},`);
  const printEntries = () => {
    module.line(`type: ${quote(packet.path)},`, `id: ${packet.id},`);
    if (packetHasChecks(packet)) module.line(`check: ${own("validate")},`);
    for (const format of KEYED_FORMATS.filter((each) => packet.formats.has(each))) {
      module.line(
        `${format}: { write: ${own(`write${FORMAT_TITLES[format]}`)}, read: ${own(`read${FORMAT_TITLES[format]}`)} },`,
      );
    }
    if (layouts.length > 0) {
      module.block("layouts: {", () => module.lines(layouts), "},").line(`binaryChecksum: "${packet.binaryChecksum}",`);
    }
    if (packet.frames) module.line(`frames: { checksum: "${packet.frameChecksum}", verify: "${packet.verify}" },`);
  };
  module.blank().line("/** @internal */");
  module.block(
    `export const ${own("codecOf")}: ${module.runtime("Codec")}<${module.declared(packet)}> = {`,
    printEntries,
    "};",
  );
}

function layoutEntry(module: Module, packet: Packet, layout: Layout): string {
  if (layout === "tlv") {
    const functions = `${module.companion("writeTlv", packet)}, ${module.companion("readTlv", packet)}`;
    return `${module.runtime("tlvLayout")}(${byteString(planTlv(packet).header)}, ${functions})`;
  }
  const { header, size, base, body } = planStatic(packet, layout);
  const shape = `{ header: ${byteString(header)}, size: ${size}, base: ${base} }`;
  const functions = `${bodyFunction(module, "write", body)}, ${bodyFunction(module, "read", body)}`;
  return `${module.runtime("staticLayout")}(${shape}, ${functions})`;
}
