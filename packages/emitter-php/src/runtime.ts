import {
  featuresOf,
  GENERATED_NOTICE,
  type GeneratedFile,
  isUint64,
  readSources,
  type Schema,
  selectSources,
  typesOf,
} from "@packetsmith/core";

const SOURCES = readSources(new URL("../runtime/", import.meta.url));
const PLACEHOLDER_NAMESPACE = "Packetsmith\\Generated";

/** The files that share a folder, and so a namespace, with the packets. */
export const PUBLIC_CLASSES: readonly string[] = SOURCES.flatMap(({ path }) => /^(\w+)\.php$/.exec(path)?.[1] ?? []);

export function runtimeFiles(schema: Schema, namespace: string): GeneratedFile[] {
  const features = new Set<string>(featuresOf(schema));
  if (schema.packets.flatMap(typesOf).some(isUint64)) features.add("uint64");
  return selectSources(SOURCES, features).map(({ path, content }) => ({
    path,
    content: inNamespace(content, namespace)
      .replace("<?php\n", `<?php\n\n// ${GENERATED_NOTICE}\n`)
      // A class may end with a part that was left out, and with the blank line before it.
      .replace(/\n\n(?=}\n$)/, "\n"),
  }));
}

export function inNamespace(source: string, namespace: string): string {
  return source.replaceAll(PLACEHOLDER_NAMESPACE, namespace);
}
