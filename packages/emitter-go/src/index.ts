import { API_VERSION, defineEmitter, FORMATS, type GeneratedFile, optionHasNoEffect } from "@packetsmith/core";
import { type Context, GoFile } from "./context.js";
import { schemaFile } from "./dispatch.js";
import { enumFile } from "./enums.js";
import { manifestFile } from "./manifest.js";
import { nameSchema } from "./names.js";
import { options } from "./options.js";
import { packetFile } from "./packet.js";
import { patternFiles } from "./patterns.js";
import { runtimeSources } from "./runtime.js";
import { testee } from "./testee.js";
import { unionFile } from "./unions.js";

export default defineEmitter({
  name: "go",
  apiVersion: API_VERSION,
  options,
  supports: [...FORMATS, "frames"],
  testees: { default: testee },
  emit(schema, options) {
    const context: Context = { schema, options, names: nameSchema(schema) };
    const ignored = (key: string, reason: string) => [optionHasNoEffect(schema, "go", key, reason)];
    return {
      files: [
        ...schema.packets.map((packet) => packetFile(context, packet)),
        ...schema.enums.map((enumeration) => enumFile(context, enumeration)),
        ...schema.unions.map((union) => unionFile(context, union)),
        ...patternFiles(context),
        schemaFile(context),
        ...runtimeFiles(context),
        ...(options.manifest ? [manifestFile(options)] : []),
      ],
      diagnostics: [
        ...context.names.diagnostics,
        ...(options.indent === "\t" ? [] : ignored("indent", "gofmt indents with tabs")),
        ...(options.module && !options.manifest ? ignored("module", "there is no go.mod to put it in") : []),
      ],
    };
  },
});

function runtimeFiles(context: Context): GeneratedFile[] {
  return runtimeSources(context.schema).map(({ path, imports, body }) => {
    const out = new GoFile(context);
    for (const from of imports) out.use({ from });
    return out.line(body).toFile(path);
  });
}
