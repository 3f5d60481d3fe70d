import type { Field, Packet, Type } from "@packetsmith/core";
import type { GoFile } from "./context.js";
import { fieldValue, isPointer, nativeType, selector, TIME_NAMES } from "./types.js";

export function printEqual(out: GoFile, packet: Packet): void {
  const name = out.type(packet);
  const terms = packet.fields.map((field) => equalField(out, field));
  out.func(
    `(p *${name}) Equal(q *${name}) bool`,
    () => out.if("p == q || p == nil || q == nil", "return p == q").line(`return ${terms.join(" &&\n\t") || "true"}`),
    "Equal reports whether two packets hold the same values. NaN equals itself, and times count to the microsecond.",
  );
}

function equalField(out: GoFile, field: Field): string {
  const { type } = field;
  const [a, b] = [selector(out, field), selector(out, field, "q")];
  if (type.kind === "packet") return `${a}.Equal(${isPointer(field) ? "" : "&"}${b})`;
  if (isPointer(field)) return `equalOptional(${a}, ${b}, ${equalFunction(out, type)})`;
  const [x, y] = [fieldValue(out, field), fieldValue(out, field, "q")];
  const equal = isComparable(type) ? `${x} == ${y}` : `${equalFunction(out, type, true)}(${x}, ${y})`;
  const nilDiffersFromEmpty = field.presence === "optional" && type.kind !== "any" && type.kind !== "union";
  return nilDiffersFromEmpty ? `(${a} == nil) == (${b} == nil) && ${equal}` : equal;
}

const isComparable = ({ kind }: Type) => ["bool", "int", "string", "enum"].includes(kind);

/** An expression for a function that compares two values. Go infers its type arguments only where it is `called`. */
function equalFunction(out: GoFile, type: Type, called = false): string {
  const instance = (generic: string) => (called ? generic : `${generic}[${nativeType(out, type)}]`);
  switch (type.kind) {
    case "float":
      return instance("equalFloats");
    case "bytes":
      return out.std("bytes.Equal");
    case "datetime":
    case "datetime_offset":
    case "time":
      return `equal${TIME_NAMES[type.kind]}s`;
    case "any":
      return "equalAny";
    case "packet":
      return `(*${nativeType(out, type)}).Equal`;
    case "union":
      return `equalUnion${nativeType(out, type)}`;
    case "list":
      if (isComparable(type.item)) return instance(out.std("slices.Equal"));
      return `${type.item.kind === "packet" ? "equalPacketLists" : "equalLists"}(${equalFunction(out, type.item)})`;
    case "map":
      if (called && isComparable(type.item)) return out.std("maps.Equal");
      return `equalMaps[${nativeType(out, type.key)}](${equalFunction(out, type.item)})`;
    default:
      return instance("equalValues");
  }
}
