import { declarationsOf, defuseBlockComment, docLines, type GeneratedFile } from "@packetsmith/core";
import { type Context, Module } from "./context.js";

/** The schema's types are exported by name, and so win over any of the runtime's that is called the same. */
export function rootFile(context: Context): GeneratedFile {
  const { schema, names } = context;
  const module = new Module(context, "index");
  module.lines(
    docLines({ version: schema.version }, defuseBlockComment).map((line) => `/** @packageDocumentation ${line} */\n`),
  );
  module.line('export * from "./dispatch.js";', 'export * from "./runtime/index.js";');
  for (const declaration of declarationsOf(schema)) {
    const keyword = declaration.kind === "union" ? "export type" : "export";
    module.line(`${keyword} { ${names.type(declaration)} } from "./${names.file(declaration)}.js";`);
  }
  return module.toFile();
}
