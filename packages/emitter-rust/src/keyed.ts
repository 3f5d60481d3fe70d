import {
  FORMAT_TITLES,
  KEYED_FORMATS,
  type KeyedFormat,
  type KeyedPlan,
  keyedCodecsOf,
  type Packet,
  planKeyed,
} from "@packetsmith/core";
import type { Module } from "./context.js";
import { byteString, quote } from "./literals.js";
import { isSet, placeOf, withValue } from "./places.js";
import { localOf, printConstruction, readValue, writeValue } from "./values.js";

/** JSON and MessagePack: a writer for each, and one reader that is generic over their syntax. */
export function printKeyed(m: Module, packet: Packet): void {
  const formats = keyedCodecsOf(packet);
  for (const format of formats) printWriter(m, packet, format);
  if (formats.length === 0) return;
  printKeys(m, packet);
  printReader(m, packet);
}

/** `tagged` names the parameter that says whether to identify the packet. */
export function implementWriteAs(
  m: Module,
  name: string,
  format: KeyedFormat | "tlv",
  tagged: string,
  body: () => void,
): void {
  const spelling = m.runtime(FORMAT_TITLES[format]);
  const signature = `fn write_fields(&self, w: &mut rt::Writer<${spelling}>, ${tagged}: bool) -> rt::Result<()>`;
  m.item([], `impl rt::WriteAs<${spelling}> for ${name}`, () => m.item(["#[inline]"], signature, body));
}

export function implementReadKeyed(m: Module, name: string, body: () => void): void {
  const signature = "fn read_keyed<'a>(r: &mut rt::KeyedReader<'a, impl rt::Syntax<'a>>) -> rt::Result<Self>";
  m.item([], `impl ${m.runtime("ReadKeyed")} for ${name}`, () => m.item(["#[inline]"], signature, body));
}

function printWriter(m: Module, packet: Packet, format: KeyedFormat): void {
  const plan = planKeyed(m.context.schema, packet, format);
  implementWriteAs(m, m.declared(packet), format, "tagged", () => {
    printOpening(m, plan);
    for (const { field, prefix, commaVaries } of plan.fields) {
      withValue(m, field, (place) => {
        if (commaVaries) m.line("w.comma();");
        if (prefix.length > 0) m.line(raw(prefix));
        m.line(`${m.inField(writeValue(m, field.type, place, "keyed"), quote(field.name))};`);
      });
    }
    if (format === "json") m.line('w.raw(b"}");');
    m.line("Ok(())");
  });
}

const raw = (bytes: Uint8Array) => `w.raw(${byteString(bytes)});`;

function printOpening(m: Module, { varyingHeader, taggedOpening, bareOpening }: KeyedPlan): void {
  if (varyingHeader) {
    const { fixed, optional } = varyingHeader;
    const flags = () => m.lines(optional.map((field) => `${isSet(field, placeOf(m, field))},`));
    m.block("let is_set = [", flags, "];");
    const terms = [
      ...(fixed > 0 ? [fixed] : []),
      "usize::from(tagged)",
      "is_set.into_iter().filter(|&set| set).count()",
    ];
    m.line(`w.map_header(${terms.join(" + ")});`);
  }
  const hasBare = bareOpening.length > 0;
  m.block("if tagged {", () => m.line(raw(taggedOpening)), hasBare ? "" : "}");
  if (hasBare) m.block("} else {", () => m.line(raw(bareOpening)));
}

function printKeys(m: Module, packet: Packet): void {
  const { schema, features } = m.context;
  // The runtime's `Key` has a spelling for each syntax that it ships.
  const plans = KEYED_FORMATS.filter((format) => features.has(format === "json" ? format : "msgpack_values")).map(
    (format) => ({ format, plan: planKeyed(schema, packet, format) }),
  );
  const key = (names: readonly string[], spell: (plan: KeyedPlan) => Uint8Array | undefined) => {
    const spellings = plans.map(({ format, plan }) => `${format}: ${byteString(spell(plan) ?? new Uint8Array())}`);
    return `rt::Key { names: &[${names.map(quote).join(", ")}], ${spellings.join(", ")} },`;
  };
  const fieldKeys = packet.fields.map(({ readKeys }, index) => key(readKeys, ({ fields }) => fields[index]?.key));
  const printBody = () => {
    m.line(`path: ${m.declared(packet)}::TYPE,`, `type_entry: ${key([], ({ typeEntry }) => typeEntry)}`);
    m.block("fields: &[", () => m.lines(fieldKeys), "],");
  };
  m.blank().block(`const KEYS: ${m.runtime("Keys")} = rt::Keys {`, printBody, "};");
}

function printReader(m: Module, packet: Packet): void {
  implementReadKeyed(m, m.declared(packet), () => {
    m.lines(packet.fields.map((field) => `let mut ${localOf(m, field)} = None;`));
    m.line("let mut fields = rt::Fields::open(r, &KEYS)?;");
    m.block("loop {", () => {
      for (const [index, field] of packet.fields.entries()) {
        const read = readValue(m, field.type, "keyed");
        const keepsNull = field.type.kind === "any" && field.presence !== "optional";
        const value = m.inField(keepsNull ? `${read}.map(Some)` : `r.nullable(|r| ${read})`, quote(field.name));
        m.block(`if fields.next(r, ${index}) {`, () => m.line(`${localOf(m, field)} = ${value};`));
      }
      m.block("if !fields.seek(r)? {", () => m.line("break;"));
    });
    printConstruction(m, packet);
  });
}
