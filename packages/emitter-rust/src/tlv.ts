import { hex, type Packet, planTlv, type TlvField, type Type, unionsOf } from "@packetsmith/core";
import type { Module } from "./context.js";
import { implementWriteAs } from "./keyed.js";
import { byteArray, integer, quote } from "./literals.js";
import { receiver, withValue } from "./places.js";
import { isPlainNumber, nativeType } from "./types.js";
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
    for (const { field, tag, tagBytes, omitWhenEmpty } of fields) {
      withValue(m, field, (place) => {
        const number = tagBytes.length === 1 && plainNumber(field.type, place);
        if (number) {
          m.line(`w.number_field(0x${hex(tag, 2)}, ${number});`);
          return;
        }
        const write = m.inField(writeValue(m, field.type, place, "tlv"), quote(field.name));
        const printField = () => m.line(`w.raw(${byteArray(tagBytes)});`, `${write};`);
        if (omitWhenEmpty) m.block(`if !${place}.is_empty() {`, printField);
        else printField();
      });
    }
    m.line("Ok(())");
  });
}

/** A scalar that no limit applies to, as the number that stands for it. */
function plainNumber(type: Type, place: string): string | undefined {
  if (type.kind === "bool") return `u8::from(${place})`;
  if (type.kind === "enum") return `${receiver(place)}.value()`;
  return isPlainNumber(type) ? place : undefined;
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
  const filter = dropsNull ? `.filter(|value: &${nativeType(m, field.type)}| !value.is_null())` : "";
  return `${integer(tag)} => ${localOf(m, field)} = ${omitWhenEmpty ? read : `Some(${read})${filter}`},`;
}
