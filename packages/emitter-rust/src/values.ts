import { type Field, isSized, type MapType, type Packet, type Type } from "@packetsmith/core";
import type { Module } from "./context.js";
import { quote } from "./literals.js";
import { localName } from "./names.js";
import { borrow } from "./places.js";
import { lengthOf, rangeOf } from "./types.js";

// The runtime's readers and writers have the same method names, so one printer spells a value for every format.

/** Which of the runtime's readers or writers is at hand. */
export type Family = "keyed" | "tlv" | "static";

/** The method for a value that has no parts, and what it takes beside the value. */
function leafCall(m: Module, type: Type, family: Family, writing: boolean): [string, ...string[]] {
  if (isSized(type)) {
    const length = lengthOf(m, type, family === "static" ? type.fixedCapacity : type.capacity);
    return [type.kind === "string" ? "text" : type.kind, length];
  }
  const asBits = family === "static" || (family === "tlv" && !writing);
  switch (type.kind) {
    case "int":
      return type.name === "int" ? ["int", rangeOf(m, type)] : [asBits ? "number" : "integer"];
    case "float":
      return [asBits ? "number" : `f${type.bits}`];
    case "enum":
      return ["member"];
    case "union":
      return ["packet"];
    case "any":
      return writing ? ["any"] : ["any", String(type.embedded)];
    default:
      return [type.kind];
  }
}

/** A call on the writer `w`, which gives a `Result`. */
export function writeValue(m: Module, type: Type, place: string, family: Family, writer = "w"): string {
  const [method, ...bounds] = leafCall(m, type, family, true);
  const byReference = isSized(type) || ["any", "packet", "union"].includes(type.kind);
  const parts = [byReference ? borrow(place) : place, ...bounds];
  if (type.kind === "map") parts.push(`|w, key| ${writeKey(m, type, family)}`);
  if ("item" in type) parts.push(`|w, item| ${writeValue(m, type.item, "*item", family)}`);
  return `${writer}.${method}(${parts.join(", ")})`;
}

function writeKey(m: Module, { key }: MapType, family: Family): string {
  if (key.kind === "string" || family !== "keyed") return writeValue(m, key, "*key", family);
  return key.name === "int" ? `w.int_key(*key, ${rangeOf(m, key)})` : "w.integer_key(*key)";
}

/** A call on the reader `r`, which gives a `Result`. */
export function readValue(m: Module, type: Type, family: Family, reader = "r"): string {
  const [method, ...parts] = leafCall(m, type, family, false);
  if (type.kind === "map") parts.push(`|r| ${readKey(m, type, family)}`);
  if ("item" in type) parts.push(`|r| ${readValue(m, type.item, family)}`);
  return `${reader}.${method}(${parts.join(", ")})`;
}

function readKey(m: Module, { key, embedded }: MapType, family: Family): string {
  if (family !== "keyed") return readValue(m, key, family);
  if (key.kind === "string") return embedded ? `r.embedded_key(${lengthOf(m, key)})` : readValue(m, key, family);
  return key.name === "int" ? `r.int_key(${rangeOf(m, key)})` : "r.integer_key()";
}

export const localOf = (m: Module, field: Field): string => localName(m.context.names.field(field));

/** Ends a reader. Each field's local is an `Option`, unless it `isCertain`. */
export function printConstruction(m: Module, packet: Packet, isCertain: (field: Field) => boolean = () => false): void {
  const fieldValue = (field: Field) => {
    const local = localOf(m, field);
    if (field.presence === "optional" || isCertain(field)) return local;
    if (field.presence === "defaulted") return `${local}.unwrap_or_default()`;
    return `${m.runtime("required")}(${local}, ${quote(field.name)})?`;
  };
  const printFields = () => {
    for (const field of packet.fields) {
      const [name, value] = [m.context.names.field(field), fieldValue(field)];
      m.line(name === value ? `${name},` : `${name}: ${value},`);
    }
  };
  if (packet.fields.length === 0) m.line("Ok(Self {})");
  else m.block("Ok(Self {", printFields, "})");
}
