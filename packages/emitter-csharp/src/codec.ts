import {
  FORMAT_TITLES,
  type GeneratedFile,
  isLayout,
  keyedCodecsOf,
  ownFormatsOf,
  type Packet,
  planTlv,
} from "@packetsmith/core";
import { type Context, SourceFile } from "./context.js";
import { printKeyed, printKeyedConstants } from "./keyed.js";
import { call, checksumMember, quote } from "./literals.js";
import { printStatic } from "./static.js";
import { printTlv } from "./tlv.js";
import { printValidation } from "./validation.js";

/** Matches every member that a codec has or inherits. */
const CODEC_MEMBER =
  /^(Instance|Fields|Path|Id|Has|HasRules|Require|(Binary|Frame)Checksum|(Json|MsgPack)\w*(Key|Opening)|(Read|Write|Validate)\w*(?<!Codec))$/;

/** The internal class that reads, writes and validates a packet. */
export function codecFile(context: Context, packet: Packet): GeneratedFile {
  const { names } = context;
  const file = new SourceFile(context, `Runtime/${names.file(packet)}Codec.cs`, (name) => CODEC_MEMBER.test(name));
  const name = `${names.type(packet)}Codec`;
  const keyed = keyedCodecsOf(packet);
  return file.finish(() => {
    file.braces(`internal sealed class ${name} : Codec`, () => {
      file.line(`internal static readonly ${name} Instance = new ${name}();`);
      if (keyed.length > 0 || packet.codecs.has("tlv")) printFieldTable(file, packet);
      for (const format of keyed) printKeyedConstants(file, packet, format);
      printSettings(file, packet, name);
      printValidation(file, packet);
      for (const format of keyed) printKeyed(file, packet, format);
      if (packet.codecs.has("tlv")) printTlv(file, packet);
      printStatic(file, packet);
      file.flushHelpers();
    });
  });
}

function printFieldTable(file: SourceFile, packet: Packet): void {
  const keys = planTlv(packet).fields.map(({ field, tag }) =>
    call("new FieldKeys", String(tag), ...field.readKeys.map(quote)),
  );
  file.blank().list("private static readonly FieldTable Fields = new FieldTable(", [quote(packet.path), ...keys], ");");
}

function printSettings(file: SourceFile, packet: Packet, name: string): void {
  const formats = ownFormatsOf(packet);
  const settings = [
    quote(packet.path),
    String(packet.id),
    ...formats.map((each) => `PacketFormat.${FORMAT_TITLES[each]}`),
  ];
  file.blank().line(`private ${name}()`);
  file.indented(() => file.list(": base(", settings, ")")).line("{", "}");
  if (packet.binaryChecksum !== "none" && formats.some(isLayout)) {
    file
      .blank()
      .arrow("internal override Checksum BinaryChecksum", `Checksum.${checksumMember(packet.binaryChecksum)}`);
  }
  if (packet.frames) {
    file.blank().arrow("internal override Checksum? FrameChecksum", `Checksum.${checksumMember(packet.frameChecksum)}`);
  }
}
