import {
  childrenOf,
  type GeneratedFile,
  inSameCycle,
  KEYED_FORMATS,
  keyedCodecsOf,
  layoutsOf,
  type Packet,
  sizeConstantsOf,
} from "@packetsmith/core";
import { type Context, Module } from "./context.js";
import { hasStructKeys, printSpelling } from "./keyed.js";
import { docstring, quote } from "./literals.js";
import { usesMsgspec } from "./runtime.js";
import { printSpec } from "./spec.js";
import { printTlvWriter } from "./tlv.js";
import { Annotations } from "./types.js";
import { printQuickCheck } from "./validation.js";

export function packetFile(context: Context, packet: Packet): GeneratedFile {
  const name = context.names.type(packet);
  const module = new Module(context, context.names.file(packet), `The ${name} packet.`);
  const annotations = new Annotations(module, packet);
  for (const inner of childrenOf(packet)) if (inSameCycle(inner, packet)) module.defer(inner);

  module.gap();
  if (packet.deprecated) module.line(`@${module.call("deprecated", quote(`${name} is deprecated.`))}`);
  if (!usesMsgspec(context.schema)) module.line(`@${module.use({ from: "dataclasses", name: "dataclass" })}`);
  module.block(module.bracket(`class ${name}(`, [...bases(module, packet), ...renames(module, packet)], "):"), () => {
    module.lines(docstring(packet)).blank().lines(constants(module, packet)).blank();
    printFields(module, packet, annotations);
    printQuickCheck(module.blank(), packet, annotations);
    for (const format of KEYED_FORMATS) {
      if (packet.codecs.has(format)) printSpelling(module.blank(), packet, format, annotations);
    }
    if (packet.codecs.has("tlv")) printTlvWriter(module.blank(), packet, annotations);
    printSpec(module.blank(), packet);
  });
  return module.toFile();
}

/** Each brings the public calls of one format. */
function bases(module: Module, packet: Packet): string[] {
  const wanted = {
    JsonPacket: packet.formats.has("json"),
    MsgPackPacket: packet.formats.has("msgpack"),
    BinaryPacket: layoutsOf(packet).length > 0,
    FramedPacket: packet.frames,
  };
  const names = Object.entries(wanted).flatMap(([name, isWanted]) => (isWanted ? name : []));
  return (names.length > 0 ? names : ["DataPacket"]).map((name) => module.runtime(name));
}

function renames(module: Module, packet: Packet): string[] {
  const isKeyed = keyedCodecsOf(packet).length > 0;
  const entries = packet.fields
    .filter((field) => module.attribute(field) !== field.name)
    .map((field) => `${quote(module.attribute(field))}: ${quote(field.name)}`);
  return isKeyed && entries.length > 0 && hasStructKeys(packet) ? [module.bracket("rename={", entries, "}")] : [];
}

function constants(module: Module, packet: Packet): string[] {
  // tlv first, as the default: it is the one layout that lets a schema change.
  const layouts = layoutsOf(packet).toSorted((a, b) => Number(b === "tlv") - Number(a === "tlv"));
  const isBinary = layouts.length > 0;
  const values = {
    TYPE: quote(packet.path),
    ID: packet.id,
    LAYOUTS: isBinary && module.tuple(layouts.map(quote)),
    ...Object.fromEntries(sizeConstantsOf(packet).map(({ name, size }) => [name, size])),
    BINARY_CHECKSUM: isBinary && packet.binaryChecksum !== "none" && quote(packet.binaryChecksum),
    FRAME_CHECKSUM: packet.frames && packet.frameChecksum !== "crc32c" && quote(packet.frameChecksum),
    VERIFY: packet.frames && packet.verify !== "auto" && quote(packet.verify),
  };
  return Object.entries(values).flatMap(([name, value]) =>
    value === false || value === undefined ? [] : `${name} = ${value}`,
  );
}

function printFields(module: Module, packet: Packet, annotations: Annotations): void {
  for (const field of packet.fields) {
    const declaration = `${module.attribute(field)}: ${annotations.of(field.type)}`;
    if (field.type.kind === "any") module.line(`${declaration} = None`);
    else if (field.presence === "optional") module.line(`${declaration} | None = None`);
    else module.line(`${declaration} = ${module.runtime("UNSET")}`);
    module.lines(docstring(field));
  }
}
