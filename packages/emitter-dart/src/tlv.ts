import { type CodeWriter, type Packet, planTlv } from "@packetsmith/core";
import type { Context } from "./context.js";
import { writeOverride } from "./layout.js";
import { byteString, quote } from "./literals.js";
import { zeroValue } from "./types.js";
import { assignField, readValue, whenSet, writeValue } from "./values.js";
import { writeWrapped } from "./wrapping.js";

export function printTlv(out: CodeWriter, context: Context, packet: Packet): void {
  if (!packet.codecs.has("tlv")) return;
  printReader(out, context, packet);
  printWriter(out, context, packet);
}

function printReader(out: CodeWriter, { names }: Context, packet: Packet): void {
  const { fields } = planTlv(packet);
  const printCases = () => {
    for (const { field, tag } of fields) {
      out.line(`case ${field.id}:`).indented(() => {
        out.line(`r.field(${quote(field.name)}, ${tag});`);
        writeWrapped(out, assignField(names, field, readValue(names, field.type)));
      });
    }
    out.line("default:").indented(() => out.line("r.skipField();"));
  };
  writeOverride(out, `void readTlv(rt.TlvReader r, ${names.type(packet)} p)`, () => {
    for (const { field, omitWhenEmpty } of fields) {
      if (omitWhenEmpty && field.presence === "required") {
        out.line(assignField(names, field, zeroValue(names, field.type)));
      }
    }
    out.block("while (r.nextField()) {", () => {
      if (fields.length === 0) out.line("r.skipField();");
      else out.block("switch (r.fieldId) {", printCases);
    });
  });
}

function printWriter(out: CodeWriter, { names }: Context, packet: Packet): void {
  writeOverride(out, `void writeTlv(rt.TlvWriter w, ${names.type(packet)} p)`, () => {
    for (const { field, tagBytes, omitWhenEmpty } of planTlv(packet).fields) {
      whenSet(out, names, field, (value) => {
        const write = () => {
          out.line(`w.field(${quote(field.name)}, ${byteString(tagBytes)});`);
          writeWrapped(out, `${writeValue(names, field.type, value)};`);
        };
        if (omitWhenEmpty) out.block(`if (${value}.isNotEmpty) {`, write);
        else write();
      });
    }
  });
}
