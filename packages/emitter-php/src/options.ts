import { indentOption, manifestOption, z } from "@packetsmith/core";

export const options = z.object({
  namespace: z
    .string()
    .regex(/^(?!namespace(\\|$))[a-z_]\w*(\\[a-z_]\w*)*$/i, "a PHP namespace, such as App\\DataPackets")
    .default("App\\DataPackets")
    .describe("The namespace that PSR-4 maps to the output folder."),
  indent: indentOption("    "),
  strict_types: z.boolean().default(true).describe("Whether the generated packets declare strict_types."),
  manifest: manifestOption("composer.json"),
});

export type Options = z.output<typeof options>;
