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
  package_name: z
    .string()
    .regex(/^[A-Za-z]\w*(?<!_)(\.[A-Za-z]\w*(?<!_))*$/, "a Python package name, such as packets or acme.packets")
    .default("packets")
    .describe("The name under which the generated pyproject.toml installs the folder."),
  indent: indentOption("    "),
  type_hints: z.boolean().default(true).describe("Kept from CrossPacket. Packets always have type hints."),
  manifest: manifestOption("pyproject.toml"),
});

export type Options = z.output<typeof options>;

export function optionWarnings(schema: Schema, { type_hints, manifest }: Options): Diagnostic[] {
  const reason = "annotations are what declares a packet's fields";
  const warnings = type_hints ? [] : [optionHasNoEffect(schema, "python", "type_hints", reason)];
  if (!manifest) warnings.push(...optionsNeedManifest(schema, "python", "package_name"));
  return warnings;
}
