import { API_VERSION, declarationsOf, defineEmitter, FORMATS } from "@packetsmith/core";
import type { Context } from "./context.js";
import { dispatchFile } from "./dispatch.js";
import { enumFile } from "./enums.js";
import { manifestFiles } from "./manifest.js";
import { nameSchema } from "./names.js";
import { options, optionWarnings } from "./options.js";
import { packetFile } from "./packet.js";
import { patternFiles } from "./patterns.js";
import { rootFile } from "./root.js";
import { runtimeFiles } from "./runtime.js";
import { testee } from "./testee.js";
import { warnOfWideInts } from "./types.js";
import { unionFile } from "./unions.js";

export default defineEmitter({
  name: "typescript",
  apiVersion: API_VERSION,
  options,
  supports: [...FORMATS, "frames"],
  testees: { default: testee },
  emit(schema, options) {
    const names = nameSchema(schema);
    const typeNames = new Set(declarationsOf(schema).map(names.type));
    const context: Context = { schema, options, names, typeNames };

    return {
      files: [
        ...schema.packets.map((packet) => packetFile(context, packet)),
        ...schema.enums.map((enumeration) => enumFile(context, enumeration)),
        ...schema.unions.map((union) => unionFile(context, union)),
        ...patternFiles(context),
        dispatchFile(context),
        rootFile(context),
        ...runtimeFiles(schema),
        ...(options.manifest ? manifestFiles(options) : []),
      ],
      diagnostics: [...names.diagnostics, ...warnOfWideInts(schema), ...optionWarnings(schema, options)],
    };
  },
});
