import {
  featuresOf,
  type GeneratedFile,
  type Limits,
  readSources,
  type Schema,
  selectSources,
  snakeCase,
  strictLimits,
} from "@packetsmith/core";
import { type Context, HEADING, Module } from "./context.js";
import { integer, quote, usize } from "./literals.js";
import type { Options } from "./options.js";

const SOURCES = readSources(new URL("../runtime/", import.meta.url));

/** Core's features, and the combinations of them and of options that the runtime's directives name. */
export function runtimeFeatures(schema: Schema, options: Options): ReadonlySet<string> {
  const core: ReadonlySet<string> = featuresOf(schema);
  const has = (...features: string[]) => features.some((feature) => core.has(feature));
  const keyed = has("json", "msgpack_values");
  const temporal = has("datetime", "datetime_offset", "time");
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

/** What the runtime needs to know of the schema. */
export function settingsFile(context: Context): GeneratedFile {
  const { typeField, rejectUnknownFields, limits } = context.schema;
  const m = new Module(context, "settings");
  const printLimits = (name: string, values: Limits) => {
    const entries = Object.entries(values).map(
      ([key, value]: [string, bigint | number]) =>
        `${snakeCase(key)}: ${typeof value === "bigint" ? integer(value) : usize(value)},`,
    );
    m.blank().block(
      `pub const ${name}: ${m.public("SecurityLimits")} = SecurityLimits {`,
      () => m.lines(entries),
      "};",
    );
  };
  m.line(`pub const TYPE_FIELD: &str = ${quote(typeField)};`);
  m.line(`pub const REJECT_UNKNOWN_FIELDS: bool = ${rejectUnknownFields};`);
  printLimits("DEFAULT_LIMITS", limits);
  printLimits("STRICT_LIMITS", strictLimits(limits));
  return m.toFile();
}
