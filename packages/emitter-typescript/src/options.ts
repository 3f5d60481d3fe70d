import { type Diagnostic, indentOption, manifestOption, optionsNeedManifest, type Schema, z } from "@packetsmith/core";

export const options = z.object({
  module_name: z
    .string()
    .regex(/^(@[a-z\d][\w.-]*\/)?[a-zA-Z\d][\w.-]*$/, "an npm package name")
    .default("packets")
    .describe("The name in the generated package.json."),
  indent: indentOption("  "),
  strict_mode: z
    .boolean()
    .default(true)
    .describe("Whether the generated tsconfig.json is strict. The code always passes."),
  manifest: manifestOption("package.json and tsconfig.json"),
});

export type Options = z.output<typeof options>;

export function optionWarnings(schema: Schema, { manifest }: Options): Diagnostic[] {
  return manifest ? [] : optionsNeedManifest(schema, "typescript", "module_name", "strict_mode");
}
