import {
  type Diagnostic,
  type Field,
  intRange,
  type ListType,
  MAX_SAFE_INT,
  type MapType,
  type Packet,
  type PacketType,
  type Schema,
  type Type,
  typesWithin,
  type UnionType,
  warning,
} from "@packetsmith/core";
import type { Module } from "./context.js";
import { type Argument, argumentList, quote } from "./literals.js";

/** A type that one call to the runtime reads or writes. */
export type Leaf = Exclude<Type, ListType | MapType | PacketType | UnionType>;

export function isBigInt(type: Type): boolean {
  return type.kind === "int" && type.quoted;
}

/** Maps are plain objects, unless their keys can be integers. */
export function isRecord(type: MapType): boolean {
  return type.key.kind === "string" && !type.embedded;
}

export function nativeType(module: Module, type: Type): string {
  switch (type.kind) {
    case "bool":
      return "boolean";
    case "int":
    case "float":
      return isBigInt(type) ? "bigint" : "number";
    case "string":
    case "time":
      return "string";
    case "bytes":
      return "Uint8Array";
    case "datetime":
      return "Date";
    case "datetime_offset":
      return module.runtime("OffsetDateTime");
    case "any":
      return "unknown";
    case "list":
      return `${nativeType(module, type.item)}[]`;
    case "map": {
      const key = type.embedded ? "string | number" : nativeType(module, type.key);
      return `${isRecord(type) ? "Record" : "Map"}<${key}, ${nativeType(module, type.item)}>`;
    }
    case "enum":
      return module.declared(type.enum);
    case "packet":
      return module.declared(type.packet);
    case "union":
      return module.declared(type.union);
  }
}

export function zeroValue(type: Type): string {
  if (type.kind === "enum") return quote(type.enum.members[0].name);
  if (type.kind === "map") return isRecord(type) ? "{}" : "new Map()";
  if (type.kind === "int" || type.kind === "float") return isBigInt(type) ? "0n" : "0";
  const zeros: Partial<Record<Type["kind"], string>> = {
    bool: "false",
    string: '""',
    bytes: "new Uint8Array()",
    datetime: "new Date(0)",
    datetime_offset: "{ instant: new Date(0), offsetMinutes: 0 }",
    time: '"00:00:00"',
    list: "[]",
  };
  return zeros[type.kind] ?? "null";
}

/** A nested packet on its way out: anything but an instance of its class is refused. */
export function asPacket(module: Module, packet: Packet, value: string): string {
  return `${module.runtime("asPacket")}(${value}, ${module.declared(packet, false)})`;
}

/** A field's value on its way out: an unset one is refused, or takes its zero value. */
export function outgoing(module: Module, field: Field): string {
  const value = `packet.${module.property(field)}`;
  if (field.presence === "optional") return value;
  if (field.presence === "defaulted") return `${value} ?? ${zeroValue(field.type)}`;
  const missing = `${module.runtime("missing")}()`;
  return field.type.kind === "any" ? `${value} === undefined ? ${missing} : ${value}` : `${value} ?? ${missing}`;
}

/**
 * A call that reads or writes a leaf. Every reader and writer in the runtime has these methods, and takes `lead`
 * (an offset, a value, or both) before the type's own arguments.
 */
export function leafCall(
  module: Module,
  type: Leaf,
  lead: readonly string[],
  variant: { capacity?: number; suffix?: string } = {},
): string {
  const call = (method: string, ...rest: Argument[]) =>
    `${method}${variant.suffix ?? ""}(${argumentList(...lead, ...rest)})`;
  switch (type.kind) {
    case "int":
      if (type.name === "int") return call("plainInt", safeBound(type.ownMin), safeBound(type.ownMax));
      return type.quoted ? call("bigInt", String(type.signed)) : call("int", module.runtime(type.name.toUpperCase()));
    case "float":
      return call(`float${type.bits}`);
    case "string":
    case "bytes":
      return call(type.kind, variant.capacity ?? type.capacity, type.ownLimit);
    case "datetime_offset":
      return call("offsetDatetime");
    case "enum":
      return call("member", module.companion("membersOf", type.enum));
    case "any":
      return call("any", type.embedded ? "true" : undefined);
    default:
      return call(type.kind);
  }
}

const safeBound = (bound: bigint | undefined) => (bound === undefined ? undefined : Number(bound));

export function warnOfWideInts({ packets, limits }: Schema): Diagnostic[] {
  const isUnsafe = (bound: bigint) => bound > MAX_SAFE_INT || bound < -MAX_SAFE_INT;
  const isWide = (type: Type) => type.kind === "int" && type.name === "int" && intRange(type, limits).some(isUnsafe);
  const first = packets.flatMap(({ fields }) => fields).find(({ type }) => typesWithin(type).some(isWide));
  const message = "the schema lets an int pass 2^53, but in TypeScript an int is a number, and such a value is refused";
  return first
    ? [warning("int-precision", first.location, message, "use int64 for fields that need the full range")]
    : [];
}
