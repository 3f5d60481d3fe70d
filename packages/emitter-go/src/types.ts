import {
  camelCase,
  capitalize,
  type Field,
  isCollection,
  lengthLimit,
  type SizedType,
  type Type,
} from "@packetsmith/core";
import type { GoFile } from "./context.js";

export function nativeType(out: GoFile, type: Type): string {
  switch (type.kind) {
    case "bool":
    case "any":
      return type.kind;
    case "int":
      return type.name === "int" ? "int64" : type.name;
    case "float":
      return `float${type.bits}`;
    case "string":
    case "time":
      return "string";
    case "bytes":
      return "[]byte";
    case "datetime":
    case "datetime_offset":
      return out.std("time.Time");
    case "list":
      return `[]${nativeType(out, type.item)}`;
    case "map":
      // A struct inside a map cannot be changed in place, so packets are held by pointer there.
      return `map[${nativeType(out, type.key)}]${type.item.kind === "packet" ? "*" : ""}${nativeType(out, type.item)}`;
    case "enum":
      return out.type(type.enum);
    case "packet":
      return out.type(type.packet);
    case "union":
      return out.type(type.union);
  }
}

/** An optional field is nil when unset, so it is a pointer unless its type has a nil of its own. */
export function isPointer({ type, presence }: Field): boolean {
  return presence === "optional" && !isCollection(type) && !["bytes", "any", "union"].includes(type.kind);
}

export function fieldType(out: GoFile, field: Field): string {
  return (isPointer(field) ? "*" : "") + nativeType(out, field.type);
}

export function selector(out: GoFile, field: Field, owner = "p"): string {
  return `${owner}.${out.names.field(field)}`;
}

/** The value of a field that is set. Where Go's zero is no value of the type, a defaulted field gives the schema's. */
export function fieldValue(out: GoFile, field: Field, owner = "p"): string {
  const { type } = field;
  const stored = selector(out, field, owner);
  if (isPointer(field)) return `*${stored}`;
  const lacksZero =
    type.kind === "time" || (type.kind === "enum" && type.enum.members.every(({ value }) => value !== 0));
  return lacksZero && field.presence === "defaulted"
    ? `${out.std("cmp.Or")}(${stored}, ${zeroValue(out, type)})`
    : stored;
}

/** A value as the receiver of a method or the owner of a field, where Go follows pointers by itself. */
export function receiver(value: string): string {
  return value.replace(/^\*/, "");
}

export function cast(out: GoFile, value: string, from: Type, to: string): string {
  return nativeType(out, from) === to ? value : `${to}(${value})`;
}

/** What a defaulted field takes when it is absent. */
export function zeroValue(out: GoFile, type: Type): string {
  switch (type.kind) {
    case "bool":
      return "false";
    case "int":
    case "float":
      return "0";
    case "string":
      return '""';
    case "time":
      return '"00:00:00"';
    case "datetime":
    case "datetime_offset":
      return `${out.std("time.Unix")}(0, 0).UTC()`;
    case "bytes":
    case "list":
    case "map":
      return `${nativeType(out, type)}{}`;
    case "enum":
      return out.member(type.enum, type.enum.members[0]);
    default:
      return "nil";
  }
}

/** The runtime's word for each of the types that hold times. */
export const TIME_NAMES = { datetime: "Datetime", datetime_offset: "OffsetDatetime", time: "Clock" } as const;

export function timeMethod({ kind }: { kind: keyof typeof TIME_NAMES }): string {
  return camelCase(TIME_NAMES[kind]);
}

export type Direction = "read" | "write";

/** A value's length limit alone: the caller's when reading, and the schema's when writing. */
export function limitOf(type: SizedType, direction: Direction): string {
  if (direction === "write") return String(type.ownLimit ?? lengthLimit(type));
  return type.ownLimit === undefined ? `r.${capitalize(lengthLimit(type))}` : `r.own(${type.ownLimit})`;
}

/** The arguments that bound a length: code points and bytes for a string, and one limit for the rest. */
export function boundsOf(type: SizedType, direction: Direction, capacity = type.capacity): string {
  const limit = limitOf(type, direction);
  if (type.kind === "string") return `${limit}, ${capacity ?? "unbounded"}`;
  return capacity === undefined ? limit : `min(${limit}, ${capacity})`;
}

/** The arguments that bound a plain `int`. */
export function intLimits(out: GoFile, type: { ownMin?: bigint; ownMax?: bigint }, direction: Direction): string {
  if (direction === "write") return `${type.ownMin ?? "minInt"}, ${type.ownMax ?? "maxInt"}`;
  const end = (own: bigint | undefined, name: string) =>
    own === undefined ? `r.${name}Int` : `r.ownInt(${own}, ${out.std(`math.${name}Int64`)})`;
  return `${end(type.ownMin, "Min")}, ${end(type.ownMax, "Max")}`;
}
