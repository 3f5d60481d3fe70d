// @ts-check
import {
  assignNames,
  CodeWriter,
  camelCase,
  constantCase,
  defineEmitter,
  describeType,
  docLines,
  FORMATS,
  GENERATED_NOTICE,
  indentOption,
  snakeCase,
  typeCase,
  z,
} from "@packetsmith/core";

export default defineEmitter({
  name: "emitter-name",
  apiVersion: 1,
  options: z.object({ indent: indentOption("  ") }),
  supports: [...FORMATS, "frames"],
  emit(schema, options) {
    const names = assignNames(schema, {
      type: { spell: typeCase },
      file: { spell: snakeCase },
      field: { spell: camelCase, reserved: ["packet"] },
      member: { spell: constantCase },
    });
    const files = schema.packets.map((packet) => ({
      path: `${names.file(packet)}.txt`,
      content: printPacket(packet, names, options.indent),
    }));
    return { files, diagnostics: names.diagnostics };
  },
});

/**
 * @param {import("@packetsmith/core").Packet} packet
 * @param {import("@packetsmith/core").Names} names
 * @param {string} indent
 */
function printPacket(packet, names, indent) {
  const out = new CodeWriter(indent);
  out.line(`# ${GENERATED_NOTICE}`).blank();
  out.lines(docLines(packet).map((line) => `# ${line}`));
  out.block(`packet ${names.type(packet)} {`, () => {
    for (const field of packet.fields) {
      out.line(`${names.field(field)}${field.presence === "optional" ? "?" : ""}: ${describeType(field.type)}`);
    }
  });
  return out.toString();
}
