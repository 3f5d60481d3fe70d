import { featuresOf, type GeneratedFile, readSources, type Schema, selectSources } from "@packetsmith/core";
import { type Context, HEADING } from "./context.js";
import type { Options } from "./options.js";

const SOURCES = readSources(new URL("../runtime/", import.meta.url));

/** Core's features, and the combinations of them and of options that the runtime's directives name. */
export function runtimeFeatures(schema: Schema, options: Options): ReadonlySet<string> {
  const core: ReadonlySet<string> = featuresOf(schema);
  const has = (...features: string[]) => features.some((feature) => core.has(feature));
  const keyed = has("json", "msgpack_values");
  const temporal = has("times");
  const derived = {
    keyed,
    temporal,
    time_text: keyed && temporal,
    tlv_any: has("tlv") && has("any") && has("msgpack_values"),
    base64: has("json") && has("bytes", "any"),
    serde_json: has("any") && (has("json") || options.value_type === "serde_json"),
    serde: options.serde,
    tokio: options.tokio && has("frames"),
  };
  return new Set([...core, ...Object.entries(derived).flatMap(([feature, on]) => (on ? feature : []))]);
}

export function runtimeFiles({ features }: Context): GeneratedFile[] {
  return selectSources(SOURCES, features).map(({ path, content }) => ({
    path: `runtime/${path}`,
    content: HEADING + content.replace(/\n{3,}/g, "\n\n"),
  }));
}
