import {
  CodeWriter,
  type Declaration,
  type Feature,
  featuresOf,
  GENERATED_NOTICE,
  type Names,
  type Packet,
  referencesOf,
  type Schema,
  type Union,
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
  readonly unionsOf: ReadonlyMap<Packet, readonly Union[]>;
  /** Starts a source file. */
  newFile(): CodeWriter;
}

export function createContext(schema: Schema, options: Options): Context {
  const unionsOf = new Map<Packet, Union[]>(schema.packets.map((packet) => [packet, []]));
  for (const union of schema.unions) for (const member of union.members) unionsOf.get(member)?.push(union);

  const documented = [
    ...schema.packets.flatMap((packet) => [packet, ...packet.fields]),
    ...schema.enums,
    ...schema.unions,
  ];
  const head = documented.some(({ deprecated }) => deprecated)
    ? [NOTICE, "// ignore_for_file: deprecated_member_use_from_same_package"]
    : [NOTICE];
  return {
    schema,
    options,
    names: nameSchema(schema),
    // An enum that no field uses still implements the runtime's interface.
    features: new Set<Feature>([...featuresOf(schema), ...(schema.enums.length > 0 ? (["enum"] as const) : [])]),
    calls: callsOf(schema),
    wireTypes: new Set(schema.packets.filter(({ codecs }) => codecs.size > 0).flatMap(referencesOf)),
    unionsOf,
    newFile: () => new CodeWriter(options.indent).lines(head).blank(),
  };
}
