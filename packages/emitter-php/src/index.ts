import { API_VERSION, defineEmitter, FORMATS } from "@packetsmith/core";
import { createContext } from "./context.js";
import { enumFile } from "./enums.js";
import { manifestFile } from "./manifest.js";
import { options } from "./options.js";
import { packetFile } from "./packet.js";
import { patternFiles } from "./patterns.js";
import { runtimeFiles } from "./runtime.js";
import { settingsFile } from "./settings.js";
import { testees } from "./testee.js";
import { unionFile } from "./unions.js";

export default defineEmitter({
  name: "php",
  apiVersion: API_VERSION,
  options,
  supports: [...FORMATS, "frames"],
  testees,
  emit(schema, options) {
    const context = createContext(schema, options);
    const files = [
      ...schema.packets.map((packet) => packetFile(context, packet)),
      ...schema.enums.map((enumeration) => enumFile(context, enumeration)),
      ...schema.unions.map((union) => unionFile(context, union)),
      ...patternFiles(context),
      settingsFile(context),
      ...runtimeFiles(schema, options.namespace),
      ...(options.manifest ? [manifestFile(options.namespace)] : []),
    ];
    return { files, diagnostics: context.names.diagnostics };
  },
});
