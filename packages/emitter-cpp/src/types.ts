import { type Field, isScalar, isSized, needsIndirection, type Packet, type Type } from "@packetsmith/core";
import type { SourceFile } from "./context.js";

export function nativeType(file: SourceFile, type: Type): string {
  const { embedded } = file;
  const room = isSized(type) ? type.fixedCapacity : undefined;
  const listOf = (item: string) => (embedded ? `FixedVector<${item}, ${room}>` : `std::vector<${item}>`);
  switch (type.kind) {
    case "bool":
      return "bool";
    case "int":
      return `std::${type.signed ? "" : "u"}int${type.bits}_t`;
    case "float":
      return type.bits === 32 ? "float" : "double";
    case "string":
      return embedded ? `FixedString<${room}>` : "std::string";
    case "bytes":
      return listOf("std::uint8_t");
    case "datetime":
      return "DateTime";
    case "datetime_offset":
      return "OffsetDateTime";
    case "time":
      return "TimeOfDay";
    case "any":
      return "Value";
    case "list":
      return listOf(nativeType(file, type.item));
    case "map": {
      const entry = `${nativeType(file, type.key)}, ${nativeType(file, type.item)}`;
      return embedded ? `FixedMap<${entry}, ${room}>` : `std::map<${entry}>`;
    }
    case "enum":
      return file.typeName(type.enum);
    case "packet":
      return file.typeName(type.packet);
    case "union":
      return file.typeName(type.union);
  }
}

/** Every cycle of packets passes through an optional field or a union, so required packets need no box. */
export function isBoxed(owner: Packet, field: Field): boolean {
  return (field.presence === "optional" || field.type.kind === "union") && needsIndirection(owner, field);
}

/** Whether a field is a `std::optional` or a `Box`. */
export function isWrapped(owner: Packet, field: Field): boolean {
  return field.presence === "optional" || isBoxed(owner, field);
}

export function fieldType(file: SourceFile, owner: Packet, field: Field): string {
  const type = nativeType(file, field.type);
  if (isBoxed(owner, field)) return `Box<${type}>`;
  return field.presence === "optional" ? `std::optional<${type}>` : type;
}

/** Whether values of a type are passed and returned as copies. */
export function isSmall(file: SourceFile, type: Type): boolean {
  return isScalar(type) && (type.kind !== "time" || file.embedded);
}

/** The zero value, where default construction does not give it. */
export function initialValue(file: SourceFile, type: Type): string | undefined {
  if (type.kind === "bool") return "false";
  if (type.kind === "int" || type.kind === "float") return "0";
  if (type.kind === "time") return file.embedded ? "TimeOfDay::zero()" : '"00:00:00"';
  if (type.kind !== "enum") return undefined;
  return `${file.typeName(type.enum)}::${file.context.names.member(type.enum.members[0])}`;
}

/** The statement that gives an absent field its state, if the field may be absent. */
export function clearField(file: SourceFile, field: Field): string {
  const member = file.member(field);
  if (field.presence === "optional") return `${member}.reset();`;
  return isSized(field.type) ? `${member}.clear();` : `${member} = ${initialValue(file, field.type) ?? "{}"};`;
}

/** Whether an optional field is set. Null in an optional `any` is not. */
export function isSet(member: string, type: Type): string {
  return type.kind === "any" ? `${member} && !${member}->IsNull()` : member;
}

/** A call of a method, on a value that may be a dereference. */
export function method(value: string, call: string): string {
  return value.startsWith("*") ? `${value.slice(1)}->${call}` : `${value}.${call}`;
}

/** Keeps the variables of nested loops and lambdas apart. */
export function numbered(name: string, depth: number): string {
  return depth === 0 ? name : `${name}${depth + 1}`;
}
