import { type Field, isCollection, isFloat32, type Packet } from "@packetsmith/core";
import type { PhpFile } from "./context.js";
import { quote } from "./literals.js";
import { docType, mustBeSet, nativeType, nullable, zeroValue } from "./types.js";

/** A packet's properties, constructor, getters and setters. */
export function printFields(file: PhpFile, packet: Packet): void {
  if (packet.fields.length === 0) return;
  const variable = (field: Field) => `$${file.names.field(field)}`;
  const optionalType = (field: Field) => nullable(nativeType(file, field.type));
  // The constructor promotes the arguments that it can store as they are.
  const adjusted = packet.fields.filter((field) => zeroValue(file, field) !== undefined || isFloat32(field.type));

  for (const field of adjusted) {
    const isNullable = zeroValue(file, field) === undefined;
    file.doc({}, tag(file, "@var", field, isNullable));
    file.line(`private ${isNullable ? optionalType(field) : nativeType(file, field.type)} ${variable(field)};`);
  }
  file.blank().doc(
    {},
    packet.fields.flatMap((field) => tag(file, "@param", field, true, variable(field))),
  );
  const promoted = (field: Field) => (adjusted.includes(field) ? "" : "private ");
  const parameters = packet.fields.map((field) => `${promoted(field)}${optionalType(field)} ${variable(field)} = null`);
  file.method("public function __construct", parameters, undefined, () => {
    for (const field of adjusted) {
      const zero = zeroValue(file, field);
      file.line(`${file.property(field)} = ${stored(file, field, variable(field))}${zero ? ` ?? ${zero}` : ""};`);
    }
  });
  for (const field of packet.fields) printAccessors(file, field);
}

function printAccessors(file: PhpFile, field: Field): void {
  const isOptional = field.presence === "optional";
  const type = isOptional ? nullable(nativeType(file, field.type)) : nativeType(file, field.type);
  const [property, variable] = [file.property(field), `$${file.names.field(field)}`];
  const orMissing = mustBeSet(field) ? ` ?? throw ${file.runtime("Fault")}::missing(${quote(field.name)})` : "";

  file.doc(field, tag(file, "@return", field, isOptional));
  file.method(`public function ${file.methodName("get", field)}`, [], type, () =>
    file.line(`return ${property}${orMissing};`),
  );
  file.doc({ deprecated: field.deprecated }, tag(file, "@param", field, isOptional, variable));
  file.method(`public function ${file.methodName("set", field)}`, [`${type} ${variable}`], "self", () =>
    file.line(`${property} = ${stored(file, field, variable)};`, "return $this;"),
  );
}

/** A float32 is rounded as it is stored, so that rules and `equals` see what will be written. */
function stored(file: PhpFile, field: Field, value: string): string {
  return isFloat32(field.type) ? `${file.runtime("Floats")}::round(${value})` : value;
}

/** The tag that gives an array's elements. Other types need none. */
function tag(file: PhpFile, name: string, { type }: Field, isNullable: boolean, variable?: string): string[] {
  if (!isCollection(type)) return [];
  return [`${name} ${docType(file, type)}${isNullable ? "|null" : ""}${variable ? ` ${variable}` : ""}`];
}
