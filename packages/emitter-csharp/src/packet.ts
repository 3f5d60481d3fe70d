import {
  type Field,
  type GeneratedFile,
  isCollection,
  type Packet,
  sizeConstantsOf,
  type Type,
  typesWithin,
  unionsOf,
} from "@packetsmith/core";
import { printCalls } from "./calls.js";
import { type Context, SourceFile } from "./context.js";
import { codeSpan, quote } from "./literals.js";
import { variableName } from "./names.js";
import { fieldType, isNeverNull, isValueType, zeroValue } from "./types.js";
import { visitorName } from "./unions.js";

/** A packet's public class. Its codec is a class apart, where no property can hide a type. */
export function packetFile(context: Context, packet: Packet): GeneratedFile {
  const { names, schema } = context;
  const members = new Set(["Type", ...packet.fields.map(names.field)]);
  const file = new SourceFile(context, `${names.file(packet)}.cs`, (name) => members.has(name));
  const name = names.type(packet);
  const unions = unionsOf(schema, packet);
  const bases = ["DataPacket", `${file.platform("IEquatable")}<${name}>`, ...unions.map(names.type)];
  return file.finish(() => {
    file.document(packet, `The ${codeSpan(packet.path)} packet.`);
    file.braces(`public sealed partial class ${name} : ${bases.join(", ")}`, () => {
      printConstants(file, packet);
      file.blank().lines(packet.fields.filter(isNeverNull).map((field) => backingField(file, field)));
      printConstructors(file, packet);
      for (const field of packet.fields) printProperty(file, field);
      file.use({ from: `${context.options.namespace}.Runtime` });
      file.blank().arrow("internal override Codec CodecInstance", `${file.codec(packet)}.Instance`);
      printCalls(file, packet);
      const accept = (owner: string, visitor: string) =>
        `TResult ${owner}AcceptVisitor<TResult>(${visitor}<TResult> visitor)`;
      inherited(file).arrow(`public override ${accept("", "IDataPacketVisitor")}`, "visitor.Visit(this)");
      for (const union of unions) {
        file.blank().arrow(accept(`${names.type(union)}.`, visitorName(context, union)), "visitor.Visit(this)");
      }
      printEquality(file, packet);
      const shown = packet.fields.map((field) => `${quote(file.property(field))}, ${file.property(field)}`);
      const opening = `public override string ToString() => ${file.runtime("DebugText")}.OfPacket(`;
      inherited(file).list(opening, [quote(name), ...shown], ");");
    });
  });
}

const inherited = (file: SourceFile) => file.blank().line("/// <inheritdoc/>");

const backingName = (file: SourceFile, field: Field) => `_${variableName(file.property(field)).replace("@", "")}`;

const backingField = (file: SourceFile, field: Field) =>
  `private ${fieldType(file, field)} ${backingName(file, field)};`;

function printConstants(file: SourceFile, packet: Packet): void {
  const constant = (summary: string, declaration: string) => file.summary(summary).line(`public const ${declaration};`);
  constant("The path that names this packet in JSON and MessagePack.", `string TYPE = ${quote(packet.path)}`);
  constant("The number that names this packet in the binary layouts.", `int ID = ${packet.id}`);
  for (const { layout, name, size } of sizeConstantsOf(packet)) {
    const meaning = layout === "tlv" ? "The most that a valid packet takes in tlv" : `The size in the ${layout} layout`;
    constant(`${meaning}, without a checksum.`, `int ${name} = ${size}`);
  }
}

function printConstructors(file: SourceFile, packet: Packet): void {
  const name = file.declared(packet);
  file.summary("Creates a packet to fill in.").braces(`public ${name}()`, () => {
    for (const field of packet.fields) {
      const zero = isNeverNull(field) || field.presence === "defaulted" ? zeroValue(file, field.type) : undefined;
      if (zero) file.line(`${file.property(field)} = ${zero};`);
    }
  });
  if (packet.fields.length === 0) return;
  const parameters = packet.fields.map((field) => {
    const [accepted] = nullability(file, field) ?? [];
    return `${accepted ? `[${accepted}] ` : ""}${fieldType(file, field)} ${variableName(file.property(field))}`;
  });
  file.summary("Creates a packet from all of its fields.").list(`public ${name}(`, parameters, ")");
  file.block("{", () => {
    file.lines(packet.fields.map((field) => `${file.property(field)} = ${variableName(file.property(field))};`));
  });
}

/** The attributes for what goes in and what comes out. They need no `#nullable`, which older compilers refuse. */
function nullability(file: SourceFile, { type, presence }: Field): [string, string] | undefined {
  if (isValueType(type) || !file.context.options.nullable_reference_types) return undefined;
  file.use({ from: "System.Diagnostics.CodeAnalysis" });
  return presence === "optional" || type.kind === "any" ? ["AllowNull", "MaybeNull"] : ["DisallowNull", "NotNull"];
}

function printProperty(file: SourceFile, field: Field): void {
  const name = file.property(field);
  file.document(field, `The ${field.presence === "optional" ? "optional " : ""}${codeSpan(field.name)} field.`);
  const attributes = nullability(file, field);
  if (attributes) file.line(`[${attributes.join(", ")}]`);
  const header = `public ${name === "Type" ? "new " : ""}${fieldType(file, field)} ${name}`;
  if (!isNeverNull(field)) {
    file.line(`${header} { get; set; }`);
    return;
  }
  const backing = backingName(file, field);
  file.braces(header, () =>
    file.line(`get => ${backing};`, `set => ${backing} = value ?? ${zeroValue(file, field.type)};`),
  );
}

function printEquality(file: SourceFile, packet: Packet): void {
  const name = file.declared(packet);
  const terms = ["other != null", ...packet.fields.map((field) => sameField(file, field))];
  const parameter = file.context.options.nullable_reference_types
    ? `[${file.platform("AllowNull", "System.Diagnostics.CodeAnalysis")}] ${name}`
    : name;
  file.summary("Whether all fields have equal content.").line(`public bool Equals(${parameter} other) =>`);
  file.indented(() => file.line(`${terms.join("\n&& ")};`));
  inherited(file).arrow("public override bool Equals(object obj)", `Equals(obj as ${name})`);
  inherited(file).braces("public override int GetHashCode()", () => {
    const parts = packet.fields.flatMap((field) => hashPart(file.property(field), field.type) ?? []);
    file.line("var hash = default(HashCode);").lines(["ID", ...parts].map((part) => `hash.Add(${part});`));
    file.line("return hash.ToHashCode();");
  });
}

function sameField(file: SourceFile, field: Field): string {
  const { type } = field;
  const name = file.property(field);
  if (type.kind === "float") return `${name}.Equals(other.${name})`;
  const hasOffsets = typesWithin(type).some(({ kind }) => kind === "datetime_offset");
  if (!hasOffsets && (isValueType(type) || type.kind === "string")) return `${name} == other.${name}`;
  return `${file.runtime("ValueEquality")}.Same(${name}, other.${name}${hasOffsets ? ", withOffsets: true" : ""})`;
}

/** What of a field goes into the hash: as much as takes no walk through nested values. */
function hashPart(property: string, type: Type): string | undefined {
  if (isValueType(type) || type.kind === "string") return property;
  if (type.kind === "bytes") return `${property}?.Length`;
  return isCollection(type) ? `${property}?.Count` : undefined;
}
