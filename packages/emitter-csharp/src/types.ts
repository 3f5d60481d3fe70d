import {
  type Enum,
  type EnumMember,
  type Field,
  type IntType,
  isCollection,
  isScalar,
  type Type,
} from "@packetsmith/core";
import type { SourceFile } from "./context.js";
import { call } from "./literals.js";

const SIGNED = { 8: "sbyte", 16: "short", 32: "int", 64: "long" } as const;
const UNSIGNED = { 8: "byte", 16: "ushort", 32: "uint", 64: "ulong" } as const;

export function integerType({ bits, signed }: Pick<IntType, "bits" | "signed">): string {
  return (signed ? SIGNED : UNSIGNED)[bits];
}

export function nativeType(file: SourceFile, type: Type): string {
  const generic = (name: string, ...parts: Type[]) =>
    `${file.platform(name, "System.Collections.Generic")}<${parts.map((part) => nativeType(file, part)).join(", ")}>`;
  switch (type.kind) {
    case "bool":
    case "string":
      return type.kind;
    case "int":
      return integerType(type);
    case "float":
      return type.bits === 32 ? "float" : "double";
    case "bytes":
      return "byte[]";
    case "datetime":
    case "datetime_offset":
      return file.platform("DateTimeOffset");
    case "time":
      return file.platform("TimeSpan");
    case "any":
      return "object";
    case "list":
      return generic("List", type.item);
    case "map":
      return generic("Dictionary", type.key, type.item);
    case "enum":
      return file.declared(type.enum);
    case "packet":
      return file.declared(type.packet);
    case "union":
      return file.declared(type.union);
  }
}

export function isValueType(type: Type): boolean {
  return isScalar(type) || type.kind === "datetime_offset";
}

export function nullableType(file: SourceFile, type: Type): string {
  return nativeType(file, type) + (isValueType(type) ? "?" : "");
}

export function fieldType(file: SourceFile, { type, presence }: Field): string {
  return presence === "optional" ? nullableType(file, type) : nativeType(file, type);
}

/** The property starts empty, and its setter takes null for empty. */
export function isNeverNull({ type, presence }: Field): boolean {
  if (isCollection(type)) return presence !== "optional";
  return presence === "defaulted" && (type.kind === "string" || type.kind === "bytes");
}

/** The property is null until it is set, and writing it so is `missing`. */
export function canBeMissing(field: Field): boolean {
  return field.presence === "required" && !isValueType(field.type) && field.type.kind !== "any" && !isNeverNull(field);
}

/** Reads a field that is known to be set. */
export function setValue(file: SourceFile, owner: string, field: Field): string {
  return `${owner}.${file.property(field)}${field.presence === "optional" && isValueType(field.type) ? ".Value" : ""}`;
}

export function enumMember(file: SourceFile, enumeration: Enum, member: EnumMember): string {
  const { names } = file.context;
  return `${file.owner(names.type(enumeration))}.${names.member(member)}`;
}

/** What a `defaulted` field holds, or nothing where that is C#'s own default. */
export function zeroValue(file: SourceFile, type: Type): string | undefined {
  switch (type.kind) {
    case "string":
      return '""';
    case "bytes":
      return `${file.owner("Array", "System")}.Empty<byte>()`;
    case "datetime":
    case "datetime_offset":
      return `${file.owner("DateTimeOffset", "System")}.UnixEpoch`;
    case "list":
    case "map":
      return `new ${nativeType(file, type)}()`;
    case "enum":
      return enumMember(file, type.enum, type.enum.members[0]);
    default:
      return undefined;
  }
}

/** Holds a plain `int` to its limits. `bounds` is the code for the runtime's `Bounds`. */
export function checkInt(type: IntType, bounds: string, value: string): string {
  if (type.name !== "int") return value;
  const own = (["ownMin", "ownMax"] as const).flatMap((end) => (type[end] === undefined ? [] : `${end}: ${type[end]}`));
  return call(`${bounds}.CheckInt`, value, ...own);
}

export function embeddedArguments(embedded: boolean): string[] {
  return embedded ? ["embedded: true"] : [];
}
