import { type Enum, featuresOf, type GeneratedFile } from "@packetsmith/core";
import { type Context, SourceFile } from "./context.js";
import { codeSpan, quote } from "./literals.js";

export function enumFiles(context: Context, enumeration: Enum): GeneratedFile[] {
  const isSent = featuresOf(context.schema).has("enum");
  return [declarationFile(context, enumeration), ...(isSent ? [tableFile(context, enumeration)] : [])];
}

function declarationFile(context: Context, enumeration: Enum): GeneratedFile {
  const { names } = context;
  const file = new SourceFile(context, `${names.file(enumeration)}.cs`);
  return file.finish(() => {
    file.document(enumeration, `The ${codeSpan(enumeration.name)} enum.`);
    file.braces(`public enum ${names.type(enumeration)}`, () => {
      for (const member of enumeration.members) {
        const note = member === enumeration.fallback ? " Unknown members are read as this one." : "";
        file.summary(`Named ${codeSpan(member.name)} on the wire.${note}`);
        file.line(`${names.member(member)} = ${member.value},`);
      }
    });
  });
}

function tableFile(context: Context, enumeration: Enum): GeneratedFile {
  const { names } = context;
  const { members, fallback } = enumeration;
  const file = new SourceFile(context, `Runtime/${names.file(enumeration)}Codec.cs`);
  const wireNames = members.map(({ name }) => quote(name));
  const values = members.map(({ value }) => value);
  const settings = [quote(enumeration.name), file.array("string", wireNames), file.array("int", values)];
  if (fallback) settings.push(`fallback: ${fallback.value}`);
  return file.finish(() => {
    file.braces(`internal static class ${names.type(enumeration)}Codec`, () => {
      file.list("internal static readonly EnumTable Members = new EnumTable(", settings, ");");
    });
  });
}
