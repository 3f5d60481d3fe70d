// @ts-check
import {
  CodeWriter,
  defineEmitter,
  describeType,
  FORMATS,
  GENERATED_NOTICE,
  isStaticLayout,
  layoutsOf,
  z,
} from "@packetsmith/core";
import { staticTable, tlvTable } from "./layouts.js";
import { inert, table } from "./markdown.js";

/** @import { Packet } from "@packetsmith/core" */

export default defineEmitter({
  name: "markdown",
  apiVersion: 1,
  options: z.object({ title: z.string().default("Protocol reference").describe("The page's heading.") }),
  supports: [...FORMATS, "frames"],
  emit(schema, { title }) {
    const page = new CodeWriter("  ");
    page.line(`<!-- ${GENERATED_NOTICE} -->`, "", `# ${inert(title)}`);
    for (const packet of schema.packets) printPacket(page, packet);
    for (const { name, members } of schema.enums) {
      const rows = members.map((member) => [inert(member.name), member.value]);
      page.blank().line(`## Enum ${inert(name)}`, "", ...table(["Name", "Number"], rows));
    }
    for (const { name, members } of schema.unions) {
      page.blank().line(`## Union ${inert(name)}`, "", ...members.map((member) => `- ${inert(member.path)}`));
    }
    return { files: [{ path: "protocol.md", content: page.toString() }] };
  },
});

/**
 * @param {CodeWriter} page
 * @param {Packet} packet
 */
function printPacket(page, packet) {
  const rows = packet.fields.map(({ name, type, presence, description = "" }) => [
    inert(name),
    inert(describeType(type)),
    presence,
    inert(type.checks.map(({ message }) => message).join("; ")),
    inert(description),
  ]);
  page.blank().line(`## ${inert(packet.path)}`, "", `Id ${packet.id}. ${inert(packet.description ?? "")}`.trimEnd());
  page.blank().lines(table(["Field", "Type", "Presence", "Rules", "Description"], rows));
  page.blank().lines(packet.rules.map(({ rule, message }) => `- Rule ${inert(rule)}: ${inert(message)}`));
  for (const layout of layoutsOf(packet)) {
    page
      .blank()
      .line(`### ${layout}`, "", ...(isStaticLayout(layout) ? staticTable(packet, layout) : tlvTable(packet)));
  }
}
