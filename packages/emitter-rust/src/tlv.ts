import { type Packet, planTlv, type TlvField, unionsOf } from "@packetsmith/core";
import type { Module } from "./context.js";
import { implementWriteAs } from "./keyed.js";
import { byteArray, integer, quote } from "./literals.js";
import { withValue } from "./places.js";
import { rustType } from "./types.js";
import { localOf, printConstruction, readValue, writeValue } from "./values.js";

export function printTlv(m: Module, packet: Packet): void {
  if (!packet.codecs.has("tlv")) return;
  printWriter(m, packet);
  printReader(m, packet);
}

export function implementReadTlv(m: Module, name: string, body: () => void): void {
  const signature = "fn read_tlv(r: &mut rt::TlvReader<'_>) -> rt::Result<Self>";
  m.item([], `impl ${m.runtime("ReadTlv")} for ${name}`, () => m.item(["#[inline]"], signature, body));
}

function printWriter(m: Module, packet: Packet): void {
  const { fields, unionTag } = planTlv(packet);
  const inUnion = unionsOf(m.context.schema, packet).length > 0;
  implementWriteAs(m, m.declared(packet), "tlv", inUnion ? "tagged" : "_", () => {
    if (inUnion) m.block("if tagged {", () => m.line(`w.raw(${byteArray(unionTag)});`));
    for (const { field, tagBytes, omitWhenEmpty } of fields) {
      withValue(m, field, (place) => {
        const write = m.inField(writeValue(m, field.type, place, "tlv"), quote(field.name));
        const printField = () => m.line(`w.raw(${byteArray(tagBytes)});`, `${write};`);
        if (omitWhenEmpty) m.block(`if !${place}.is_empty() {`, printField);
        else printField();
      });
    }
    m.line("Ok(())");
  });
}

function printReader(m: Module, packet: Packet): void {
  const { fields } = planTlv(packet);
  const known = packet.fields.map(({ id, name }) => `(${integer(id)}, ${quote(name)})`);
  const skip = `r.skip(tag, &[${known.join(", ")}])?`;
  implementReadTlv(m, m.declared(packet), () => {
    for (const { field, omitWhenEmpty } of fields) {
      const empty = omitWhenEmpty ? (field.type.kind === "list" ? "Vec::new()" : "HashMap::new()") : "None";
      m.line(`let mut ${localOf(m, field)} = ${empty};`);
    }
    m.block("while let Some(tag) = r.tag()? {", () => {
      if (fields.length === 0) m.line(`${skip};`);
      else m.block("match tag {", () => m.lines([...fields.map((field) => arm(m, field)), `_ => ${skip},`]));
    });
    const certain = new Set(fields.filter(({ omitWhenEmpty }) => omitWhenEmpty).map(({ field }) => field));
    printConstruction(m, packet, (field) => certain.has(field));
  });
}

function arm(m: Module, { field, tag, omitWhenEmpty }: TlvField): string {
  const read = m.inField(readValue(m, field.type, "tlv"), quote(field.name));
  const dropsNull = field.type.kind === "any" && field.presence === "optional";
  const filter = dropsNull ? `.filter(|value: &${rustType(m, field.type)}| !value.is_null())` : "";
  return `${integer(tag)} => ${localOf(m, field)} = ${omitWhenEmpty ? read : `Some(${read})${filter}`},`;
}
