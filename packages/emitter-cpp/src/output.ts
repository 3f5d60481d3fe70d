import type { EmitResult, Schema } from "@packetsmith/core";
import { optionHasNoEffect } from "@packetsmith/core";
import type { Context } from "./context.js";
import { dispatchFiles } from "./dispatch.js";
import { enumFile } from "./enums.js";
import { manifestFile, umbrellaFile } from "./manifest.js";
import { ACCESSOR_VERBS, nameSchema } from "./names.js";
import type { Options } from "./options.js";
import { packetFiles } from "./packet.js";
import { patternFiles } from "./patterns.js";
import { profileOf, warnOfEmbeddedGaps } from "./profile.js";
import { RUNTIME_WORDS, runtimeFiles } from "./runtime.js";
import { unionFile } from "./unions.js";

/** Accessors, and the methods of a `Codec`. */
const MEMBER_NAME = new RegExp(`^(${[...ACCESSOR_VERBS, "Read", "Write"].join("|")})[A-Z]`);

export function emit(schema: Schema, options: Options): EmitResult {
  const names = nameSchema(schema);
  const profile = profileOf(schema, options);
  const mayBeHidden = (name: string) => RUNTIME_WORDS.has(name) || MEMBER_NAME.test(name);
  const context: Context = { schema, options, profile, names, mayBeHidden };
  const files = [
    ...packetFiles(context),
    ...schema.enums.map((enumeration) => enumFile(context, enumeration)),
    ...(profile.embedded ? [] : schema.unions.map((union) => unionFile(context, union))),
    ...patternFiles(context),
    ...dispatchFiles(context),
    ...runtimeFiles(context),
  ];
  const noEffect = (key: string, reason: string) => optionHasNoEffect(schema, "cpp", key, reason);
  return {
    files: [...files, umbrellaFile(context, files), ...(options.manifest ? [manifestFile(context, files)] : [])],
    diagnostics: [
      ...names.diagnostics,
      ...(profile.embedded ? warnOfEmbeddedGaps(schema) : []),
      ...(options.use_smart_pointers ? [] : [noEffect("use_smart_pointers", "no packet holds a raw pointer")]),
      ...(!profile.embedded && options.error_path_size > 0
        ? [noEffect("error_path_size", "the standard profile keeps whole paths")]
        : []),
    ],
  };
}
