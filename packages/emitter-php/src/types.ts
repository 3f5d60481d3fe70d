import { type Field, isUint64, type MapType, packetsOf, type Type } from "@packetsmith/core";
import type { PhpFile } from "./context.js";

export function nativeType(file: PhpFile, type: Type): string {
  switch (type.kind) {
    case "bool":
    case "float":
      return type.kind;
    case "int":
      return isUint64(type) ? "int|string" : "int";
    case "string":
    case "bytes":
    case "time":
      return "string";
    case "datetime":
    case "datetime_offset":
      return file.builtIn("DateTimeImmutable");
    case "any":
      return "mixed";
    case "list":
    case "map":
      return "array";
    case "enum":
      return file.type(type.enum);
    default:
      return packetsOf(type)
        .map((packet) => file.type(packet))
        .join("|");
  }
}

export function nullable(native: string): string {
  if (native === "mixed") return native;
  return native.includes("|") ? `${native}|null` : `?${native}`;
}

/** The type as a doc comment spells it, with its elements. */
export function docType(file: PhpFile, type: Type): string {
  if (type.kind === "list") return `list<${docType(file, type.item)}>`;
  if (type.kind !== "map") return nativeType(file, type);
  const key = type.key.kind === "int" && !isUint64(type.key) ? "int" : "array-key";
  return `array<${key}, ${docType(file, type.item)}>`;
}

/** What a field takes in place of null, if it is `defaulted`. */
export function zeroValue(file: PhpFile, { type, presence }: Field): string | undefined {
  if (presence !== "defaulted") return undefined;
  if (type.kind === "enum") return file.member(type.enum, type.enum.members[0]);
  if (type.kind === "datetime" || type.kind === "datetime_offset") return `${file.runtime("Datetimes")}::epoch()`;
  const zeros = { bool: "false", int: "0", float: "0.0", string: "''", bytes: "''", time: "'00:00:00'" };
  return ({ ...zeros, list: "[]", map: "[]" } as Partial<Record<Type["kind"], string>>)[type.kind];
}

/** Whether null in a field's property is `missing`. In a required `any` it is a value. */
export function mustBeSet({ type, presence }: Field): boolean {
  return presence === "required" && type.kind !== "any";
}

/** The condition that an element of an array is not of the native type. An integer passes for a float, as in PHP. */
export function lacksNativeType(file: PhpFile, type: Type, value: string): string {
  const native = nativeType(file, type);
  if (isUint64(type)) return `!${file.runtime("Uint64")}::isInteger(${value})`;
  if (native === "float") return `!\\is_float(${value}) && !\\is_int(${value})`;
  if (["bool", "int", "string", "array"].includes(native)) return `!\\is_${native}(${value})`;
  return native
    .split("|")
    .map((name) => `!${value} instanceof ${name}`)
    .join(" && ");
}

/** A map's entries in the order in which they are written and validated. */
export function sortedEntries(file: PhpFile, { key }: MapType, value: string): string {
  if (isUint64(key)) return `${file.runtime("Uint64")}::sortedByKey(${value})`;
  return `${file.runtime("Lists")}::sortedByKey(${value}${key.kind === "int" ? ", \\SORT_REGULAR" : ""})`;
}

/** A key as its type has it: PHP stores the key "7" as an integer. */
export function keyValue({ key }: MapType, variable: string): string {
  return key.kind === "string" ? `(string) ${variable}` : variable;
}

/** Puts `$fault` under an entry of a map. */
export function atEntry({ key }: MapType, variable: string): string {
  return `$fault->${key.kind === "string" ? "atKey" : "atIndex"}(${variable})`;
}
