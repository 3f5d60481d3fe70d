import {
  type Diagnostic,
  featuresOf,
  indentOption,
  manifestOption,
  optionHasNoEffect,
  optionsNeedManifest,
  type Schema,
  z,
} from "@packetsmith/core";

export const options = z.object({
  module_name: z
    .string()
    .regex(/^[A-Za-z][\w-]*$/, "a crate name: a letter, then letters, digits, _ or -")
    .default("packets")
    .describe("The crate's name in Cargo.toml."),
  indent: indentOption("    "),
  manifest: manifestOption("Cargo.toml"),
  value_type: z
    .enum(["packetsmith", "serde_json"])
    .default("packetsmith")
    .describe("The type of `any`: the generated Value, or serde_json::Value, which cannot hold bytes or NaN."),
  serde: z.boolean().default(false).describe("Whether types derive Serialize and Deserialize, for other formats."),
  tokio: z.boolean().default(false).describe("Whether frame readers and writers get async calls for Tokio's streams."),
});

export type Options = z.output<typeof options>;

export function optionWarnings(schema: Schema, { manifest, tokio }: Options): Diagnostic[] {
  const warnings = manifest ? [] : optionsNeedManifest(schema, "rust", "module_name");
  if (tokio && !featuresOf(schema).has("frames")) {
    warnings.push(optionHasNoEffect(schema, "rust", "tokio", "no packet has frames on"));
  }
  return warnings;
}
