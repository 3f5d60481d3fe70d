import {
  type Check,
  type Expression,
  type Field,
  hasChecksOrPackets,
  isCollection,
  type Packet,
  printCondition,
  printFound,
  type Type,
} from "@packetsmith/core";
import { conditionSyntax, sizeOf } from "./conditions.js";
import type { JavaFile, Method } from "./context.js";
import { quote } from "./literals.js";
import { canBeMissing } from "./types.js";
import { parameterAt, whenSet } from "./values.js";

/** Stands for the field where a value is an element, or the packet itself. */
const IN_HAND = "null";

export function printValidation(file: JavaFile, packet: Packet): void {
  const fields = packet.fields.filter((field) => canBeMissing(field) || hasChecksOrPackets(field.type));
  const method = (name: string): Method => ({ name, parameters: ["Violations found"], overrides: name === "check" });
  const printFields = (name: string) =>
    file.splitMethod(method(name), fields, (run) => {
      for (const field of run) printField(file, field);
    });
  const printRules = (name: string) =>
    file.splitMethod(method(name), packet.rules, (run) => printChecks(file, run, IN_HAND));

  if (fields.length > 0 && packet.rules.length > 0) {
    file.method(method("check"), () => {
      file.line("int gaps = found.gaps();", "checkFields(found);");
      file.ifElse("found.gaps() == gaps", () => file.line("checkRules(found);"));
    });
    printFields("checkFields");
    printRules("checkRules");
  } else if (fields.length > 0) {
    printFields("check");
  } else if (packet.rules.length > 0) {
    printRules("check");
  }
}

function printField(file: JavaFile, field: Field): void {
  const [value, spec] = [file.own(field), file.spec(field)];
  const visit = () => printValue(file, field.type, value, spec, 0);
  const reportMissing = () => file.line(`found.missing(${spec});`);
  if (canBeMissing(field))
    file.ifElse(`${value} == null`, reportMissing, hasChecksOrPackets(field.type) ? visit : undefined);
  else whenSet(file, field, visit);
}

function printValue(file: JavaFile, type: Type, value: string, place: string, depth: number): void {
  printChecks(file, type.checks, place, { code: value, type });
  if (type.kind === "packet") file.line(`found.checkPacket(${place}, ${value});`);
  if (type.kind === "union") file.line(`found.checkPacket(${place}, (DataPacket) ${value});`);
  if (!isCollection(type)) return;

  const parts = [
    ...(type.kind === "map" ? [{ inner: type.key, parameter: parameterAt("key", depth) }] : []),
    { inner: type.item, parameter: parameterAt("element", depth) },
  ];
  if (!parts.some(({ inner }) => hasChecksOrPackets(inner))) return;
  const collection = type.kind === "map" && type.embedded ? `PacketValues.withKeysAsText(${value})` : value;
  let pending = `found.${type.kind === "map" ? "checkEntries" : "checkElements"}(${place}, ${collection}`;
  for (const { inner, parameter } of parts) {
    if (!hasChecksOrPackets(inner)) {
      pending += ", null";
      continue;
    }
    file.line(`${pending}, ${parameter} -> {`).indented(() => printValue(file, inner, parameter, IN_HAND, depth + 1));
    pending = "}";
  }
  file.line(`${pending});`);
}

function printChecks(file: JavaFile, checks: readonly Check[], place: string, subject?: Expression): void {
  for (const check of checks) {
    const { rule, failsWhen, message } = check;
    const found = printFound(check, subject, sizeOf);
    file.ifElse(printCondition(failsWhen, conditionSyntax(file), subject?.code), () =>
      file.line(file.wrapped("found.invalid(", [place, quote(rule), quote(message), ...(found ? [found] : [])], ");")),
    );
  }
}
