import {
  type Diagnostic,
  indentOption,
  manifestOption,
  optionHasNoEffect,
  optionsNeedManifest,
  type Schema,
  z,
} from "@packetsmith/core";

export const options = z.object({
  base_package: z
    .string()
    .regex(/^[a-z_][a-z\d_]*$/, "a pub package name, such as data_packets")
    .default("data_packets")
    .describe("The package's name in pubspec.yaml."),
  lib_folder: z
    .boolean()
    .default(false)
    .describe("Whether to put the sources under lib/, so that other packages can depend on the output."),
  manifest: manifestOption("pubspec.yaml"),
  indent: indentOption("  "),
  null_safety: z.boolean().default(true).describe("Always on: Dart 3 has no other mode."),
});

export type Options = z.output<typeof options>;

export function optionWarnings(schema: Schema, { null_safety, manifest }: Options): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  if (!null_safety) warnings.push(optionHasNoEffect(schema, "dart", "null_safety", "Dart 3 is always null-safe"));
  if (!manifest) warnings.push(...optionsNeedManifest(schema, "dart", "base_package"));
  return warnings;
}
