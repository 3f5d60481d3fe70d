import { type Packet, planTlv } from "@packetsmith/core";
import type { CodecMethod } from "./codec-method.js";
import type { SourceFile } from "./context.js";
import { printAbsences, printCases } from "./fields.js";
import { binaryLiteral } from "./literals.js";
import { fieldTarget, ifWritten, valueSteps } from "./values.js";

export function tlvMethods(file: SourceFile, packet: Packet): CodecMethod[] {
  file.include("runtime/tlv.hpp");
  return [
    {
      result: "bool",
      name: "Read",
      parameters: ["Tlv", "Input& in", "Packet& packet"],
      print: () => printRead(file, packet),
    },
    {
      result: "bool",
      name: "Write",
      parameters: ["Tlv", "Output& out", "const Packet& packet"],
      print: () => printWrite(file, packet),
    },
  ];
}

function printRead(file: SourceFile, packet: Packet): void {
  const { fields } = planTlv(packet);
  const cases = fields.map(({ field, tag, tagBytes }) => ({
    field,
    label: tag,
    accept: `in.Accept(${binaryLiteral(tagBytes)})`,
  }));
  const places = packet.fields.map((field) => file.place(field));
  const skip = () =>
    file.guard([`Tlv::Skip(in, tag, ${places.length > 0 ? "kFields" : "nullptr"}, ${places.length})`], "false");
  if (places.length > 0) {
    file.line(file.list("static constexpr Field kFields[] = {", places, "};"), `bool seen[${places.length}] = {};`);
  }
  file.block("while (!in.AtEnd()) {", () => {
    file.line("std::uint64_t tag;").guard(["ReadVarint(in, tag)"], "false");
    if (cases.length === 0) {
      skip();
      return;
    }
    file.block("switch (tag) {", () => {
      printCases(file, "Tlv", packet, cases);
      file.line("default:").indented(skip);
    });
  });
  const omitted = new Set(fields.filter(({ omitWhenEmpty }) => omitWhenEmpty).map(({ field }) => field));
  printAbsences(file, packet, (field) => omitted.has(field));
  file.line("return true;");
}

function printWrite(file: SourceFile, packet: Packet): void {
  for (const { field, tagBytes, omitWhenEmpty } of planTlv(packet).fields) {
    const value = valueSteps(file, "Tlv", "Write", field.type, fieldTarget(file, "Write", packet, field));
    const steps = [`out.Put(${binaryLiteral(tagBytes)})`, ...value];
    const failure = `out.In(${file.place(field)})`;
    if (omitWhenEmpty) {
      file.block(`if (${file.member(field)}.empty()) {`, () => file.guard(["Tlv::WriteEmpty(out)"], failure), "");
      file.guard(steps, failure, "} else if");
    } else {
      ifWritten(file, packet, field, () => file.guard(steps, failure));
    }
  }
  file.line("return true;");
}
