import { type KeyedFormat, type KeyedPlan, type Packet, planKeyed } from "@packetsmith/core";
import type { CodecMethod } from "./codec-method.js";
import type { SourceFile } from "./context.js";
import { printAbsences, printCases } from "./fields.js";
import { sortedByText, viewLiteral } from "./literals.js";
import { isSet } from "./types.js";
import { fieldTarget, ifWritten, type Syntax, valueSteps } from "./values.js";

export function keyedMethods(file: SourceFile, packet: Packet, format: KeyedFormat): CodecMethod[] {
  const syntax = format === "json" ? "Json" : "MsgPack";
  const plan = planKeyed(file.context.schema, packet, format);
  file.include(`runtime/${format}.hpp`);
  return [
    {
      result: "bool",
      name: "Read",
      parameters: [syntax, "Input& in", "Packet& packet"],
      print: () => printRead(file, syntax, packet, plan),
    },
    {
      result: "bool",
      name: "Write",
      parameters: [syntax, "Output& out", "const Packet& packet", "bool tagged"],
      print: () => printWrite(file, syntax, packet, plan),
    },
  ];
}

const tableName = (file: SourceFile, packet: Packet) => `k${file.context.names.type(packet)}KeyTable`;

/** The keys that both formats look up when a field is not where a writer would put it. */
export function printKeyTable(file: SourceFile, packet: Packet): void {
  const keys = packet.fields.flatMap(({ readKeys, type, presence }, index) => {
    const keepsNull = type.kind === "any" && presence !== "optional";
    return readKeys.map((text) => ({ text, entry: `{${viewLiteral(text)}, ${index}${keepsNull ? ", true" : ""}}` }));
  });
  const array = keys.length > 0 ? `k${file.context.names.type(packet)}Keys` : "nullptr";
  file.inNamespace("", () => {
    const entries = sortedByText(keys, ({ text }) => text).map(({ entry }) => entry);
    if (keys.length > 0) file.line(file.list(`constexpr Key ${array}[] = {`, entries, "};"));
    const path = `Codec<${file.typeName(packet)}>::kType`;
    file.line(`constexpr KeyTable ${tableName(file, packet)}{${path}, ${array}, ${keys.length}};`);
  });
}

function printRead(file: SourceFile, syntax: Syntax, packet: Packet, plan: KeyedPlan): void {
  const [first] = plan.fields;
  const find = `fields.Find(${tableName(file, packet)}, ${first ? "seen" : "nullptr"})`;
  file.line(`${syntax}::Fields fields(in);`);
  file.guard([`fields.Open(${viewLiteral(plan.typeEntry)})`], "false");
  if (!first) {
    file.line(`${find};`, "return !in.fault.IsSet();");
    return;
  }
  const cases = plan.fields.map(({ field, key }, label) => ({
    field,
    label,
    accept: `fields.Next(${viewLiteral(key)})`,
  }));
  file.line(`bool seen[${cases.length}] = {};`, `int field = fields.First(${viewLiteral(first.key)}) ? 0 : ${find};`);
  file.block(`for (; field >= 0; field = ${find}) {`, () => {
    file.block("switch (field) {", () => printCases(file, syntax, packet, cases));
  });
  file.line("if (in.fault.IsSet()) return false;");
  printAbsences(file, packet);
  file.line("return true;");
}

function printWrite(file: SourceFile, syntax: Syntax, packet: Packet, plan: KeyedPlan): void {
  const put = (bytes: Uint8Array) => (bytes.length > 0 ? [`out.Put(${viewLiteral(bytes)})`] : []);
  if (plan.varyingHeader) {
    const { fixed, optional } = plan.varyingHeader;
    file.line(`std::size_t count = tagged ? ${fixed + 1} : ${fixed};`);
    for (const field of optional) file.when(isSet(file.member(field), field.type), "++count;");
    file.guard(["MsgPack::WriteMapSize(out, count)"], "false");
  }
  file.when(`tagged && !${put(plan.taggedOpening)}`, "return false;");
  for (const bare of put(plan.bareOpening)) file.when(`!tagged && !${bare}`, "return false;");

  for (const { field, prefix, commaVaries } of plan.fields) {
    const value = valueSteps(file, syntax, "Write", field.type, fieldTarget(file, "Write", packet, field));
    const steps = [...(commaVaries ? ["Json::Separate(out)"] : []), ...put(prefix), ...value];
    ifWritten(file, packet, field, () => file.guard(steps, `out.In(${file.place(field)})`));
  }
  file.line(`return ${syntax === "Json" ? 'out.Put("}"sv)' : "true"};`);
}
