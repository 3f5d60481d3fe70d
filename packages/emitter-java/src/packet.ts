import {
  type Field,
  type GeneratedFile,
  isStaticLayout,
  type Packet,
  sizeConstantsOf,
  unionsOf,
} from "@packetsmith/core";
import { printCalls } from "./calls.js";
import { printShape } from "./codec.js";
import { type Context, JavaFile } from "./context.js";
import { printKeyed } from "./keyed.js";
import { documentation, javadoc, quote } from "./literals.js";
import { propertyName } from "./names.js";
import { printStatic } from "./static.js";
import { printTlv } from "./tlv.js";
import { fieldType, primitiveOf, replacesNull, zeroValue } from "./types.js";
import { printValidation } from "./validation.js";

/** A method has 255 argument slots, and `this` takes one. */
const MOST_ARGUMENT_SLOTS = 254;

export function packetFile(context: Context, packet: Packet): GeneratedFile {
  const file = new JavaFile(context, context.names.type(packet));
  const unions = unionsOf(context.schema, packet).map((union) => file.declared(union));
  const opening = `public final class ${file.name} extends DataPacket${unions.length > 0 ? " implements " : ""}`;
  file.block(file.wrapped(opening, unions, " {"), () => {
    printConstants(file, packet);
    printShape(file, packet);
    printFields(file, packet);
    printConstructors(file, packet);
    printCalls(file, packet);
    for (const field of packet.fields) printAccessors(file, field);
    printInternals(file, packet);
  });
  return file.toFile(documentation(packet, `The packet ${packet.path}.`));
}

function printConstants(file: JavaFile, packet: Packet): void {
  const constant = (doc: string, declaration: string) =>
    file
      .blank()
      .lines(javadoc([doc]))
      .line(`public static final ${declaration};`);
  constant("The path that names this packet in a type field.", `String TYPE = ${quote(packet.path)}`);
  constant("The number that names this packet in a binary header.", `int ID = ${packet.id}`);
  for (const { layout, name, size } of sizeConstantsOf(packet)) {
    constant(
      `The ${layout === "tlv" ? "largest " : ""}size in {@code ${layout}}, without a checksum.`,
      `int ${name} = ${size}`,
    );
  }
}

function printFields(file: JavaFile, { fields }: Packet): void {
  file.blank();
  for (const field of fields) {
    const initial = replacesNull(field) ? ` = ${zeroValue(file, field.type)}` : "";
    file.line(`private ${fieldType(file, field)} ${file.variable(field)}${initial};`);
  }
}

function assignment(file: JavaFile, field: Field): string {
  const name = file.variable(field);
  return `this.${name} = ${replacesNull(field) ? `${name} == null ? ${zeroValue(file, field.type)} : ${name}` : name};`;
}

function printConstructors(file: JavaFile, { fields }: Packet): void {
  file.blank().lines(javadoc(["Creates a packet with no field set."]));
  file.line(`public ${file.name}() {}`);
  const slots = fields.reduce((sum, field) => sum + (["long", "double"].includes(fieldType(file, field)) ? 2 : 1), 0);
  if (slots === 0 || slots > MOST_ARGUMENT_SLOTS) return;
  const parameters = fields.map((field) => `${fieldType(file, field)} ${file.variable(field)}`);
  file.member(
    javadoc(["Creates a packet from its fields, in the schema's order."]),
    file.wrapped(`public ${file.name}(`, parameters, ")"),
    () => file.lines(fields.map((field) => assignment(file, field))),
  );
}

function printAccessors(file: JavaFile, field: Field): void {
  const [name, type] = [file.variable(field), fieldType(file, field)];
  const property = propertyName(name);
  const isOptional = field.presence === "optional";
  const getterDoc = documentation(field, `Returns ${field.name}${isOptional ? ", or null if it is unset" : ""}.`);
  file.member(getterDoc, `public ${type} get${property}()`, () => file.line(`return ${name};`));

  const printSetter = (parameterType: string, onNull: string) =>
    file.member(
      documentation({ deprecated: field.deprecated }, `Sets ${field.name}.${onNull}`),
      `public void set${property}(${parameterType} ${name})`,
      () => file.line(assignment(file, field)),
    );
  printSetter(type, isOptional ? " Null unsets it." : replacesNull(field) ? " Null stands for its zero value." : "");
  // Java will not both widen and box, so without this `setAge(30)` would not compile.
  const primitive = primitiveOf(field.type);
  if (isOptional && (primitive === "long" || primitive === "double")) printSetter(primitive, "");
}

function printInternals(file: JavaFile, packet: Packet): void {
  const { fields, codecs } = packet;
  file.member(["@Override"], "PacketShape shape()", () => file.line("return SHAPE;"));
  const values = fields.map((field) => file.variable(field));
  file.member(["@Override"], "Object[] fieldValues()", () =>
    file.line(file.wrapped("return new Object[] {", values, "};")),
  );
  printValidation(file, packet);
  if (fields.length === 0) return;
  if (codecs.has("json") || codecs.has("msgpack")) printKeyed(file, packet);
  if (codecs.has("tlv")) printTlv(file, packet);
  if ([...codecs].some(isStaticLayout)) printStatic(file, packet);
}
