import {
  featuresOf,
  GENERATED_NOTICE,
  type GeneratedFile,
  readSources,
  type Schema,
  selectSources,
  typesOf,
} from "@packetsmith/core";
import { printSettings } from "./settings.js";
import { isBigInt } from "./types.js";

const SOURCES = readSources(new URL("../runtime/", import.meta.url));
const SETTINGS = "settings.ts";

/** Where each of the runtime's names comes from, and whether it is only a type. */
export const RUNTIME_EXPORTS: ReadonlyMap<string, { readonly file: string; readonly isType: boolean }> = new Map(
  SOURCES.flatMap(({ path, content }) =>
    Array.from(
      content.matchAll(/^export (?:async |abstract )?(function|const|class|type|interface) (\w+)/gm),
      ([, kind, name = ""]) => [
        name,
        { file: path.replace(/\.ts$/, ".js"), isType: kind === "type" || kind === "interface" },
      ],
    ),
  ),
);

export function runtimeFiles(schema: Schema): GeneratedFile[] {
  const features = new Set([...featuresOf(schema), ...numberFeatures(schema)]);
  // An enum gets its file even if no field uses it.
  if (schema.enums.length > 0) features.add("enum");
  return selectSources(SOURCES, features).map(({ path, content }) => ({
    path: `runtime/${path}`,
    content: `// ${GENERATED_NOTICE}\n\n${path === SETTINGS ? printSettings(schema) : withoutUnusedImports(content)}`,
  }));
}

const IMPORT = /^import (type )?\{([^}]*)\} from (".*");\n/gm;

/** Leaving parts out strands their imports, which a project with `noUnusedLocals` would refuse. */
function withoutUnusedImports(source: string): string {
  const code = source.replace(IMPORT, "").replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, "");
  const used = new Set(code.match(/\w+/g));
  return source.replace(IMPORT, (whole, type = "", list: string, from) => {
    const names = list.match(/(type )?\w+/g) ?? [];
    const kept = names.filter((name) => used.has(name.replace("type ", "")));
    if (kept.length === names.length) return whole;
    const isTypes = kept.every((name) => name.startsWith("type "));
    const head = isTypes ? `type { ${kept.join(", ").replaceAll("type ", "")} }` : `${type}{ ${kept.join(", ")} }`;
    return kept.length === 0 ? "" : `import ${head} from ${from};\n`;
  });
}

/** Bundlers cannot drop a method, so those for the costlier number types are left out here. */
function numberFeatures({ packets }: Schema): string[] {
  return packets.flatMap(typesOf).flatMap((type) => {
    if (type.kind === "int") return type.name === "int" ? "plain_int" : isBigInt(type) ? "int64" : [];
    return type.kind === "float" ? `float${type.bits}` : [];
  });
}
