import {
  featuresOf,
  GENERATED_NOTICE,
  type GeneratedFile,
  readSources,
  type Schema,
  selectSources,
} from "@packetsmith/core";
import { RUNTIME_PACKAGE } from "./context.js";
import { printSettings } from "./settings.js";

const SOURCES = readSources(new URL("../runtime/", import.meta.url));

export function usesMsgspec(schema: Schema): boolean {
  return featuresOf(schema).has("json") || featuresOf(schema).has("msgpack_values");
}

export function runtimeFiles(schema: Schema): GeneratedFile[] {
  const features = new Set<string>(featuresOf(schema));
  features.add(usesMsgspec(schema) ? "msgspec" : "stdlib");
  if ([...schema.packets, ...schema.enums].some(({ deprecated }) => deprecated)) features.add("deprecation");

  return selectSources(SOURCES, features).map(({ path, content }) => {
    const body = path === `${RUNTIME_PACKAGE}/settings.py` ? printSettings(schema) : tidy(content);
    return { path: path.replace("_stdlib.py", ".py"), content: `# ${GENERATED_NOTICE}\n${body}` };
  });
}

/** Closes the gaps that directives leave. */
function tidy(source: string): string {
  return source
    .replace(/^(from \..*)\n\n+(?=from \.)/gm, "$1\n")
    .replace(/^(import .*)\n\n+(?=import re$)/gm, "$1\n")
    .replace(/^(from .*)\n{3,}(?!\n|def |class |@)/gm, "$1\n\n")
    .replace(/\n{4,}/g, "\n\n\n");
}
