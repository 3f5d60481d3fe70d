import {
  featuresOf,
  GENERATED_NOTICE,
  type GeneratedFile,
  readSources,
  type Schema,
  selectSources,
} from "@packetsmith/core";

const SOURCES = readSources(new URL("../runtime/", import.meta.url));

export const RUNTIME_CLASSES: readonly string[] = SOURCES.map(({ path }) => path.replace(/\.java$/, ""));

/** Core's features, and the combinations of them that the sources' directives name. */
function runtimeFeatures(schema: Schema): ReadonlySet<string> {
  const core = featuresOf(schema);
  const features = new Set<string>(core);
  if (schema.enums.length > 0) features.add("enum");
  if (core.has("times") && (core.has("json") || core.has("msgpack_values"))) features.add("time_text");
  // The MessagePack classes share a base with JSON's, and must then implement all of it.
  if (core.has("msgpack") || (core.has("json") && core.has("tlv_any"))) features.add("msgpack_keys");
  return features;
}

/** `sealing` is the declaration that replaces the open one of `DataPacket`. */
export function runtimeFiles(schema: Schema, packageName: string, sealing: string): GeneratedFile[] {
  return selectSources(SOURCES, runtimeFeatures(schema)).map(({ path, content }) => {
    const source = tidy(content)
      .replace("package packets;", `package ${packageName};`)
      .replace("public abstract class DataPacket {", () => sealing);
    return { path, content: `// ${GENERATED_NOTICE}\n\n${source}` };
  });
}

/** Removes the imports and blank lines that served parts which were left out. */
function tidy(source: string): string {
  const used = new Set(source.replace(/^import .*/gm, "").match(/\b[A-Z]\w*/g));
  return source
    .replace(/^import [\w.]+\.(\w+);\n/gm, (line, name: string) => (used.has(name) ? line : ""))
    .replace(/\n{3,}/g, "\n\n")
    .replace(/\n\n(?= *\})/g, "\n");
}
