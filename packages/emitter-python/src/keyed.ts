import type { KeyedFormat, Packet, Type } from "@packetsmith/core";
import type { Module } from "./context.js";
import type { Annotations } from "./types.js";

/** msgspec's structs take no key that JSON must escape. */
export function hasStructKeys(packet: Packet): boolean {
  return packet.fields.every(({ name }) => JSON.stringify(name) === `"${name}"`);
}

const MAX_SHORT_MAP = 15;

/** A struct's MessagePack header is as wide as all its fields would need, which is not always the shortest form. */
function encodesAsStruct(packet: Packet): boolean {
  const certain = packet.fields.filter(({ presence }) => presence !== "optional").length;
  return hasStructKeys(packet) && (packet.fields.length <= MAX_SHORT_MAP || certain > MAX_SHORT_MAP);
}

/** Prints `_spell_json` or `_spell_msgpack`, which replaces the values that msgspec would spell another way. */
export function printSpelling(module: Module, packet: Packet, format: KeyedFormat, annotations: Annotations): void {
  const values = packet.fields.map((field) => {
    const code = `self.${module.attribute(field)}`;
    const spelled = spell(module, format, field.type, code, 0);
    const mayBeUnset = spelled !== code && field.presence === "optional";
    return mayBeUnset ? module.spread("", [`None if ${code} is None`, `else ${spelled}`], "") : spelled;
  });
  const heading = `def _spell_${format}(self, make: ${module.runtime("Maker")}) -> ${annotations.builtIn("object")}:`;
  module.block(heading, () => module.line(`return ${module.bracket("make(", values, ")")}`));
}

/** Whether msgspec spells a type's values as the wire format does. It does not look into nested packets. */
function isSpelledAsIs(format: KeyedFormat, type: Type): boolean {
  switch (type.kind) {
    case "int":
      return format === "msgpack" || !type.quoted;
    case "float":
      return format === "msgpack" && type.bits === 64;
    case "list":
      return isSpelledAsIs(format, type.item);
    default:
      return ["bool", "string", "bytes", "enum"].includes(type.kind);
  }
}

function spell(module: Module, format: KeyedFormat, type: Type, code: string, depth: number): string {
  if (isSpelledAsIs(format, type)) return code;
  const [key, item] = depth === 0 ? ["key", "item"] : [`key${depth}`, `item${depth}`];
  switch (type.kind) {
    case "float":
      return module.call(`${format}_${type.bits === 32 ? "float32" : "double"}`, code);
    case "any":
      return module.call(`${format}_value`, code);
    case "datetime":
      return module.call("format_instant", code);
    case "datetime_offset":
    case "time":
      return module.call("format_moment", code);
    case "list": {
      const spelled = spell(module, format, type.item, item, depth + 1);
      return spelled === item ? code : module.spread("[", [spelled, `for ${item} in ${code}`], "]");
    }
    case "map": {
      const spelled = spell(module, format, type.item, item, depth + 1);
      // msgspec sorts only string keys.
      if (spelled === item && type.key.kind === "string") return module.call(`${format}_map`, code);
      if (spelled === item) return `dict(sorted(${code}.items()))`;
      return module.spread("{", [`${key}: ${spelled}`, `for ${key}, ${item} in sorted(${code}.items())`], "}");
    }
    case "packet": {
      const { packet } = type;
      const name = module.declared(packet);
      if (!encodesAsStruct(packet)) return `${code}._spell_${format}(${module.runtime("BARE")}[${name}])`;
      // The packet's own class serves as the struct to encode.
      return packet.fields.every((field) => isSpelledAsIs(format, field.type))
        ? code
        : `${code}._spell_${format}(${name})`;
    }
    case "union":
      return `${code}._spell_${format}(${module.runtime("TAGGED")}[type(${code})])`;
    default:
      return `str(${code})`;
  }
}
