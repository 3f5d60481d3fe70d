import {
  type Check,
  type CodeWriter,
  type Expression,
  type Field,
  hasChecksOrPackets,
  type Names,
  type Packet,
  printCondition,
  printFound,
  type Type,
  typesWithin,
} from "@packetsmith/core";
import { asSent, conditionSyntax, sizeOf } from "./conditions.js";
import type { Context } from "./context.js";
import { writeList, writeOverride } from "./layout.js";
import { quote } from "./literals.js";
import { codecOf } from "./names.js";
import { isBoxed, storageOf } from "./types.js";
import { whenSet } from "./values.js";
import { writeIf } from "./wrapping.js";

/** Even without rules, a nested packet may lack a field, and `any` may hold a cycle. */
function needsVisit(type: Type): boolean {
  return hasChecksOrPackets(type) || typesWithin(type).some(({ kind }) => kind === "any");
}

export function printValidation(out: CodeWriter, { names }: Context, packet: Packet): void {
  const name = names.type(packet);
  const required = packet.fields.filter((field) => field.presence === "required");
  const checked = packet.fields.filter((field) => field.presence === "required" || needsVisit(field.type));
  if (required.length > 0) {
    writeOverride(out, `void requireFields(${name} p)`, () => {
      for (const field of required) printIfUnset(out, names, field, "rt");
    });
  }
  if (checked.length > 0) {
    writeOverride(out, `void checkFields(rt.Validator v, ${name} p)`, () => {
      for (const field of checked) printField(out, names, field);
    });
  }
  if (packet.rules.length > 0) {
    writeOverride(out, `void checkRules(rt.Validator v, ${name} p)`, () => {
      for (const rule of packet.rules) printCheck(out, names, rule);
    });
  }
}

function printIfUnset(out: CodeWriter, names: Names, field: Field, reporter: string): void {
  const [test, report] = [`if (p.${storageOf(names, field)} == null)`, `${reporter}.missing(${quote(field.name)});`];
  if (test.length + report.length < 76) out.line(`${test} ${report}`);
  else out.block(`${test} {`, () => out.line(report));
}

function printField(out: CodeWriter, names: Names, field: Field): void {
  const visit = (value: string) => {
    out.line(`v.field = ${quote(field.name)};`);
    printValue(out, names, field.type, value);
  };
  if (!needsVisit(field.type)) {
    printIfUnset(out, names, field, "v");
  } else if (field.presence === "required") {
    out.block(
      `if (p.${storageOf(names, field)} case final value?) {`,
      () => visit(isBoxed(field) ? "value.$1" : "value"),
      "",
    );
    out.block("} else {", () => out.line(`v.missing(${quote(field.name)});`));
  } else {
    whenSet(out, names, field, visit);
  }
}

function printValue(out: CodeWriter, names: Names, type: Type, value: string): void {
  for (const check of type.checks) printCheck(out, names, check, { code: asSent(value, type), type });
  if (type.kind === "packet") {
    out.line(`v.packet(${codecOf(names, type.packet)}, ${value});`);
  } else if (type.kind === "any") {
    out.line(`v.any(${value});`);
  } else if (type.kind === "union") {
    out.line(`v.packet(${value}._packetCodec, ${value});`);
  } else if (type.kind === "list" && needsVisit(type.item)) {
    out.block(`v.list(${value}, (item) {`, () => printValue(out, names, type.item, "item"), "});");
  } else if (type.kind === "map" && (needsVisit(type.key) || needsVisit(type.item))) {
    const map = type.embedded ? `${value}.map((key, item) => MapEntry('$key', item))` : value;
    const printEntry = () => {
      printValue(out, names, type.key, "key");
      printValue(out, names, type.item, "item");
    };
    out.block(`v.map(${map}, (key, item) {`, printEntry, "});");
  }
}

function printCheck(out: CodeWriter, names: Names, check: Check, subject?: Expression): void {
  const { rule, failsWhen, message } = check;
  const found = printFound(check, subject, sizeOf);
  const fail = () => writeList(out, "v.fail(", [quote(rule), quote(message), ...(found ? [found] : [])], ");");
  if (failsWhen.kind !== "always") writeIf(out, printCondition(failsWhen, conditionSyntax(names), subject?.code), fail);
  else if (failsWhen.value) fail();
}
