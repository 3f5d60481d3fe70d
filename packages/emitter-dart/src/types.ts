import type { Field, MapType, Names, Type } from "@packetsmith/core";

export function nativeType(names: Names, type: Type): string {
  switch (type.kind) {
    case "bool":
      return "bool";
    case "int":
      return type.name === "uint64" ? "BigInt" : "int";
    case "float":
      return "double";
    case "string":
      return "String";
    case "bytes":
      return "Uint8List";
    case "datetime":
      return "DateTime";
    case "datetime_offset":
      return "rt.OffsetDateTime";
    case "time":
      return "Duration";
    case "any":
      return "dynamic";
    case "list":
      return `List<${nativeType(names, type.item)}>`;
    case "map":
      return `Map${mapArguments(names, type)}`;
    case "enum":
      return names.type(type.enum);
    case "packet":
      return names.type(type.packet);
    case "union":
      return names.type(type.union);
  }
}

export function mapArguments(names: Names, type: MapType): string {
  return `<${type.embedded ? "dynamic" : nativeType(names, type.key)}, ${nativeType(names, type.item)}>`;
}

export function nullableType(names: Names, type: Type): string {
  return type.kind === "any" ? "dynamic" : `${nativeType(names, type)}?`;
}

export function zeroValue(names: Names, type: Type): string {
  switch (type.kind) {
    case "bool":
      return "false";
    case "int":
      return type.name === "uint64" ? "BigInt.zero" : "0";
    case "float":
      return "0.0";
    case "string":
      return "''";
    case "bytes":
      return "Uint8List(0)";
    case "datetime":
      return "DateTime.utc(1970)";
    case "datetime_offset":
      return "rt.OffsetDateTime(DateTime.utc(1970), 0)";
    case "time":
      return "Duration.zero";
    case "list":
      return "[]";
    case "map":
      return "{}";
    case "enum":
      return `${names.type(type.enum)}.${names.member(type.enum.members[0])}`;
    default:
      return "null";
  }
}

/** The variable that holds a field. A required field's is private, and null until the field is set. */
export function storageOf(names: Names, field: Field): string {
  return field.presence === "required" ? `_${names.field(field)}` : names.field(field);
}

/** Null is a value of a required `any`, so its storage is a record around the value. */
export function isBoxed(field: Field): boolean {
  return field.presence === "required" && field.type.kind === "any";
}

/** A value in the form that the field's storage takes. */
export function stored(field: Field, value: string): string {
  return isBoxed(field) ? `(${value},)` : value;
}
