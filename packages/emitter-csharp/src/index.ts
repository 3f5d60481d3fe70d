import { API_VERSION, defineEmitter, FORMATS } from "@packetsmith/core";
import { codecFile } from "./codec.js";
import { createContext } from "./context.js";
import { dispatchFiles } from "./dispatch.js";
import { enumFiles } from "./enums.js";
import { manifestFile } from "./manifest.js";
import { options } from "./options.js";
import { packetFile } from "./packet.js";
import { patternFiles } from "./patterns.js";
import { runtimeFiles } from "./runtime.js";
import { settingsFile } from "./settings.js";
import { testee } from "./testee.js";
import { unionFiles } from "./unions.js";

export default defineEmitter({
  name: "csharp",
  apiVersion: API_VERSION,
  options,
  supports: [...FORMATS, "frames"],
  testees: { default: testee },
  emit(schema, options) {
    const context = createContext(schema, options);
    return {
      files: [
        ...schema.packets.flatMap((packet) => [packetFile(context, packet), codecFile(context, packet)]),
        ...schema.enums.flatMap((enumeration) => enumFiles(context, enumeration)),
        ...schema.unions.flatMap((union) => unionFiles(context, union)),
        ...patternFiles(context),
        ...dispatchFiles(context),
        settingsFile(context),
        ...runtimeFiles(schema, options.namespace),
        ...(options.manifest ? [manifestFile(options)] : []),
      ],
      diagnostics: context.names.diagnostics,
    };
  },
});
