import { API_VERSION, type Diagnostic, defineEmitter, FORMATS, optionHasNoEffect } from "@packetsmith/core";
import type { Context } from "./context.js";
import { dispatchFile } from "./dispatch.js";
import { enumFile } from "./enums.js";
import { manifestFile } from "./manifest.js";
import { nameSchema } from "./names.js";
import { options } from "./options.js";
import { packetFile } from "./packet.js";
import { patternsFile } from "./patterns.js";
import { rootFile } from "./root.js";
import { runtimeFeatures, runtimeFiles, settingsFile } from "./runtime.js";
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
        ...(context.features.has("patterns") ? [patternsFile(context)] : []),
        dispatchFile(context),
        settingsFile(context),
        ...runtimeFiles(context),
        ...(options.manifest ? [manifestFile(context)] : []),
      ],
      diagnostics: [...context.names.diagnostics, ...idleOptions(context)],
    };
  },
});

function idleOptions({ schema, options, features }: Context): Diagnostic[] {
  const warn = (key: string, reason: string) => [optionHasNoEffect(schema, "rust", key, reason)];
  const namesCrate = schema.targets.get("rust")?.get("module_name") !== undefined;
  return [
    ...(namesCrate && !options.manifest ? warn("module_name", "there is no manifest to put it in") : []),
    ...(options.tokio && !features.has("tokio") ? warn("tokio", "no packet has frames on") : []),
  ];
}
