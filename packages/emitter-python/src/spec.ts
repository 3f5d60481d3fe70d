import { boundOf, type Check, type Field, isSized, type Packet, packetHasChecks, type Type } from "@packetsmith/core";
import { condition, literal } from "./conditions.js";
import type { Module } from "./context.js";
import { keywords, quote } from "./literals.js";
import { isRegex, patternConstant } from "./patterns.js";
import { staticTables } from "./static.js";
import { zeroFactory } from "./types.js";

const CLASSES = {
  bool: "Bool",
  int: "Int",
  float: "Float",
  string: "String",
  bytes: "Bytes",
  datetime: "Datetime",
  datetime_offset: "DatetimeOffset",
  time: "Time",
  any: "Dynamic",
  list: "List",
  map: "Map",
  enum: "Member",
  packet: "Nested",
  union: "OneOf",
};

/** Prints `_describe`. From that, the runtime builds a packet's readers and its exact check. */
export function printSpec(module: Module, packet: Packet): void {
  const fields = packet.fields.map((field) => describeField(module, field));
  const spec = keywords({
    fields: module.bracket("[", fields, "]"),
    rules: describeChecks(module, packet.rules),
    has_checks: packetHasChecks(packet),
    ...staticTables(module, packet),
  });
  module.line("@staticmethod");
  module.block(`def _describe() -> ${module.runtime("Spec")}:`, () =>
    module.line(`return ${module.call("Spec", ...spec)}`),
  );
}

function describeField(module: Module, field: Field): string {
  const attribute = module.attribute(field);
  const aliases = field.readKeys.slice(1).map(quote);
  const details = keywords({
    attribute: attribute !== field.name && quote(attribute),
    aliases: aliases.length > 0 && module.bracket("[", aliases, "]"),
    optional: field.presence === "optional",
    zero: field.presence === "defaulted" && zeroFactory(module, field.type),
  });
  return module.call("Field", String(field.id), quote(field.name), describeType(module, field.type), ...details);
}

function describeType(module: Module, type: Type): string {
  const shared = keywords({
    capacity: isSized(type) && type.capacity,
    own_limit: isSized(type) && type.ownLimit,
    checks: describeChecks(module, type.checks, type),
  });
  return module.call(CLASSES[type.kind], ...particulars(module, type), ...shared);
}

function particulars(module: Module, type: Type): string[] {
  switch (type.kind) {
    case "int": {
      const { bits, signed, quoted, name, ownMin, ownMax } = type;
      const details = { signed: !signed && "False", quoted, limited: name === "int", own_min: ownMin, own_max: ownMax };
      return [String(bits), ...keywords(details)];
    }
    case "float":
      return [String(type.bits)];
    case "any":
      return keywords({ embedded: type.embedded });
    case "list":
      return [describeType(module, type.item)];
    case "map":
      return [
        describeType(module, type.key),
        describeType(module, type.item),
        ...keywords({ embedded: type.embedded }),
      ];
    case "enum": {
      const { fallback } = type.enum;
      return [module.declared(type.enum), ...keywords({ fallback: fallback && literal(module, fallback, type) })];
    }
    case "packet":
      return [module.declared(type.packet)];
    case "union":
      return [module.tuple(type.union.members.map((member) => module.declared(member)))];
    default:
      return [];
  }
}

/** Without a type, they are a packet's cross-field rules. */
function describeChecks(module: Module, checks: readonly Check[], type?: Type): string | undefined {
  const described = checks.map((check) => {
    const [rule, message, found] = [quote(check.rule), quote(check.message), check.found ? [quote(check.found)] : []];
    const bound = type && boundOf(check);
    if (bound) {
      const makers = isSized(type) ? { low: "min_length", high: "max_length" } : { low: "at_least", high: "at_most" };
      return module.call(makers[bound.side], rule, literal(module, bound.value, type), message, ...found);
    }
    const { failsWhen } = check;
    if (type && failsWhen.kind === "not" && failsWhen.of.kind === "matches" && isRegex(failsWhen.of.pattern)) {
      return module.call("matches", rule, patternConstant(module, failsWhen.of.pattern), message);
    }
    const subject = type ? "value" : "packet";
    const fails = `lambda ${subject}: ${condition(module, failsWhen, subject, type)}`;
    return module.call("Check", rule, message, fails, ...found);
  });
  return checks.length > 0 ? module.bracket("[", described, "]") : undefined;
}
