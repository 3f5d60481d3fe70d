import {
  constantCase,
  type Field,
  isCollection,
  layoutsOf,
  ownFormatsOf,
  type Packet,
  packetHasChecks,
  planStatic,
  planTlv,
  sizeConstantName,
  staticLayoutsOf,
} from "@packetsmith/core";
import type { JavaFile } from "./context.js";
import { quote, unsignedLiteral } from "./literals.js";

// What the runtime knows of a packet: its `PacketShape`, and a `FieldSpec` for each field.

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

  const formats = ownFormatsOf(packet);
  const formatOf = (format: string) => `WireFormat.${constantCase(format)}`;
  const checksumOf = (checksum: string) => `ChecksumKind.${constantCase(checksum)}`;
  const settings = [
    `.withFormats(${formats.map(formatOf).join(", ")})`,
    ...staticLayoutsOf(packet).map((layout) => {
      const { base } = planStatic(packet, layout);
      return `.withExtent(${formatOf(layout)}, ${sizeConstantName(layout)}, ${base})`;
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
