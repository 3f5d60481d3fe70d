import { API_VERSION, defineEmitter, FORMATS, optionHasNoEffect } from "@packetsmith/core";
import type { Context } from "./context.js";
import { dispatchFile, indexFile } from "./dispatch.js";
import { enumFile } from "./enums.js";
import { manifestFiles } from "./manifest.js";
import { nameSchema } from "./names.js";
import { options } from "./options.js";
import { packetFile } from "./packet.js";
import { runtimeFiles } from "./runtime.js";
import { testee } from "./testee.js";
import { unionFile } from "./unions.js";

export default defineEmitter({
  name: "python",
  apiVersion: API_VERSION,
  options,
  supports: [...FORMATS, "frames"],
  testees: { default: testee },
  emit(schema, options) {
    const context: Context = { schema, options, names: nameSchema(schema) };
    const diagnostics = [...context.names.diagnostics];
    const noEffect = (key: string, reason: string) =>
      diagnostics.push(optionHasNoEffect(schema, "python", key, reason));
    if (!options.type_hints) noEffect("type_hints", "annotations are what declares a packet's fields");
    if (!options.manifest && schema.targets.get("python")?.get("package_name")) {
      noEffect("package_name", "there is no manifest to put it in");
    }
    return {
      files: [
        ...schema.packets.map((packet) => packetFile(context, packet)),
        ...schema.enums.map((enumeration) => enumFile(context, enumeration)),
        ...schema.unions.map((union) => unionFile(context, union)),
        dispatchFile(context),
        indexFile(context),
        ...runtimeFiles(schema),
        ...(options.manifest ? manifestFiles(context) : []),
      ],
      diagnostics,
    };
  },
});
