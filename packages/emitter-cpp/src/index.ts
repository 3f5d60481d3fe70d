import { API_VERSION, defineEmitter, FORMATS } from "@packetsmith/core";
import { createContext } from "./context.js";
import { dispatchFiles } from "./dispatch.js";
import { enumFile } from "./enums.js";
import { manifestFile } from "./manifest.js";
import { options, optionWarnings } from "./options.js";
import { packetFiles } from "./packet.js";
import { patternFiles } from "./patterns.js";
import { warnOfEmbeddedGaps } from "./profile.js";
import { rootFile } from "./root.js";
import { runtimeFiles } from "./runtime.js";
import { settingsFile } from "./settings.js";
import { testees } from "./testee.js";
import { unionFile } from "./unions.js";

export default defineEmitter({
  name: "cpp",
  apiVersion: API_VERSION,
  options,
  supports: [...FORMATS, "frames"],
  testees,
  emit(schema, options) {
    const context = createContext(schema, options);
    const { names, profile } = context;
    const files = [
      ...packetFiles(context),
      ...schema.enums.map((enumeration) => enumFile(context, enumeration)),
      ...(profile.embedded ? [] : schema.unions.map((union) => unionFile(context, union))),
      ...patternFiles(context),
      ...dispatchFiles(context),
      ...runtimeFiles(context),
      settingsFile(context),
    ];
    return {
      files: [...files, rootFile(context, files), ...(options.manifest ? [manifestFile(context, files)] : [])],
      diagnostics: [
        ...names.diagnostics,
        ...(profile.embedded ? warnOfEmbeddedGaps(schema) : []),
        ...optionWarnings(schema, options),
      ],
    };
  },
});
