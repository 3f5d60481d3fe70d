import type { Check } from "./conditions.js";
import type { Enum, Packet, Union } from "./schema.js";

/** One use of a type, in a field or as an element, with the rules and limits that hold there. */
export type Type =
  | BoolType
  | IntType
  | FloatType
  | StringType
  | BytesType
  | DatetimeType
  | DatetimeOffsetType
  | TimeType
  | AnyType
  | ListType
  | MapType
  | EnumType
  | PacketType
  | UnionType;

export type TypeKind = Type["kind"];
export type SizedType = StringType | BytesType | ListType | MapType;
/** Has a fixed width in the static layouts, and is a varint in `tlv`. */
export type ScalarType = BoolType | IntType | FloatType | DatetimeType | TimeType | EnumType;

interface Base<Kind extends string> {
  readonly kind: Kind;
  /** In the order in which they run. Those of keys and items run afterwards. */
  readonly checks: readonly Check[];
}

export type BoolType = Base<"bool">;
export type DatetimeType = Base<"datetime">;
export type DatetimeOffsetType = Base<"datetime_offset">;
export type TimeType = Base<"time">;

export type IntBits = 8 | 16 | 32 | 64;

export interface IntType extends Base<"int"> {
  /** Plain `int` is 64 bits wide and also answers to the `minInt` and `maxInt` limits. */
  readonly name: "int" | `int${IntBits}` | `uint${IntBits}`;
  readonly bits: IntBits;
  readonly signed: boolean;
  /** The range of the width. */
  readonly min: bigint;
  readonly max: bigint;
  /** JSON carries it as a decimal string. */
  readonly quoted: boolean;
  /** Stand in for `minInt` and `maxInt`, as {@link Sized.ownLimit} does for lengths. */
  readonly ownMin?: bigint;
  readonly ownMax?: bigint;
}

export interface FloatType extends Base<"float"> {
  readonly bits: 32 | 64;
}

export interface Sized {
  /**
   * Stands in for the shared length limit, because the value's own `max` reaches past it. Writers and unchecked
   * readers enforce it. Checked readers enforce neither, and leave the excess to the `max` check.
   */
  readonly ownLimit?: number;
  /** Holds in every format. UTF-8 bytes for a string, else the length. */
  readonly capacity?: number;
  /** The room in a static layout: `capacity`, or else what `max` implies. */
  readonly fixedCapacity?: number;
}

export interface StringType extends Base<"string">, Sized {}
export interface BytesType extends Base<"bytes">, Sized {}

export interface AnyType extends Base<"any"> {
  /** Inside an `embedded_map`: integer map keys are taken, at any depth, as decimal strings. */
  readonly embedded: boolean;
}

export interface ListType extends Base<"list">, Sized {
  readonly item: Type;
}

export interface MapType extends Base<"map">, Sized {
  readonly key: StringType | IntType;
  readonly item: Type;
  /** An `embedded_map`: integer keys are taken as decimal strings. */
  readonly embedded: boolean;
}

export interface EnumType extends Base<"enum"> {
  readonly enum: Enum;
}

export interface PacketType extends Base<"packet"> {
  readonly packet: Packet;
}

export interface UnionType extends Base<"union"> {
  readonly union: Union;
}

export function intType(name: IntType["name"]): IntType {
  const bits = (name === "int" ? 64 : Number(name.replace(/\D/g, ""))) as IntBits;
  const signed = !name.startsWith("u");
  const span = 2n ** BigInt(signed ? bits - 1 : bits);
  const quoted = bits === 64 && name !== "int";
  return { kind: "int", checks: [], name, bits, signed, min: signed ? -span : 0n, max: span - 1n, quoted };
}

export const INT: IntType = intType("int");
export const INT64: IntType = intType("int64");
export const UINT64: IntType = intType("uint64");
export const DOUBLE: FloatType = { kind: "float", checks: [], bits: 64 };
export const STRING: StringType = { kind: "string", checks: [] };

export function isSized(type: Type): type is SizedType {
  return type.kind === "string" || type.kind === "bytes" || isCollection(type);
}

export function isCollection(type: Type): type is ListType | MapType {
  return type.kind === "list" || type.kind === "map";
}

const SCALAR_KINDS: ReadonlySet<TypeKind> = new Set(["bool", "int", "float", "datetime", "time", "enum"]);

export function isScalar(type: Type): type is ScalarType {
  return SCALAR_KINDS.has(type.kind);
}

export function isTemporal(type: Type): type is DatetimeType | DatetimeOffsetType | TimeType {
  return type.kind === "datetime" || type.kind === "datetime_offset" || type.kind === "time";
}

/** Many languages have no such integer. */
export function isUint64(type: Type): boolean {
  return type.kind === "int" && type.name === "uint64";
}

/** A language that holds one in a double must round it before a rule looks at it. */
export function isFloat32(type: Type): boolean {
  return type.kind === "float" && type.bits === 32;
}

/** The width of a scalar in bytes. */
export function scalarSize(type: ScalarType): 1 | 2 | 4 | 8 {
  if (type.kind === "int" || type.kind === "float") return (type.bits / 8) as 1 | 2 | 4 | 8;
  return ({ bool: 1, enum: 4, datetime: 8, time: 8 } as const)[type.kind];
}

const LENGTH_LIMITS = {
  string: "maxStringLength",
  bytes: "maxBytesLength",
  list: "maxListSize",
  map: "maxMapSize",
} as const;

/** The shared limit that bounds a length. */
export function lengthLimit(type: SizedType): (typeof LENGTH_LIMITS)[SizedType["kind"]] {
  return LENGTH_LIMITS[type.kind];
}

/** A type and its key and item types, outermost first. It does not enter packets. */
export function typesWithin(type: Type): Type[] {
  if (type.kind === "list") return [type, ...typesWithin(type.item)];
  if (type.kind === "map") return [type, type.key, ...typesWithin(type.item)];
  return [type];
}

/** The type as a schema spells it, for messages and docs. */
export function describeType(type: Type): string {
  switch (type.kind) {
    case "int":
      return type.name;
    case "float":
      return type.bits === 32 ? "float32" : "double";
    case "list":
      return `list<${describeType(type.item)}>`;
    case "map":
      return type.embedded ? "embedded_map" : `map<${describeType(type.key)},${describeType(type.item)}>`;
    case "enum":
      return type.enum.name;
    case "packet":
      return type.packet.name;
    case "union":
      return type.union.name;
    default:
      return type.kind;
  }
}
