import {
  boundOf,
  type Check,
  floatLiteral,
  intRange,
  isCollection,
  isRecursive,
  maxLength,
  narrow,
  type Packet,
  parenthesize,
  type Range,
  type Type,
  typesWithin,
} from "@packetsmith/core";
import { condition, negate } from "./conditions.js";
import type { Module } from "./context.js";
import { type Annotations, nativeClass } from "./types.js";

/** A value in the method, and how many levels are open around it. */
interface Place {
  readonly code: string;
  readonly type: Type;
  readonly depth: number;
  readonly optional?: boolean;
}

/**
 * Prints `_is_plain`, the quick check of types, limits and rules all at once. It only has to be right when it says
 * yes: the runtime reviews everything else, and finds the fault if there is one.
 */
export function printQuickCheck(module: Module, packet: Packet, annotations: Annotations): void {
  const places = packet.fields.map((field) => ({
    code: `self.${module.attribute(field)}`,
    type: field.type,
    depth: 1,
    optional: field.presence === "optional",
  }));
  const levels = 1 + Math.max(0, ...places.map(({ type }) => typesWithin(type).filter(isCollection).length));
  const shallow = [
    ...(isRecursive(packet) ? ["room > 0"] : []),
    ...places.flatMap((place) => ifSet(module, place, tests(module, place))),
  ];
  const loops = places.filter(({ type }) => isCollection(type));
  const last = [
    ...loops.flatMap((place) => ifSet(module, place, rules(module, place))),
    ...packet.rules.map((rule) => passes(module, rule, "self")),
    `room >= ${levels}`,
  ];

  module.block(`def _is_plain(self, room: ${annotations.builtIn("int")}) -> ${annotations.builtIn("bool")}:`, () => {
    // CPython compares faster where it branches on the result than where it returns it.
    refuseUnless(module, shallow);
    for (const place of loops) printLoop(module, place);
    module.line(`return ${module.chain("and", last)}`);
  });
}

function refuseUnless(module: Module, terms: readonly string[]): void {
  if (terms.length === 0) return;
  const all = module.chain("and", terms);
  const refused = /^type\([\w.]+\) is \w+$/.test(all) ? all.replace(" is ", " is not ") : `not ${parenthesize(all)}`;
  module.block(`if ${refused}:`, () => module.line("return False"));
}

function ifSet(module: Module, { code, optional }: Place, terms: readonly string[]): readonly string[] {
  if (!optional || terms.length === 0) return terms;
  const all = module.chain("and", terms);
  return [parenthesize(module.chain("or", [`${code} is None`, terms.length > 1 ? parenthesize(all) : all]))];
}

/** Elements come before their collection's own rules, which take them to be of the right type. */
function printLoop(module: Module, { code, type, depth, optional }: Place): void {
  if (!isCollection(type)) return;
  // Type checkers give a variable one type, so each loop has its own names.
  const stem = depth === 1 ? code.replace("self.", "") : code;
  const item = { code: `${stem}_${type.kind === "map" ? "value" : "item"}`, type: type.item, depth: depth + 1 };
  const key = type.kind === "map" ? { code: `${stem}_key`, type: type.key, depth } : undefined;
  const source = optional ? (key ? `(${code} or {})` : `${code} or ()`) : code;
  const heading = key ? `for ${key.code}, ${item.code} in ${source}.items():` : `for ${item.code} in ${source}:`;
  module.block(heading, () => {
    refuseUnless(module, [...(key ? tests(module, key) : []), ...tests(module, item)]);
    if (!isCollection(item.type)) return;
    printLoop(module, item);
    refuseUnless(module, rules(module, item));
  });
}

/** What must hold for a value, apart from a collection's elements and the rules that look at them. */
function tests(module: Module, place: Place): string[] {
  const { code, type, depth } = place;
  const room = `room - ${depth}`;
  if (type.kind === "any") return [module.call("is_plain_value", code, room)];
  if (type.kind === "datetime") return [module.call("is_plain_instant", code)];
  if (type.kind === "datetime_offset") return [module.call("is_plain_offset_datetime", code)];
  if (type.kind === "union") {
    const members = type.union.members.map((member) => module.declared(member));
    return [`type(${code}) in ${module.tuple(members)}`, `${code}._is_plain(${room})`];
  }
  const typed = [`type(${code}) is ${nativeClass(module, type)}`, ...bounds(module, place)];
  return isCollection(type) ? typed : [...typed, ...rules(module, place)];
}

function bounds(module: Module, { code, type, depth }: Place): string[] {
  const { limits } = module.context.schema;
  switch (type.kind) {
    case "int": {
      const [low, high] = intRange(type, limits);
      return [within(code, narrow({ low, high }, type.checks))];
    }
    case "float": {
      // NaN fails any comparison, and so goes to the review, which gives it its one spelling.
      const range = narrow({}, type.checks);
      const widest = type.bits === 32 ? module.runtime("FLOAT32_MAX") : undefined;
      const test = within(code, range, widest && `-${widest}`, widest);
      return [test === code ? `not ${module.call("isnan", code)}` : test];
    }
    case "string":
    case "bytes":
    case "list":
    case "map": {
      const high = BigInt(Math.min(maxLength(type, limits), type.capacity ?? Infinity));
      const length = within(`len(${code})`, narrow({ high }, type.checks));
      const countsBytes = type.kind === "string" && type.capacity !== undefined;
      return countsBytes ? [length, `${module.call("utf8_size", code)} <= ${type.capacity}`] : [length];
    }
    case "time":
      return [`${code}.tzinfo is None`];
    case "packet":
      return [`${code}._is_plain(room - ${depth})`];
    default:
      return [];
  }
}

function within(code: string, { low, high }: Range, lowest?: string, highest?: string): string {
  const spell = (bound?: bigint | number) => (typeof bound === "number" ? floatLiteral(bound) : bound?.toString());
  const [from, to] = [spell(low) ?? lowest, spell(high) ?? highest];
  return from && !to ? `${code} >= ${from}` : [from, code, to].filter(Boolean).join(" <= ");
}

function rules(module: Module, { code, type }: Place): string[] {
  return type.checks.filter((check) => !boundOf(check)).map((check) => passes(module, check, code, type));
}

function passes(module: Module, { failsWhen }: Check, subject: string, type?: Type): string {
  const holds = negate(failsWhen);
  const code = condition(module, holds, subject, type, true);
  // A packet's own rules are part of the returned value.
  if (holds.kind === "matches" && !type) return `bool(${code})`;
  return holds.kind === "some" && code.includes(" or ") ? `(${code})` : code;
}
