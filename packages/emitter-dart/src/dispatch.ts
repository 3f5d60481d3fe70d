import type { CodeWriter } from "@packetsmith/core";
import { JSON_CALL, MSGPACK_CALL, printRead, printWrite, printWriteTo } from "./calls.js";
import type { Context } from "./context.js";
import { writeArrow, writeList } from "./layout.js";
import { codecOf } from "./names.js";

/** The base class of all packets, and the calls that return whichever packet arrived. */
export function printDispatch(out: CodeWriter, context: Context): void {
  const { schema, names, calls } = context;
  printBaseClass(out, context);
  out.blank().line("/// Lets a packet give its path under the name that its class has for it.");
  out.block("extension DataPacketType on DataPacket {", () => {
    out.line("/// The path that names this packet in JSON and MessagePack.", "String get type => _packetCodec.path;");
  });
  for (const { call } of calls) printRead(out, call, `DataPacket decode${call.suffix}`, "any packet", "_packets");
  if (context.features.has("frames")) printFrameStreams(out);
  const codecs = schema.packets.map((packet) => codecOf(names, packet));
  writeList(out.blank(), "final _packets = rt.PacketSet<DataPacket>(_schema, [", codecs, "]);");
}

function printBaseClass(out: CodeWriter, { schema, calls }: Context): void {
  out
    .blank()
    .line(
      "/// Any packet of the schema. A `switch` on one is checked for exhaustiveness.",
      "///",
      "/// Reads and writes validate, and throw a [rt.PacketException] at the first",
      "/// fault. With `unchecked` they skip rules and payload checksums, but never",
      "/// types or limits. A read takes `limits` in place of the schema's.",
    );
  out.block("sealed class DataPacket {", () => {
    out.line("DataPacket();");
    for (const { call } of calls.filter(({ call }) => call === JSON_CALL || call === MSGPACK_CALL)) {
      printRead(out, call, `factory DataPacket.from${call.suffix}`, "any packet", "_packets");
      if (call !== JSON_CALL) continue;
      out.blank().line("/// Reads any packet from a map such as `jsonDecode` returns.");
      writeArrow(out, "factory DataPacket.deserialize(Map<String, dynamic> map)", "decodeJson(rt.mapToJson(map))");
    }
    out.blank().line("rt.Codec<DataPacket> get _packetCodec;");
    out.blank().line("/// Every missing field and broken rule. Empty if the packet is valid.");
    out.line("List<rt.PacketException> validate() => rt.validatePacket(_packetCodec, this);");
    for (const { call, shared } of calls) if (shared) printWrite(out, call);
    printWriteTo(out, schema);
    printObjectMembers(out);
  });
}

function printObjectMembers(out: CodeWriter): void {
  const values = (packet: string) => `_packetCodec.valuesOf(${packet})`;
  const same = [
    "other is DataPacket",
    "other.runtimeType == runtimeType",
    `rt.sameValue(${values("this")}, ${values("other")})`,
  ];
  writeArrow(out.blank().line("@override"), "bool operator ==(Object other)", same.join(" &&\n"));
  writeArrow(out.blank().line("@override"), "int get hashCode", `rt.hashValue(${values("this")})`);
  writeArrow(out.blank().line("@override"), "String toString()", "rt.describePacket(_packetCodec, this)");
}

function printFrameStreams(out: CodeWriter): void {
  const superParameters = (...names: string[]) => names.map((name) => `super.${name},`);
  out.blank().line("/// Writes packets to a sink as frames, and tells where each one is.");
  out.block("final class FrameWriter extends rt.FrameWriterBase<DataPacket> {", () => {
    out.line("/// Writes to [sink], which stands at [offset]. The caller closes it.");
    const parameters = [
      "Sink<List<int>> sink,",
      "rt.PacketFormat format, {",
      ...superParameters("checksum", "unchecked", "offset"),
    ];
    out.block(
      "FrameWriter(",
      () => out.lines(parameters),
      "}) : super((packet) => packet._packetCodec, sink, format);",
    );
  });
  out.blank().line("/// Reads frames of any packet from streams, chunks and segments.");
  out.block("final class FrameReader extends rt.FrameReaderBase<DataPacket> {", () => {
    out.line("/// With [skipDamage], it steps over damage and tells [onSkipped] of it.");
    const parameters = superParameters("verify", "skipDamage", "onSkipped", "unchecked", "limits");
    out.block("FrameReader({", () => out.lines(parameters), "}) : super(_packets);");
  });
}
