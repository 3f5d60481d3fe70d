import { GENERATED_NOTICE, type GeneratedFile, readSources, selectSources } from "@packetsmith/core";
import type { Context } from "./context.js";

const read = (folder: string) => readSources(new URL(`../runtime/${folder}/`, import.meta.url));
const SOURCES = { common: read("common"), standard: read("standard"), embedded: read("embedded") };

/** Every capitalised word in the runtime's code. Inside `wire`, one of them could hide a type of the schema. */
export const RUNTIME_WORDS: ReadonlySet<string> = new Set(
  Object.values(SOURCES)
    .flat()
    .flatMap(({ content }) => content.replace(/\/\/.*/g, "").match(/\b[A-Z]\w*/g) ?? []),
);

/** The runtime moves into the packets' namespace, so that the output of two schemas can share a program. */
export function runtimeFiles(context: Context): GeneratedFile[] {
  const { options, profile } = context;
  const copied = selectSources([...SOURCES.common, ...SOURCES[options.profile]], profile.features);
  return copied.map(({ path, content }) => {
    const moved = content.replaceAll("namespace packetsmith", `namespace ${options.namespace}`);
    return { path: `runtime/${path}`, content: `// ${GENERATED_NOTICE}\n\n${moved}` };
  });
}
