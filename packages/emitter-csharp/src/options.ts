import { indentOption, manifestOption, z } from "@packetsmith/core";
import { KEYWORDS } from "./names.js";

export const options = z.object({
  namespace: z
    .string()
    .regex(/^[A-Za-z_]\w*(\.[A-Za-z_]\w*)*$/, "identifiers joined by dots, such as Game.Packets")
    .refine((name) => !name.split(".").some((part) => KEYWORDS.has(part)), "a namespace without a C# keyword in it")
    .default("Packets")
    .describe("The namespace of the generated code, and the name of its project file."),
  indent: indentOption("    "),
  nullable_reference_types: z
    .boolean()
    .default(true)
    .describe("Whether to mark what may be null, with attributes that compilers before C# 8 accept too."),
  manifest: manifestOption("a .csproj file"),
});

export type Options = z.output<typeof options>;
