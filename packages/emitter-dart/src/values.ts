import { type CodeWriter, type Field, isSized, type Names, type Type } from "@packetsmith/core";
import { named } from "./layout.js";
import { intLiteral } from "./literals.js";
import { codecOf } from "./names.js";
import { mapArguments, nativeType, storageOf, stored } from "./types.js";

// The readers and writers of all formats have the same methods for values, so one printer serves them.
// In a codec, `r` is the reader, `w` the writer and `p` the packet.

interface Call {
  readonly method: string;
  readonly args: readonly string[];
}

const print = (receiver: string, { method, args }: Call) => `${receiver}.${method}(${args.join(", ")})`;

function methodOf(type: Type): string {
  switch (type.kind) {
    case "bool":
      return "boolean";
    case "int":
      return type.name === "int" ? "integer" : type.name;
    case "float":
      return `float${type.bits}`;
    case "datetime":
      return "dateTime";
    case "datetime_offset":
      return "offsetDateTime";
    case "enum":
      return "member";
    default:
      return type.kind;
  }
}

/** The named arguments that bound a value. A static layout gives its own `capacity`. */
export function boundsOf(type: Type, capacity?: number): string[] {
  if (isSized(type)) return named({ limit: type.ownLimit, capacity: capacity ?? type.capacity });
  if (type.kind === "any") return named({ embedded: type.embedded && "true" });
  if (type.kind !== "int") return [];
  const literal = (bound?: bigint) => (bound === undefined ? undefined : intLiteral(bound));
  return named({ min: literal(type.ownMin), max: literal(type.ownMax) });
}

function readCall(names: Names, type: Type, capacity?: number): Call {
  const method = methodOf(type);
  const bounds = boundsOf(type, capacity);
  const callback = (call: Call) => (call.args.length === 0 ? `r.${call.method}` : `() => ${print("r", call)}`);
  switch (type.kind) {
    case "list":
      return {
        method: `list<${nativeType(names, type.item)}>`,
        args: [callback(readCall(names, type.item)), ...bounds],
      };
    case "map": {
      const key = { ...readCall(names, type.key), ...(type.embedded && { method: "embeddedKey" }) };
      return {
        method: `map${mapArguments(names, type)}`,
        args: [callback(key), callback(readCall(names, type.item)), ...bounds],
      };
    }
    case "enum":
      return { method, args: [`${names.type(type.enum)}._table`] };
    case "packet":
      return { method, args: [codecOf(names, type.packet)] };
    case "union":
      return { method, args: [`${names.type(type.union)}._members`] };
    default:
      return { method, args: bounds };
  }
}

function writeCall(names: Names, type: Type, value: string, capacity?: number): Call {
  const method = methodOf(type);
  const bounds = boundsOf(type, capacity);
  const callback = (inner: Type, name: string) => {
    const call = writeCall(names, inner, name);
    return call.args.length === 1 ? `w.${call.method}` : `(${name}) => ${print("w", call)}`;
  };
  switch (type.kind) {
    case "list":
      return { method, args: [value, callback(type.item, "item"), ...bounds] };
    case "map": {
      const map = type.embedded ? `rt.stringKeys(${value})` : value;
      return { method, args: [map, callback(type.key, "key"), callback(type.item, "item"), ...bounds] };
    }
    case "packet":
      return { method, args: [codecOf(names, type.packet), value] };
    case "union":
      return { method, args: [`${value}._packetCodec`, value] };
    default:
      return { method, args: [value, ...bounds] };
  }
}

export function readValue(names: Names, type: Type, reader = "r", capacity?: number): string {
  return print(reader, readCall(names, type, capacity));
}

export function writeValue(names: Names, type: Type, value: string, writer = "w", capacity?: number): string {
  return print(writer, writeCall(names, type, value, capacity));
}

export function assignField(names: Names, field: Field, value: string): string {
  return `p.${storageOf(names, field)} = ${stored(field, value)};`;
}

/** Writes `body` for a field's value, under a test if the field is optional. */
export function whenSet(out: CodeWriter, names: Names, field: Field, body: (value: string) => void): void {
  const value = `p.${names.field(field)}`;
  if (field.presence === "optional") out.block(`if (${value} case final value?) {`, () => body("value"));
  else body(value);
}
