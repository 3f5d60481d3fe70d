import { API_VERSION, defineEmitter, FORMATS } from "@packetsmith/core";
import { refuseOversized } from "./class-limits.js";
import type { Context } from "./context.js";
import { registryFile, sealedBase } from "./dispatch.js";
import { enumFile } from "./enums.js";
import { manifestFile } from "./manifest.js";
import { nameSchema } from "./names.js";
import { options } from "./options.js";
import { packetFile } from "./packet.js";
import { patternFiles } from "./patterns.js";
import { runtimeFiles } from "./runtime.js";
import { settingsFile } from "./settings.js";
import { testee } from "./testee.js";
import { unionFile } from "./unions.js";

export default defineEmitter({
  name: "java",
  apiVersion: API_VERSION,
  options,
  supports: [...FORMATS, "frames"],
  testees: { default: testee },
  emit(schema, options) {
    const names = nameSchema(schema);
    const context: Context = { schema, options, names };
    return {
      files: [
        ...schema.packets.map((packet) => packetFile(context, packet)),
        ...schema.enums.map((enumeration) => enumFile(context, enumeration)),
        ...schema.unions.map((union) => unionFile(context, union)),
        ...patternFiles(context),
        registryFile(context),
        settingsFile(context),
        ...runtimeFiles(schema, options.package, sealedBase(context)),
        ...(options.manifest ? [manifestFile(options)] : []),
      ],
      diagnostics: [...names.diagnostics, ...refuseOversized(schema)],
    };
  },
});
