import { API_VERSION, defineEmitter, FORMATS } from "@packetsmith/core";
import type { Context } from "./context.js";
import { dispatchFile } from "./dispatch.js";
import { enumFile } from "./enums.js";
import { manifestFile } from "./manifest.js";
import { nameSchema } from "./names.js";
import { options, optionWarnings } from "./options.js";
import { packetFile } from "./packet.js";
import { patternFiles } from "./patterns.js";
import { rootFile } from "./root.js";
import { runtimeFeatures, runtimeFiles } from "./runtime.js";
import { settingsFile } from "./settings.js";
import { testee } from "./testee.js";
import { unionFile } from "./unions.js";

export default defineEmitter({
  name: "rust",
  apiVersion: API_VERSION,
  options,
  supports: [...FORMATS, "frames"],
  testees: { default: testee },
  emit(schema, options) {
    const context: Context = { schema, options, names: nameSchema(schema), features: runtimeFeatures(schema, options) };
    return {
      files: [
        rootFile(context),
        ...schema.packets.map((packet) => packetFile(context, packet)),
        ...schema.enums.map((enumeration) => enumFile(context, enumeration)),
        ...schema.unions.map((union) => unionFile(context, union)),
        ...patternFiles(context),
        dispatchFile(context),
        settingsFile(context),
        ...runtimeFiles(context),
        ...(options.manifest ? [manifestFile(context)] : []),
      ],
      diagnostics: [...context.names.diagnostics, ...optionWarnings(schema, options)],
    };
  },
});
