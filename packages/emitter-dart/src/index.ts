import { API_VERSION, defineEmitter, FORMATS } from "@packetsmith/core";
import { createContext } from "./context.js";
import { libraryFiles } from "./library.js";
import { manifestFile } from "./manifest.js";
import { options, optionWarnings } from "./options.js";
import { runtimeFiles } from "./runtime.js";
import { testee } from "./testee.js";

export default defineEmitter({
  name: "dart",
  apiVersion: API_VERSION,
  options,
  supports: [...FORMATS, "frames"],
  emit(schema, settings) {
    const context = createContext(schema, settings);
    const folder = settings.lib_folder ? "lib/" : "";
    const sources = [...libraryFiles(context), ...runtimeFiles(context.features)];
    return {
      files: [
        ...sources.map(({ path, content }) => ({ path: folder + path, content })),
        ...(settings.manifest ? [manifestFile(settings)] : []),
      ],
      diagnostics: [...context.names.diagnostics, ...optionWarnings(schema, settings)],
    };
  },
  testees: { default: testee },
});
