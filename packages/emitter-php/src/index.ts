import { defineEmitter, FORMATS } from "@packetsmith/core";
import { createContext } from "./context.js";
import { enumFile } from "./enums.js";
import { manifestFile } from "./manifest.js";
import { options } from "./options.js";
import { packetFile } from "./packet.js";
import { patternsFile } from "./patterns.js";
import { runtimeFiles } from "./runtime.js";
import { settingsFile } from "./settings.js";
import { testees } from "./testee.js";
import { unionFile } from "./unions.js";

export default defineEmitter({
  name: "php",
  apiVersion: 1,
  options,
  supports: [...FORMATS, "frames"],
  testees,
  emit(schema, settings) {
    const context = createContext(schema, settings);
    const files = [
      ...schema.packets.map((packet) => packetFile(context, packet)),
      ...schema.enums.map((enumeration) => enumFile(context, enumeration)),
      ...schema.unions.map((union) => unionFile(context, union)),
      ...(schema.patterns.length > 0 ? [patternsFile(context)] : []),
      settingsFile(context),
      ...runtimeFiles(schema, settings.namespace),
      ...(settings.manifest ? [manifestFile(settings.namespace)] : []),
    ];
    return { files, diagnostics: context.names.diagnostics };
  },
});
