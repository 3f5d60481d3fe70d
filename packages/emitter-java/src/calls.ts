import {
  constantCase,
  type Field,
  FORMATS,
  isCollection,
  isStaticLayout,
  layoutsOf,
  type Packet,
  packetHasChecks,
  planStatic,
  planTlv,
} from "@packetsmith/core";
import { type JavaFile, javadoc } from "./context.js";
import { quote, unsignedLiteral } from "./literals.js";

// A packet's static members: its constants, what the runtime knows of it, and the calls that read one.

export function printConstants(file: JavaFile, packet: Packet): void {
  const constant = (doc: string, declaration: string) =>
    file
      .blank()
      .lines(javadoc([doc]))
      .line(`public static final ${declaration};`);
  constant("The path that names this packet in a type field.", `String TYPE = ${quote(packet.path)}`);
  constant("The number that names this packet in a binary header.", `int ID = ${packet.id}`);
  for (const layout of layoutsOf(packet).filter(isStaticLayout)) {
    const { size } = planStatic(packet, layout);
    constant(`The size in {@code ${layout}}, without a checksum.`, `int ${constantCase(layout)}_SIZE = ${size}`);
  }
  const maxSize = packet.formats.has("tlv") ? planTlv(packet).maxSize : undefined;
  if (maxSize) constant("The largest size in {@code tlv}, without a checksum.", `int MAX_TLV_SIZE = ${maxSize}`);
}

function specFactory(field: Field): string {
  if (field.presence !== "required") return "optional";
  if (field.type.kind === "any") return "requiredAny";
  return isCollection(field.type) ? "requiredCollection" : "required";
}

export function printShape(file: JavaFile, packet: Packet): void {
  file.blank();
  for (const entry of planTlv(packet).fields) {
    const [name = "", ...aliases] = entry.field.readKeys.map(quote);
    const call = `FieldSpec.${specFactory(entry.field)}(${[name, unsignedLiteral(entry.tag), ...aliases].join(", ")})`;
    file.line(file.wrapped(`private static final FieldSpec ${file.spec(entry.field)} = `, [call], ";"));
  }

  const formats = FORMATS.filter((format) => packet.formats.has(format));
  const formatOf = (format: string) => `WireFormat.${constantCase(format)}`;
  const checksumOf = (checksum: string) => `ChecksumKind.${constantCase(checksum)}`;
  const settings = [
    `.withFormats(${formats.map(formatOf).join(", ")})`,
    ...formats.filter(isStaticLayout).map((layout) => {
      const { base } = planStatic(packet, layout);
      return `.withExtent(${formatOf(layout)}, ${constantCase(layout)}_SIZE, ${base})`;
    }),
    ...(layoutsOf(packet).length > 0 && packet.binaryChecksum !== "none"
      ? [`.withChecksum(${checksumOf(packet.binaryChecksum)})`]
      : []),
    ...(packet.frames ? [`.withFrames(${checksumOf(packet.frameChecksum)})`] : []),
    ...(packetHasChecks(packet) ? [".withRules()"] : []),
  ];
  const parts = [quote(packet.name), "TYPE", "ID", ...packet.fields.map((field) => file.spec(field))];
  file.blank().line(file.wrapped("private static final PacketShape SHAPE = new PacketShape(", parts, ")"));
  file.indented(() => file.indented(() => file.line(`${settings.join("\n")};`)));
}

export function printReaders(file: JavaFile, packet: Packet): void {
  const reader = (doc: string, signature: string, result: string) =>
    file.member(javadoc([doc]), file.throwing(`public static ${file.name} ${signature}`), () =>
      file.line(`return ${result};`),
    );
  const decode = (call: string, rest: string) => `(${file.name}) PacketDecoding.${call}(new ${file.name}(), ${rest})`;
  const options = "ReadOptions options";

  if (packet.formats.has("json")) {
    reader("Reads JSON.", "fromJson(String json)", "fromJson(json, ReadOptions.DEFAULT)");
    const encoded = "fromJson(PacketDecoding.utf8(json, options), options)";
    reader("Reads JSON in the given way.", `fromJson(String json, ${options})`, encoded);
    reader("Reads JSON from UTF-8.", "fromJson(byte[] json)", "fromJson(json, ReadOptions.DEFAULT)");
    const json = decode("json", "json, options");
    reader("Reads JSON from UTF-8 in the given way.", `fromJson(byte[] json, ${options})`, json);
  }
  if (packet.formats.has("msgpack")) {
    reader("Reads MessagePack.", "fromMsgPack(byte[] bytes)", "fromMsgPack(bytes, ReadOptions.DEFAULT)");
    const msgPack = decode("msgPack", "bytes, options");
    reader("Reads MessagePack in the given way.", `fromMsgPack(byte[] bytes, ${options})`, msgPack);
  }
  if (layoutsOf(packet).length > 0) {
    const given = "fromBinary(byte[] bytes, ChecksumKind checksum";
    const own = `fromBinary(bytes, ChecksumKind.${constantCase(packet.binaryChecksum)})`;
    reader("Reads a binary layout with the packet's own checksum.", "fromBinary(byte[] bytes)", own);
    reader(
      "Reads a binary layout with this checksum.",
      `${given})`,
      "fromBinary(bytes, checksum, ReadOptions.DEFAULT)",
    );
    const binary = decode("binary", "bytes, checksum, options");
    reader("Reads a binary layout in the given way.", `${given}, ${options})`, binary);
  }
  if (packet.frames) {
    const given = "fromFrame(byte[] bytes, VerifyMode verify";
    const own = `fromFrame(bytes, VerifyMode.${constantCase(packet.verify)}, options)`;
    reader("Reads a frame.", "fromFrame(byte[] bytes)", "fromFrame(bytes, ReadOptions.DEFAULT)");
    reader("Reads a frame in the given way.", `fromFrame(byte[] bytes, ${options})`, own);
    const told = "fromFrame(bytes, verify, ReadOptions.DEFAULT)";
    reader("Reads a frame, and treats its checksum as told.", `${given})`, told);
    const frame = decode("frame", "bytes, verify, options");
    reader("Reads a frame in the given way, and treats its checksum as told.", `${given}, ${options})`, frame);
  }
}
