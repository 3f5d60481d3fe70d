import { capitalize, type Enum, type EnumMember, type Field, type Type } from "@packetsmith/core";
import type { JavaFile } from "./context.js";
import { fitsInt } from "./literals.js";

export function primitiveOf(type: Type): "boolean" | "int" | "long" | "float" | "double" | undefined {
  if (type.kind === "bool") return "boolean";
  if (type.kind === "float") return type.bits === 32 ? "float" : "double";
  if (type.kind !== "int" || type.name === "uint64") return undefined;
  return fitsInt(type) ? "int" : "long";
}

/** The type of an element, or of an optional field. */
export function referenceType(file: JavaFile, type: Type): string {
  switch (type.kind) {
    case "bool":
    case "int":
    case "float": {
      const primitive = primitiveOf(type);
      if (primitive === undefined) return file.imported("BigInteger");
      return primitive === "int" ? "Integer" : capitalize(primitive);
    }
    case "string":
      return "String";
    case "bytes":
      return "byte[]";
    case "datetime":
      return file.imported("ZonedDateTime");
    case "datetime_offset":
      return file.imported("OffsetDateTime");
    case "time":
      return file.imported("LocalTime");
    case "any":
      return "Object";
    case "list":
      return `${file.imported("List")}<${referenceType(file, type.item)}>`;
    case "map": {
      const key = type.embedded ? "Object" : referenceType(file, type.key);
      return `${file.imported("Map")}<${key}, ${referenceType(file, type.item)}>`;
    }
    case "enum":
      return file.declared(type.enum);
    case "packet":
      return file.declared(type.packet);
    case "union":
      return file.declared(type.union);
  }
}

export function fieldType(file: JavaFile, { type, presence }: Field): string {
  return (presence === "optional" ? undefined : primitiveOf(type)) ?? referenceType(file, type);
}

/** Whether a field is required, and null in it means that nobody has set it. */
export function canBeMissing({ type, presence }: Field): boolean {
  return presence === "required" && type.kind !== "any" && primitiveOf(type) === undefined;
}

/** Whether a field holds its type's zero value in place of null. */
export function replacesNull({ type, presence }: Field): boolean {
  return presence === "defaulted" && type.kind !== "any" && primitiveOf(type) === undefined;
}

export function enumMember(file: JavaFile, enumeration: Enum, member: EnumMember): string {
  return `${file.declared(enumeration)}.${file.context.names.member(member)}`;
}

export function zeroValue(file: JavaFile, type: Type): string {
  switch (type.kind) {
    case "bool":
      return "false";
    case "int":
    case "float":
      return primitiveOf(type) ? "0" : `${file.imported("BigInteger")}.ZERO`;
    case "string":
      return '""';
    case "bytes":
      return "new byte[0]";
    case "datetime":
      return "WireTime.EPOCH";
    case "datetime_offset":
      return "WireTime.OFFSET_EPOCH";
    case "time":
      return `${file.imported("LocalTime")}.MIDNIGHT`;
    case "list":
      return `new ${file.imported("ArrayList")}<>()`;
    case "map":
      return `new ${file.imported("LinkedHashMap")}<>()`;
    case "enum":
      return enumMember(file, type.enum, type.enum.members[0]);
    default:
      return "null";
  }
}

/** What a field that may be absent holds when it is. */
export function absentValue(file: JavaFile, field: Field): string {
  return field.presence === "optional" ? "null" : zeroValue(file, field.type);
}
