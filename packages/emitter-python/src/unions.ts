import type { GeneratedFile, Union } from "@packetsmith/core";
import { type Context, Module } from "./context.js";
import { docstring } from "./literals.js";
import { declareAlias } from "./types.js";

export function unionFile(context: Context, union: Union): GeneratedFile {
  const name = context.names.type(union);
  const module = new Module(context, context.names.file(union), `The ${name} union.`);
  declareAlias(module, name, union.members);
  return module.lines(docstring(union)).toFile();
}
