import type { Enum, GeneratedFile } from "@packetsmith/core";
import { type Context, Module } from "./context.js";
import { docstring, quote } from "./literals.js";

export function enumFile(context: Context, enumeration: Enum): GeneratedFile {
  const { names } = context;
  const name = names.type(enumeration);
  const module = new Module(context, names.file(enumeration), `The ${name} enum.`).gap();
  if (enumeration.deprecated) module.line(`@${module.call("deprecated", quote(`${name} is deprecated.`))}`);
  module.block(`class ${name}(${module.runtime("PacketEnum")}):`, () => {
    module.lines(docstring(enumeration)).blank();
    module.lines(
      enumeration.members.map((member) => `${names.member(member)} = ${quote(member.name)}, ${member.value}`),
    );
  });
  return module.toFile();
}
