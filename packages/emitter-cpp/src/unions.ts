import type { GeneratedFile, Union } from "@packetsmith/core";
import { type Context, SourceFile } from "./context.js";

export function unionAlias(file: SourceFile, union: Union, attribute = ""): string {
  const members = union.members.map((member) => file.typeName(member));
  file.include("<variant>");
  return file.list(`using ${file.context.names.type(union)}${attribute} = std::variant<`, members, ">;");
}

export function unionFile(context: Context, union: Union): GeneratedFile {
  const { names, options } = context;
  const file = new SourceFile(context, `${names.file(union)}.hpp`);
  file.include(...union.members.map((member) => `${names.file(member)}.hpp`));
  file.inNamespace(options.namespace, () =>
    file.doc(union).line(unionAlias(file, union, union.deprecated ? " [[deprecated]]" : "")),
  );
  return file.toFile();
}
