import {
  assignNames,
  type Declaration,
  declarationsOf,
  type Names,
  pascalCase,
  type Schema,
  snakeCase,
  typeCase,
  wordList,
} from "@packetsmith/core";
import { RUNTIME_EXPORTS, RUNTIME_FILES } from "./runtime.js";

// Every name from the schema is exported, so none can clash with a keyword, a built-in or an import.

/** Reserved whichever formats are on, so that turning one on renames nothing. */
const METHODS = wordList(`
  AppendBinary AppendFrame AppendJSON AppendMsgPack Equal GetID GetType MarshalJSON String ToBinary ToFrame ToJSON
  ToMsgPack UnmarshalJSON Validate
`);

/** A file whose name ends in one of these is built only for tests, or for one system or processor. */
const BUILD_SUFFIXES = new Set(
  wordList(`
    test aix android darwin dragonfly freebsd hurd illumos ios js linux nacl netbsd openbsd plan9 solaris wasip1 windows
    zos 386 amd64 amd64p32 arm armbe arm64 arm64be loong64 mips mipsle mips64 mips64le mips64p32 mips64p32le ppc ppc64
    ppc64le riscv riscv64 s390 s390x sparc sparc64 wasm
  `),
);

export interface GoNames extends Names {
  /**
   * A package-level name that goes with a type, such as `NoteFromJSON` or `ModeIdle`. It steps aside from the schema's
   * types, since a packet `Message` and an enum `MessageType` must be able to share a package.
   */
  companion(owner: Declaration, suffix: string, prefix?: string): string;
}

export function nameSchema(schema: Schema): GoNames {
  const names = assignNames(schema, {
    type: { spell: typeCase, reserved: RUNTIME_EXPORTS },
    file: { spell: snakeCase, reserved: RUNTIME_FILES, isReserved: hasBuildSuffix },
    field: { spell: pascalCase, reserved: METHODS },
    member: { spell: pascalCase },
  });
  const taken = new Set([...RUNTIME_EXPORTS, ...declarationsOf(schema).map(names.type)]);
  const claimed = new Map<string, string>();

  function companion(owner: Declaration, suffix: string, prefix = ""): string {
    const parts = [prefix, names.type(owner), suffix];
    let name = claimed.get(parts.join(" "));
    if (name !== undefined) return name;
    for (name = parts.join(""); taken.has(name); ) name += "_";
    taken.add(name);
    claimed.set(parts.join(" "), name);
    return name;
  }

  // Claimed now, so that who steps aside does not depend on which formats are on or which file is printed first.
  for (const packet of schema.packets) for (const suffix of PACKET_COMPANIONS) companion(packet, suffix);
  for (const enumeration of schema.enums) {
    companion(enumeration, "", "Parse");
    for (const member of enumeration.members) companion(enumeration, names.member(member));
  }
  return { ...names, companion };
}

const PACKET_COMPANIONS = wordList(`
  Type ID FromJSON FromMsgPack FromBinary FromFrame PackedSize Aligned4Size Aligned8Size MaxTLVSize
`);

function hasBuildSuffix(file: string): boolean {
  return file.includes("_") && BUILD_SUFFIXES.has(file.slice(file.lastIndexOf("_") + 1));
}
