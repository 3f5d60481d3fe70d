import {
  CodeWriter,
  type Declaration,
  type Feature,
  featuresOf,
  GENERATED_NOTICE,
  hasDeprecations,
  type Names,
  referencesOf,
  type Schema,
} from "@packetsmith/core";
import { callsOf, type UsedCall } from "./calls.js";
import { nameSchema } from "./names.js";
import type { Options } from "./options.js";

const NOTICE = `// ${GENERATED_NOTICE}`;

/** What the printers share. */
export interface Context {
  readonly schema: Schema;
  readonly options: Options;
  readonly names: Names;
  readonly features: ReadonlySet<Feature>;
  readonly calls: readonly UsedCall[];
  /** The declarations that some reader meets in a field. The rest need no look-up table. */
  readonly wireTypes: ReadonlySet<Declaration>;
  /** Starts a source file. */
  newFile(): CodeWriter;
}

export function createContext(schema: Schema, options: Options): Context {
  const head = [NOTICE];
  if (hasDeprecations(schema)) head.push("// ignore_for_file: deprecated_member_use_from_same_package");
  return {
    schema,
    options,
    names: nameSchema(schema),
    // An enum that no field uses still implements the runtime's interface.
    features: new Set<Feature>([...featuresOf(schema), ...(schema.enums.length > 0 ? (["enum"] as const) : [])]),
    calls: callsOf(schema),
    wireTypes: new Set(schema.packets.filter(({ codecs }) => codecs.size > 0).flatMap(referencesOf)),
    newFile: () => new CodeWriter(options.indent).lines(head).blank(),
  };
}
