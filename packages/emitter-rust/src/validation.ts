import {
  type Check,
  type ConditionSyntax,
  hasChecks,
  isCollection,
  isRecursive,
  type Packet,
  packetHasChecks,
  printCondition,
  printFound,
  type Type,
} from "@packetsmith/core";
import { conditionSyntax, sizeOf } from "./conditions.js";
import type { Module } from "./context.js";
import { quote } from "./literals.js";
import { borrow, receiver, withValue } from "./places.js";

/** With no body, the type has nothing to check. */
export function implementCheck(m: Module, name: string, body?: () => void): void {
  const opening = `impl ${m.runtime("Check")} for ${name}`;
  if (body) m.item([], opening, () => m.item(["#[inline]"], "fn check(&self, v: &mut rt::Validator)", body));
  else m.blank().line(`${opening} {}`);
}

export function printValidation(m: Module, packet: Packet): void {
  const syntax = conditionSyntax(m);
  const printBody = () => {
    for (const field of packet.fields.filter(({ type }) => hasChecks(type))) {
      withValue(m, field, (place) =>
        m.block(`v.field(${quote(field.name)}, |v| {`, () => printValue(m, syntax, field.type, place), "});"),
      );
    }
    for (const rule of packet.rules) printCheck(m, rule, printCondition(rule.failsWhen, syntax));
  };
  const printGuarded = () => m.block("v.recursive(|v| {", printBody, "});");
  const body = isRecursive(packet) ? printGuarded : printBody;
  implementCheck(m, m.declared(packet), packetHasChecks(packet) ? body : undefined);
}

function printValue(m: Module, syntax: ConditionSyntax, type: Type, place: string): void {
  for (const check of type.checks) {
    const found = printFound(check, { code: place, type }, sizeOf);
    printCheck(m, check, printCondition(check.failsWhen, syntax, place), found);
  }
  if (type.kind === "packet" || type.kind === "union") m.line(`${receiver(place)}.check(v);`);
  if (!isCollection(type)) return;

  const parts = Object.entries(type.kind === "map" ? { key: type.key, item: type.item } : { item: type.item });
  const checked = parts.filter(([, part]) => hasChecks(part));
  if (checked.length === 0) return;
  const parameters = parts.map(([name, part]) => (hasChecks(part) ? name : "_"));
  const printParts = () => {
    for (const [name, part] of checked) printValue(m, syntax, part, `*${name}`);
  };
  m.block(`v.${type.kind}(${borrow(place)}, |v, ${parameters.join(", ")}| {`, printParts, "});");
}

function printCheck(m: Module, { rule, message }: Check, condition: string, found?: string): void {
  const what = `${quote(rule)}, ${quote(message)}`;
  m.block(`if ${condition} {`, () => m.line(found ? `v.fail_with(${what}, ${found});` : `v.fail(${what});`));
}
