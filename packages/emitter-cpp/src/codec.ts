import {
  FORMAT_TITLES,
  type Format,
  isStaticLayout,
  KEYED_FORMATS,
  type Packet,
  planStatic,
  planTlv,
} from "@packetsmith/core";
import type { CodecMethod } from "./codec-method.js";
import type { SourceFile } from "./context.js";
import { keyedMethods, printKeyTable } from "./keyed.js";
import { binaryLiteral, checksumLiteral, formatLiteral, viewLiteral } from "./literals.js";
import { bodyMethod, staticMethods } from "./static.js";
import { tlvMethods } from "./tlv.js";
import { checkMethod } from "./validation.js";
import { type Direction, streamOf } from "./values.js";

// A packet's `wire::Codec`: all that the runtime knows of it.

/** `file` is where the bodies would be printed. */
export function codecMethods(file: SourceFile, packet: Packet): CodecMethod[] {
  const codecs = file.context.profile.codecs(packet);
  const check = checkMethod(file, packet);
  return [
    ...(check ? [check] : []),
    ...rootMethods(file, packet),
    ...KEYED_FORMATS.filter((format) => codecs.includes(format)).flatMap((format) =>
      keyedMethods(file, packet, format),
    ),
    ...(codecs.includes("tlv") ? tlvMethods(file, packet) : []),
    ...staticMethods(file, packet),
  ];
}

export function declareCodec(file: SourceFile, packet: Packet, methods: readonly CodecMethod[]): void {
  const { features } = file.context.profile;
  const type = file.typeName(packet);
  file.blank().line("template <>");
  file.block(
    `struct wire::Codec<${type}> {`,
    () => {
      file.line(`using Packet = ${type};`).blank();
      if (features.has("keyed")) file.line(`static constexpr std::string_view kType = ${viewLiteral(packet.path)};`);
      if (features.has("frames")) {
        file.line(`static constexpr bool kFrames = ${packet.frames};`);
        if (packet.frames) {
          file.line(`static constexpr Checksum kFrameChecksum = ${checksumLiteral(packet.frameChecksum)};`);
        }
      }
      file.blank();
      if (!methods.some(({ name }) => name === "Check")) {
        file.line("static void Check(Context&, const Path&, const Packet&) {}");
      }
      for (const { result, name, parameters } of methods) {
        file.line(`static ${result} ${name}(${parameters.join(", ")});`);
      }
    },
    "};",
  );
}

export function defineCodec(file: SourceFile, packet: Packet, methods: readonly CodecMethod[]): void {
  const codecs = file.context.profile.codecs(packet);
  file.inNamespace("wire", () => {
    if (KEYED_FORMATS.some((format) => codecs.includes(format))) printKeyTable(file, packet);
    for (const { result, name, parameters, print } of methods) {
      file.define(`${result} Codec<${file.typeName(packet)}>::${name}`, parameters, "", print);
    }
  });
}

/** Reading and writing the packet alone, in whichever format is asked for. */
function rootMethods(file: SourceFile, packet: Packet): CodecMethod[] {
  const formats = file.context.profile.formats(packet);
  const print = (direction: Direction) => () => {
    for (const format of formats) {
      file.when(`format == ${formatLiteral(format)}`, `return ${rootCall(packet, direction, format)};`);
    }
    file.line(`return ${streamOf(direction)}.FormatIsOff(format);`);
  };
  if (formats.length === 0) return [];
  return [
    {
      result: "bool",
      name: "Read",
      parameters: ["Format format", "Input& in", "Packet& packet"],
      print: print("Read"),
    },
    {
      result: "bool",
      name: "Write",
      parameters: ["Format format", "Output& out", "const Packet& packet"],
      print: print("Write"),
    },
  ];
}

function rootCall(packet: Packet, direction: Direction, format: Format): string {
  const call = (syntax: string, ...operands: unknown[]) =>
    `${syntax}::${direction}Root(${[streamOf(direction), "packet", ...operands].join(", ")})`;
  const written = (header: Uint8Array) => (direction === "Write" ? [binaryLiteral(header)] : []);
  if (format === "tlv") return call("Tlv", ...written(planTlv(packet).header));
  if (!isStaticLayout(format)) return call(FORMAT_TITLES[format]);
  const { header, size, base, body } = planStatic(packet, format);
  return call("Static", ...written(header), size, base, bodyMethod(direction, body));
}
