import type { Field, Packet } from "@packetsmith/core";
import type { SourceFile } from "./context.js";
import { clearField } from "./types.js";
import { fieldTarget, type Syntax, valueSteps } from "./values.js";

// What the readers of formats that take fields in any order share.

export interface FieldCase {
  readonly field: Field;
  readonly label: number;
  /** Takes this field's key or tag if it comes next. */
  readonly accept: string;
}

/** Each case falls through to the next while fields come in the order in which writers put them. */
export function printCases(file: SourceFile, syntax: Syntax, packet: Packet, cases: readonly FieldCase[]): void {
  for (const [index, { field, label }] of cases.entries()) {
    const next = cases[index + 1];
    file.line(`case ${label}:`).indented(() => {
      const steps = valueSteps(file, syntax, "Read", field.type, fieldTarget(file, "Read", packet, field));
      file.guard(steps, `in.In(${file.place(field)})`);
      const mayBeUnset = syntax === "Tlv" && field.type.kind === "any" && field.presence === "optional";
      file.line(`seen[${index}] = ${mayBeUnset ? `!${file.member(field)}->IsNull()` : "true"};`);
      if (next) file.when(`!${next.accept}`, "break;").line("[[fallthrough]];");
      else file.line("break;");
    });
  }
}

/** Refuses or clears the fields that were not read. */
export function printAbsences(
  file: SourceFile,
  packet: Packet,
  mayBeAbsent: (field: Field) => boolean = () => false,
): void {
  for (const [index, field] of packet.fields.entries()) {
    const isMissing = field.presence === "required" && !mayBeAbsent(field);
    file.when(`!seen[${index}]`, isMissing ? `return in.Missing(${file.place(field)});` : clearField(file, field));
  }
}
