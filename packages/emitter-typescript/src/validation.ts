import {
  type Check,
  describeType,
  type Expression,
  type Field,
  hasChecksOrPackets,
  isCollection,
  isRecursive,
  type ListType,
  type MapType,
  type Packet,
  printCondition,
  printFound,
  type Type,
  type Union,
} from "@packetsmith/core";
import { sortedEntries } from "./collections.js";
import { conditionSyntax, rounded, sizeOf } from "./conditions.js";
import type { Module } from "./context.js";
import { packetParameter } from "./fields.js";
import { argumentList, quote } from "./literals.js";
import { isBigInt, isRecord, nativeType, zeroValue } from "./types.js";
import { printMemberTests } from "./union-members.js";

const validatorOf = (module: Module) => `v: ${module.runtime("Validator", true)}`;

export function printValidation(module: Module, packet: Packet): void {
  const name = module.companion("validate", packet);
  const validator = (packet.fields.length > 0 ? "" : "_") + validatorOf(module);
  module.exported(name, `(${packetParameter(module, packet)}, ${validator}): void`, () => {
    if (isRecursive(packet)) module.line("if (!v.enter()) return;");
    if (packet.rules.length > 0) module.line("const { unsound } = v;");
    for (const field of packet.fields) printField(module, field, `${name}_${module.property(field)}`);
    const failures = packet.rules.map((rule) => failureOf(module, rule, '""'));
    if (failures.length > 0) module.block("if (v.unsound === unsound) {", () => printFailures(module, failures));
    if (isRecursive(packet)) module.line("v.leave();");
  });
}

function printField(module: Module, field: Field, name: string): void {
  const { type, presence } = field;
  const value = `packet.${module.property(field)}`;
  const label = quote(field.name);
  if (type.kind === "any") {
    if (presence === "required") {
      module.line(`if (${value} === undefined) v.unreadable(${label}, "a value", undefined);`);
    }
  } else if (presence === "optional") {
    // A union's own function refuses whatever is no member.
    module.block(`if (${value} != null) {`, () =>
      type.kind === "union" && type.checks.length === 0
        ? printVisit(module, module.companion("validate", type.union), value, label)
        : printValue(module, type, value, label, name),
    );
  } else {
    if (presence === "defaulted") module.line(`${value} ??= ${zeroValue(type)};`);
    printValue(module, type, value, label, name);
  }
}

/** `label` is the field's name, or empty for an element. `name` is for the function that a list or map needs. */
function printValue(module: Module, type: Type, value: string, label: string, name: string): void {
  const refusal = `v.unreadable(${label}, ${quote(describeType(type))}, ${value});`;
  const isElement = label === '""';
  const isRefused = isOtherType(module, type, value, isElement);
  if (!hasChecksOrPackets(type)) {
    module.when(isRefused, refusal);
    return;
  }
  const failures = type.checks.map((check) => failureOf(module, check, label, { code: value, type }));
  const visit = visitorOf(module, type, name);
  const [only] = failures;
  module.block(`if (${isRefused}) {`, () => module.line(refusal), "");
  if (only && failures.length === 1 && !visit) {
    module.block(`} else if (${only.condition}) {`, () => module.line(only.report));
    return;
  }
  module.block("} else {", () => {
    printFailures(module, failures);
    if (visit && isElement) module.line(`${visit}(${value}, v);`);
    else if (visit) printVisit(module, visit, value, label);
  });
}

function printVisit(module: Module, visit: string, value: string, label: string): void {
  module.line("const mark = v.faults.length;", `${visit}(${value}, v);`, `v.inField(mark, ${label});`);
}

function visitorOf(module: Module, type: Type, name: string): string | undefined {
  if (type.kind === "packet" || type.kind === "union") {
    return module.companion("validate", type.kind === "packet" ? type.packet : type.union);
  }
  if (!isCollection(type)) return undefined;
  if (!hasChecksOrPackets(type.item) && !(type.kind === "map" && hasChecksOrPackets(type.key))) return undefined;
  return module.helper(name, `(items: ${nativeType(module, type)}, ${validatorOf(module)}): void`, () =>
    printElements(module, type, name),
  );
}

function printElements(module: Module, type: ListType | MapType, name: string): void {
  const entries = type.kind === "map" ? sortedEntries(module, type, "items") : undefined;
  module.lines(entries?.keys ?? []);
  module.block(entries ? "for (const key of keys) {" : "for (let index = 0; index < items.length; index++) {", () => {
    module.line("const mark = v.faults.length;");
    if (type.kind === "map" && hasChecksOrPackets(type.key)) printValue(module, type.key, "key", '""', name);
    if (hasChecksOrPackets(type.item)) {
      module.line(`const item = ${entries?.item ?? "items[index]"};`);
      printValue(module, type.item, "item", '""', `${name}_item`);
    }
    module.line(`v.inElement(mark, ${entries ? "key" : "index"});`);
  });
}

interface Failure {
  readonly condition: string;
  readonly report: string;
}

function failureOf(module: Module, check: Check, label: string, subject?: Expression): Failure {
  const { rule, failsWhen, message } = check;
  const shown = printFound(check, subject, (of) => sizeOf(module, of));
  return {
    condition: printCondition(failsWhen, conditionSyntax(module), subject && rounded(subject.code, subject.type)),
    report: `v.invalid(${argumentList(label, quote(rule), quote(message), shown)});`,
  };
}

function printFailures(module: Module, failures: readonly Failure[]): void {
  for (const { condition, report } of failures) module.when(condition, report);
}

/** Callers in JavaScript can put anything in a field, and a rule must not trip over it. */
function isOtherType(module: Module, type: Type, value: string, isElement: boolean): string {
  const not = (guard: string) => `!${module.runtime(guard)}(${value})`;
  switch (type.kind) {
    case "int":
      if (isBigInt(type)) return `typeof ${value} !== "bigint"`;
      // The compiler takes an element as possibly undefined, and `isInteger` does not narrow it.
      return `${isElement ? `typeof ${value} !== "number" || ` : ""}!Number.isInteger(${value})`;
    case "enum":
      return `typeof ${value} !== "string"`;
    case "bytes":
      return `!(${value} instanceof Uint8Array)`;
    case "datetime":
      return not("isDate");
    case "datetime_offset":
      return not("isOffsetDateTime");
    case "time":
      return not("isTime");
    case "list":
      return `!Array.isArray(${value})`;
    case "map":
      return isRecord(type) ? not("isRecord") : `!(${value} instanceof Map)`;
    case "packet":
      return `!(${value} instanceof ${module.declared(type.packet, false)})`;
    case "union":
      return `${value} == null`;
    default:
      return `typeof ${value} !== "${nativeType(module, type)}"`;
  }
}

export function printUnionValidation(module: Module, union: Union): void {
  module.exported(
    module.companion("validate", union),
    `(packet: ${module.declared(union)}, ${validatorOf(module)}): void`,
    () => {
      const branch = (member: Packet) => [`${module.companion("validate", member)}(packet, v);`];
      printMemberTests(module, union, branch, `v.unreadable("", ${quote(union.name)}, packet);`);
    },
  );
}
