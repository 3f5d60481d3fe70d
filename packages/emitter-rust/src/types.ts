import {
  type Field,
  type IntType,
  memoize,
  needsIndirection,
  type Packet,
  type SizedType,
  type Type,
} from "@packetsmith/core";
import type { Module } from "./context.js";
import { integer, usize } from "./literals.js";

export function nativeType(m: Module, type: Type): string {
  const chrono = (name: string) => m.use({ from: "chrono", name });
  switch (type.kind) {
    case "bool":
      return "bool";
    case "int":
      return `${type.signed ? "i" : "u"}${type.bits}`;
    case "float":
      return `f${type.bits}`;
    case "string":
      return "String";
    case "bytes":
      return "Vec<u8>";
    case "datetime":
      return `${chrono("DateTime")}<${chrono("Utc")}>`;
    case "datetime_offset":
      return `${chrono("DateTime")}<${chrono("FixedOffset")}>`;
    case "time":
      return chrono("NaiveTime");
    case "any":
      return m.context.options.value_type === "serde_json" ? "serde_json::Value" : m.public("Value");
    case "list":
      return `Vec<${nativeType(m, type.item)}>`;
    case "map": {
      const map = m.use({ from: "std::collections", name: "HashMap" });
      return `${map}<${nativeType(m, type.key)}, ${nativeType(m, type.item)}>`;
    }
    case "enum":
      return m.declared(type.enum);
    case "packet":
      return m.declared(type.packet);
    case "union":
      return m.declared(type.union);
  }
}

export function fieldType(m: Module, owner: Packet, field: Field): string {
  const bare = nativeType(m, field.type);
  const boxed = needsIndirection(owner, field) ? `Box<${bare}>` : bare;
  return field.presence === "optional" ? `Option<${boxed}>` : boxed;
}

/** A float, or an integer that can have any value of its width. */
export function isPlainNumber(type: Type): boolean {
  return type.kind === "float" || (type.kind === "int" && type.name !== "int");
}

/** Whether a packet can derive `Default`. Only a union has no obvious first value. */
export const hasDefault: (packet: Packet) => boolean = memoize((packet: Packet) =>
  packet.fields.every(({ presence, type }) => {
    if (presence === "optional") return true;
    return type.kind === "packet" ? hasDefault(type.packet) : type.kind !== "union";
  }),
);

/** The runtime's description of how long a value may be. */
export function lengthOf(m: Module, type: SizedType, capacity = type.capacity): string {
  const limit = m.runtime(type.ownLimit === undefined ? "Length::SHARED" : `Length::own(${usize(type.ownLimit)})`);
  return capacity === undefined ? limit : `${limit}.capacity(${usize(capacity)})`;
}

export function rangeOf(m: Module, { ownMin, ownMax }: IntType): string {
  if (ownMin === undefined && ownMax === undefined) return m.runtime("IntRange::SHARED");
  const option = (bound?: bigint) => (bound === undefined ? "None" : `Some(${integer(bound)})`);
  return `${m.runtime("IntRange")} { own_min: ${option(ownMin)}, own_max: ${option(ownMax)} }`;
}
