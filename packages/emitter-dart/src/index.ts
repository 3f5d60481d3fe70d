import { API_VERSION, defineEmitter, FORMATS } from "@packetsmith/core";
import { createContext } from "./context.js";
import { manifestFile } from "./manifest.js";
import { options, optionWarnings } from "./options.js";
import { libraryFiles } from "./root.js";
import { runtimeFiles } from "./runtime.js";
import { testee } from "./testee.js";

export default defineEmitter({
  name: "dart",
  apiVersion: API_VERSION,
  options,
  supports: [...FORMATS, "frames"],
  emit(schema, options) {
    const context = createContext(schema, options);
    const folder = options.lib_folder ? "lib/" : "";
    const sources = [...libraryFiles(context), ...runtimeFiles(context.features)];
    return {
      files: [
        ...sources.map(({ path, content }) => ({ path: folder + path, content })),
        ...(options.manifest ? [manifestFile(options)] : []),
      ],
      diagnostics: [...context.names.diagnostics, ...optionWarnings(schema, options)],
    };
  },
  testees: { default: testee },
});
