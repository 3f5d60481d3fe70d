import type { Enum, Field, IntType, ListType, MapType, Packet, SizedType } from "@packetsmith/core";
import type { PhpFile } from "./context.js";
import { integer, quote } from "./literals.js";
import { docType } from "./types.js";

// What the readers of all formats print alike.

const isRequired = ({ presence }: Field) => presence === "required";

/** Cloning is several times as fast as running the constructor. */
export function printBlankPacket(file: PhpFile): void {
  file.line("static $blank = new self();", "$packet = clone $blank;");
}

/** Prints a reader's body around `fill`, which sets the fields of `$packet`. */
export function printPacketRead(file: PhpFile, packet: Packet, fill: () => void): void {
  printBlankPacket(file);
  for (const field of packet.fields.filter((each) => isRequired(each) && each.type.kind === "any")) {
    file.line(`${file.property(field, "$packet")} = ${file.runtime("Absent")}::Value;`);
  }
  fill();
  file.line(packet.fields.some(isRequired) ? "return $packet->requireFields();" : "return $packet;");
}

export function printRequireFields(file: PhpFile, packet: Packet): void {
  const required = packet.fields.filter(isRequired);
  if (required.length === 0 || packet.codecs.size === 0) return;
  file.method("private function requireFields", [], "self", () => {
    for (const field of required) {
      const missing = `throw ${file.runtime("Fault")}::missing(${quote(field.name)});`;
      if (field.type.kind !== "any") file.line(`${file.property(field)} ?? ${missing}`);
      else file.block(`if (${file.property(field)} === ${file.runtime("Absent")}::Value) {`, () => file.line(missing));
    }
    file.line("return $this;");
  });
}

/** A method that reads one field's list or map into `$items`, since a `match` arm has no room for a loop. */
export function printCollectionMethod(
  file: PhpFile,
  name: string,
  parameters: readonly string[],
  type: ListType | MapType,
  body: () => void,
): void {
  file
    .doc({}, [`@return ${docType(file, type)}`])
    .method(`private static function ${name}`, parameters, "array", () => {
      body();
      file.line("return $items;");
    });
}

export function fallbackOf(file: PhpFile, enumeration: Enum): string | undefined {
  return enumeration.fallback && file.member(enumeration, enumeration.fallback);
}

/** The `$min` and `$max` arguments of a reader's call. */
export function rangeArguments(type: IntType): [string, string] {
  if (type.name !== "int") return [integer(type.min), integer(type.max)];
  const bound = (own: bigint | undefined, widest: bigint, shared: string) =>
    own === undefined ? `$in->limits->${shared}` : `$in->checked ? ${integer(widest)} : ${integer(own)}`;
  return [bound(type.ownMin, type.min, "minInt"), bound(type.ownMax, type.max, "maxInt")];
}

/** The `$limit` and `$capacity` arguments of a reader's call. */
export function sizeArguments({ ownLimit, capacity }: SizedType): [string | undefined, number | undefined] {
  return [ownLimit === undefined ? undefined : `$in->checked ? \\PHP_INT_MAX : ${ownLimit}`, capacity];
}
