import {
  API_VERSION,
  type Diagnostic,
  defineEmitter,
  FORMATS,
  MAX_SAFE_INT,
  optionHasNoEffect,
  type Schema,
  type Type,
  typesWithin,
  warning,
} from "@packetsmith/core";
import type { Context } from "./context.js";
import { dispatchFile, indexFile } from "./dispatch.js";
import { enumFile } from "./enums.js";
import { manifestFiles } from "./manifest.js";
import { nameSchema } from "./names.js";
import { options } from "./options.js";
import { packetFile } from "./packet.js";
import { patternFiles } from "./patterns.js";
import { runtimeFiles } from "./runtime.js";
import { testee } from "./testee.js";
import { unionFile } from "./unions.js";

export default defineEmitter({
  name: "typescript",
  apiVersion: API_VERSION,
  options,
  supports: [...FORMATS, "frames"],
  testees: { default: testee },
  emit(schema, options) {
    const names = nameSchema(schema);
    const typeNames = new Set([...schema.packets, ...schema.enums, ...schema.unions].map(names.type));
    const context: Context = { schema, options, names, typeNames };
    const unused = options.manifest
      ? []
      : ["module_name", "strict_mode"].filter((key) => schema.targets.get("typescript")?.get(key));
    return {
      files: [
        ...schema.packets.map((packet) => packetFile(context, packet)),
        ...schema.enums.map((enumeration) => enumFile(context, enumeration)),
        ...schema.unions.map((union) => unionFile(context, union)),
        ...patternFiles(context),
        dispatchFile(context),
        indexFile(context),
        ...runtimeFiles(schema),
        ...(options.manifest ? manifestFiles(options) : []),
      ],
      diagnostics: [
        ...names.diagnostics,
        ...warnOfWideInts(schema),
        ...unused.map((key) => optionHasNoEffect(schema, "typescript", key, "there is no manifest to put it in")),
      ],
    };
  },
});

function warnOfWideInts({ packets, limits }: Schema): Diagnostic[] {
  const isWide = (type: Type) =>
    type.kind === "int" &&
    type.name === "int" &&
    ((type.ownMax ?? limits.maxInt) > MAX_SAFE_INT || (type.ownMin ?? limits.minInt) < -MAX_SAFE_INT);
  const first = packets.flatMap(({ fields }) => fields).find(({ type }) => typesWithin(type).some(isWide));
  const message = "the schema lets an int pass 2^53, but in TypeScript an int is a number, and such a value is refused";
  return first
    ? [warning("int-precision", first.location, message, "use int64 for fields that need the full range")]
    : [];
}
