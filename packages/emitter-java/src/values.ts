import { capitalize, type Field, type IntType, intRange, isSized, type SizedType, type Type } from "@packetsmith/core";
import type { JavaFile } from "./context.js";
import { longLiteral } from "./literals.js";
import { canBeMissing } from "./types.js";

// The runtime's readers have the same method names in every format, and so have its writers.

/** What follows `read` or `write` in the name of a type's method. */
function methodStem(type: Type): string {
  if (type.kind === "int") return capitalize(type.name);
  if (type.kind === "float") return type.bits === 32 ? "Float" : "Double";
  if (type.kind === "datetime_offset") return "OffsetDatetime";
  return type.kind === "union" ? "Member" : capitalize(type.kind);
}

/** The arguments that bound a length, or none if the shared limit is all there is. */
function boundsOf(type: SizedType, capacity = type.capacity): string[] {
  if (type.ownLimit === undefined && capacity === undefined) return [];
  return [String(type.ownLimit ?? "SHARED_LIMIT"), String(capacity ?? "NO_CAPACITY")];
}

const hasOwnRange = (type: Type): type is IntType =>
  type.kind === "int" && (type.ownMin !== undefined || type.ownMax !== undefined);

/** The arguments of a read, apart from the readers of a collection's keys and elements. */
function readArguments(file: JavaFile, type: Type, capacity?: number): string[] {
  if (isSized(type)) return boundsOf(type, capacity);
  if (hasOwnRange(type)) {
    return [
      type.ownMin === undefined ? "in.limits.minInt()" : `in.ownMin(${longLiteral(type.ownMin)})`,
      type.ownMax === undefined ? "in.limits.maxInt()" : `in.ownMax(${longLiteral(type.ownMax)})`,
    ];
  }
  switch (type.kind) {
    case "any":
      return [String(type.embedded)];
    case "enum":
      return [`${file.declared(type.enum)}.WIRE_TABLE`];
    case "packet":
      return [`new ${file.declared(type.packet)}()`];
    case "union":
      return [`${file.declared(type.union)}.class`];
    default:
      return [];
  }
}

/** A call on a reader, from the dot on. `inner` reads a collection's keys and elements. */
export function readCall(file: JavaFile, type: Type, inner: readonly string[] = [], capacity?: number): string {
  return `.read${methodStem(type)}(${[...readArguments(file, type, capacity), ...inner].join(", ")})`;
}

/** A call on the reader as a function: a method reference, if it takes no arguments. */
function asLambda(call: string): string {
  const method = /^in\.(\w+)\(\)$/.exec(call)?.[1];
  return method ? `in::${method}` : `() -> ${call}`;
}

/** An expression that reads a value in a format where each follows the last. */
export function readValue(file: JavaFile, type: Type, format: "keyed" | "tlv"): string {
  const inner = type.kind === "map" ? [type.key, type.item] : type.kind === "list" ? [type.item] : [];
  const reads = inner.map((each) => readValue(file, each, format));
  if (type.kind === "map" && type.embedded && format === "keyed") {
    reads[0] = `in.readEmbeddedKey(${readArguments(file, type.key).join(", ")})`;
  }
  return `in${readCall(file, type, reads.map(asLambda))}`;
}

function writeArguments(file: JavaFile, type: Type, value: string, capacity?: number): string[] {
  if (type.kind === "map" && type.embedded) return [`WireWriter.withStringKeys(${value}, true)`, ...boundsOf(type)];
  if (isSized(type)) return [value, ...boundsOf(type, capacity)];
  if (hasOwnRange(type)) return [value, ...intRange(type, file.context.schema.limits).map(longLiteral)];
  if (type.kind === "any") return [value, String(type.embedded)];
  return [type.kind === "union" ? `(DataPacket) ${value}` : value];
}

/** A call on a writer, from the dot on. `inner` writes a collection's keys and elements. */
export function writeCall(
  file: JavaFile,
  type: Type,
  value: string,
  inner: readonly string[] = [],
  capacity?: number,
): string {
  return `.write${methodStem(type)}(${[...writeArguments(file, type, value, capacity), ...inner].join(", ")})`;
}

/** A lambda's parameter. It cannot share a name with that of a lambda around it. */
export function parameterAt(role: "key" | "element", depth: number): string {
  return depth === 0 ? role : `${role}${depth + 1}`;
}

/** An expression that writes a value in a format where each follows the last. */
export function writeValue(file: JavaFile, type: Type, value: string, depth = 0): string {
  const writer = (inner: Type, role: "key" | "element") => {
    if (inner.kind === "any") return `out.anyWriter(${inner.embedded})`;
    const parameter = parameterAt(role, depth);
    const call = writeValue(file, inner, parameter, depth + 1);
    const method = `write${methodStem(inner)}`;
    return call === `out.${method}(${parameter})` ? `out::${method}` : `${parameter} -> ${call}`;
  };
  const keys = type.kind === "map" ? [writer(type.key, "key")] : [];
  const elements = type.kind === "map" || type.kind === "list" ? [writer(type.item, "element")] : [];
  return `out${writeCall(file, type, value, [...keys, ...elements])}`;
}

/** A field's value for a writer: it fails with `missing` if it is required and unset. */
export function presentValue(file: JavaFile, field: Field): string {
  return canBeMissing(field) ? `required(${file.own(field)})` : file.own(field);
}

/** Runs `body` if the field is set, or cannot be left out. */
export function whenSet(file: JavaFile, field: Field, body: () => void): void {
  if (field.presence === "optional") file.ifElse(`${file.own(field)} != null`, body);
  else body();
}

/** Prints a run of fields. Each sets the local `field`, which names it in any fault. */
export function trackingField<Item>(file: JavaFile, run: readonly Item[], print: (item: Item) => void): void {
  file.line("FieldSpec field = null;").locating("field", () => {
    for (const item of run) print(item);
  });
}
