import { type Format, type GeneratedFile, KEYED_FORMATS, type Union, unionHasCodec } from "@packetsmith/core";
import { type Context, Module } from "./context.js";
import { printKeyedUnionReader } from "./keyed-reader.js";
import { printKeyedUnionWriter } from "./keyed-writer.js";
import { jsDoc } from "./literals.js";
import { morph } from "./morph.js";
import { printTlvUnion } from "./tlv.js";
import { printUnionValidation } from "./validation.js";

export function unionFile(context: Context, union: Union): GeneratedFile {
  const module = new Module(context, context.names.file(union));
  const has = (format: Format) => unionHasCodec(union, format);
  module.declare({
    kind: morph().StructureKind.TypeAlias,
    docs: jsDoc(union),
    isExported: true,
    name: context.names.type(union),
    type: union.members.map((member) => module.declared(member)).join(" | "),
  });
  printUnionValidation(module, union);
  for (const format of KEYED_FORMATS.filter(has)) {
    printKeyedUnionWriter(module, union, format);
    printKeyedUnionReader(module, union, format);
  }
  if (has("tlv")) printTlvUnion(module, union);
  return module.toFile();
}
