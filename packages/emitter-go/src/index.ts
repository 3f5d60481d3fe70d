import { API_VERSION, defineEmitter, FORMATS } from "@packetsmith/core";
import type { Context } from "./context.js";
import { schemaFile } from "./dispatch.js";
import { enumFile } from "./enums.js";
import { manifestFile } from "./manifest.js";
import { nameSchema } from "./names.js";
import { options, optionWarnings } from "./options.js";
import { packetFile } from "./packet.js";
import { patternFiles } from "./patterns.js";
import { runtimeFiles } from "./runtime.js";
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
      diagnostics: [...context.names.diagnostics, ...optionWarnings(schema, options)],
    };
  },
});
