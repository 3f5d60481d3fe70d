import { type Feature, GENERATED_NOTICE, type GeneratedFile, readSources, selectSources } from "@packetsmith/core";

const SOURCES = readSources(new URL("../runtime/", import.meta.url));

export const RUNTIME_LIBRARY = "src/runtime/runtime.dart";

const ALWAYS_PUBLIC = ["Limits", "PacketErrorCode", "PacketException", "PacketFormat"];

const PUBLIC_WITH: readonly (readonly [Feature, readonly string[]])[] = [
  ["binary", ["BinaryLayout"]],
  ["checksums", ["ByteTap", "Checksum", "OffsetCounter", "RunningChecksum"]],
  ["datetime_offset", ["OffsetDateTime"]],
  ["enum", ["WireEnum"]],
  ["frames", ["Frame", "FrameDecoder", "Segment", "VerifyMode"]],
  ["security_utils", ["SecurityChecks"]],
];

/** Every name that the generated library may export from the runtime. */
export const RUNTIME_NAMES: readonly string[] = [...ALWAYS_PUBLIC, ...PUBLIC_WITH.flatMap(([, names]) => names)];

export function exportedNames(features: ReadonlySet<Feature>): string[] {
  return [...ALWAYS_PUBLIC, ...PUBLIC_WITH.flatMap(([feature, names]) => (features.has(feature) ? names : []))].sort();
}

export function runtimeFiles(features: ReadonlySet<Feature>): GeneratedFile[] {
  return selectSources(SOURCES, features).map(({ path, content }) => ({
    path: `src/runtime/${path}`,
    content: `// ${GENERATED_NOTICE}\n\n${content}`,
  }));
}
