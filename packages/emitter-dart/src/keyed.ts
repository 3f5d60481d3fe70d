import {
  type CodeWriter,
  FORMAT_TITLES,
  type KeyedFormat,
  type KeyedPlan,
  keyedCodecsOf,
  type Packet,
  planKeyed,
} from "@packetsmith/core";
import type { Context } from "./context.js";
import { writeList, writeOverride } from "./layout.js";
import { byteString, quote } from "./literals.js";
import { zeroValue } from "./types.js";
import { assignField, readValue, whenSet, writeValue } from "./values.js";
import { writeWrapped } from "./wrapping.js";

/** The codec's arguments that name its fields, with the bytes that readers expect for them. */
export function printKeys(out: CodeWriter, { schema }: Context, packet: Packet): void {
  const plans = keyedCodecsOf(packet).map((format) => ({ format, plan: planKeyed(schema, packet, format) }));
  const spellings = (bytesOf: (plan: KeyedPlan) => Uint8Array | undefined) =>
    plans.map(({ format, plan }) => `${format}: ${byteString(bytesOf(plan) ?? new Uint8Array())}`);
  const keys = packet.fields.map(
    ({ name }, index) => `rt.Key(${[quote(name), ...spellings(({ fields }) => fields[index]?.key)].join(", ")})`,
  );
  writeList(out, "fields: const [", keys, "],");
  if (plans.length === 0) return;

  const typeEntry = [quote(schema.typeField), ...spellings((plan) => plan.typeEntry)];
  const indexes = packet.fields.flatMap(({ readKeys }, index) => readKeys.map((key) => `${quote(key)}: ${index}`));
  writeList(out, "typeEntry: const rt.Key(", typeEntry, "),");
  writeList(out, "fieldIndexes: const {", indexes, "},");
}

export function printKeyed(out: CodeWriter, context: Context, packet: Packet): void {
  const formats = keyedCodecsOf(packet);
  if (formats.length > 0) printReader(out, context, packet);
  for (const format of formats) printWriter(out, context, packet, format);
}

function printReader(out: CodeWriter, { names }: Context, packet: Packet): void {
  const printCases = () => {
    for (const [index, field] of packet.fields.entries()) {
      const value = readValue(names, field.type);
      const absent = field.presence === "defaulted" ? zeroValue(names, field.type) : "null";
      const keepsNull = field.type.kind === "any";
      const assignment = assignField(names, field, keepsNull ? value : `r.takeNull() ? ${absent} : ${value}`);
      out.line(`case ${index}:`).indented(() => writeWrapped(out, assignment));
    }
  };
  writeOverride(out, `void readKeyed(rt.KeyedReader r, ${names.type(packet)} p)`, () => {
    if (packet.fields.length === 0) out.line("r.nextField();");
    else out.block("while (r.nextField()) {", () => out.block("switch (r.fieldIndex) {", printCases));
  });
}

function printWriter(out: CodeWriter, { schema, names }: Context, packet: Packet, format: KeyedFormat): void {
  const { taggedOpening, bareOpening, varyingHeader, fields } = planKeyed(schema, packet, format);
  const title = FORMAT_TITLES[format];
  writeOverride(out, `void write${title}(rt.${title}Writer w, ${names.type(packet)} p, {required bool tagged})`, () => {
    if (varyingHeader) {
      out.line(`var count = tagged ? ${varyingHeader.fixed + 1} : ${varyingHeader.fixed};`);
      out.lines(varyingHeader.optional.map((field) => `if (p.${names.field(field)} != null) count++;`));
      out.line("w.mapHeader(count);");
    }
    writeList(out, "w.raw(", [`tagged ? ${byteString(taggedOpening)} : ${byteString(bareOpening)}`], ");");
    for (const { field, prefix, commaVaries } of fields) {
      const args = [quote(field.name), ...(prefix.length > 0 ? [byteString(prefix)] : [])];
      whenSet(out, names, field, (value) => {
        writeList(out, commaVaries ? "w.openField(" : "w.field(", args, ");");
        writeWrapped(out, `${writeValue(names, field.type, value)};`);
      });
    }
  });
}
