import {
  type Check,
  type Expression,
  type Field,
  isCollection,
  isRecursive,
  type ListType,
  type MapType,
  type Packet,
  packetHasChecks,
  packetsOf,
  planValidation,
  printCondition,
  printFound,
  type Type,
} from "@packetsmith/core";
import { conditionSyntax, sizeOf } from "./conditions.js";
import type { SourceFile } from "./context.js";
import { call, quote } from "./literals.js";
import { shapeOf } from "./reading.js";
import { canBeMissing, isValueType, nativeType, setValue } from "./types.js";
import { forEachItem } from "./writing.js";

const FAULTS = "ref Violations faults";

/** Beside broken rules, `Validate` finds missing fields and cycles. */
const { isValidated, needsVisit } = planValidation({
  inPacket: (packet) => isRecursive(packet) || packet.fields.some(canBeMissing),
});

/** Whether there is anything to validate inside a value, past its own checks. */
function needsDescent(type: Type): boolean {
  if (!isCollection(type)) return packetsOf(type).some(isValidated);
  return needsVisit(type.item) || (type.kind === "map" && type.key.checks.length > 0);
}

export function printValidation(file: SourceFile, packet: Packet): void {
  if (!isValidated(packet)) return;
  const type = file.declared(packet);
  if (packetHasChecks(packet)) file.blank().arrow("internal override bool HasRules", "true");
  const override = `internal override void Validate(DataPacket packet, ${FAULTS})`;
  file.blank().arrow(override, `ValidateFields((${type})packet, ref faults)`);
  file.blank().braces(`internal static void ValidateFields(${type} packet, ${FAULTS})`, () => {
    if (isRecursive(packet)) file.braces("if (!faults.TryEnter())", () => file.line("return;")).blank();
    if (packet.rules.length > 0) file.line("int gaps = faults.Gaps;");
    if (packet.fields.some((field) => needsDescent(field.type))) file.line("int mark;");
    for (const field of packet.fields) printField(file, field);
    if (packet.rules.length > 0) {
      file.blank().braces("if (faults.Gaps == gaps)", () => printChecks(file, packet.rules, "null"));
    }
    if (isRecursive(packet)) file.blank().line("faults.Leave();");
  });
}

function printField(file: SourceFile, field: Field): void {
  const { type } = field;
  const [name, property] = [quote(field.name), `packet.${file.property(field)}`];
  const value = setValue(file, "packet", field);
  const visit = () => {
    printChecks(file, type.checks, name, { code: value, type });
    if (!needsDescent(type)) return;
    file.blank().line("mark = faults.Count;", descend(file, field, type, value), `faults.InField(mark, ${name});`);
  };
  file.blank();
  if (canBeMissing(field)) file.braces(`if (${property} == null)`, () => file.line(`faults.Missing(${name});`));
  if (!needsVisit(type)) return;
  if (canBeMissing(field)) file.braces("else", visit);
  else if (field.presence === "optional") file.braces(`if (${property} != null)`, visit);
  else visit();
}

/** `place` is the code for the field's name, or `null` where the caller adds the path. */
function printChecks(file: SourceFile, checks: readonly Check[], place: string, subject?: Expression): void {
  for (const check of checks) {
    const { rule, failsWhen, message } = check;
    if (failsWhen.kind === "always" && !failsWhen.value) continue;
    const found = printFound(check, subject, sizeOf);
    file.blank().braces(`if (${printCondition(failsWhen, conditionSyntax(file), subject?.code)})`, () => {
      file.list("faults.Invalid(", [place, quote(rule), quote(message), ...(found ? [found] : [])], ");");
    });
  }
}

function descend(file: SourceFile, field: Field, type: Type, value: string): string {
  if (isCollection(type)) return `${call(collectionValidator(file, field, type), value, "ref faults")};`;
  if (type.kind === "packet") return `${file.codec(type.packet)}.ValidateFields(${value}, ref faults);`;
  return `faults.ValidateMember(${value});`;
}

function collectionValidator(file: SourceFile, field: Field, type: ListType | MapType): string {
  const { item } = type;
  const parameters = `${nativeType(file, type)} ${type.kind}, ${FAULTS}`;
  const visitItem = () => {
    printChecks(file, item.checks, "null", { code: "item", type: item });
    if (needsDescent(item)) file.blank().line(descend(file, field, item, "item"));
  };
  return file.helper("void", `Validate${file.property(field)}${shapeOf(type)}`, parameters, () => {
    forEachItem(file, type, () => {
      file.line("int mark = faults.Count;");
      if (type.kind === "map") printChecks(file, type.key.checks, "null", { code: "entry.Key", type: type.key });
      if (needsVisit(item)) {
        file.line(`${nativeType(file, item)} item = ${type.kind === "list" ? "list[index]" : "entry.Value"};`);
        if (isValueType(item)) visitItem();
        else file.braces("if (item == null)", () => file.line("faults.WrongType(item);")).braces("else", visitItem);
      }
      file.blank().line(`faults.At(mark, ${type.kind === "list" ? "index" : "entry.Key"});`);
    });
  });
}
