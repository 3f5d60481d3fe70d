import { indentOption, manifestOption, z } from "@packetsmith/core";
import { KEYWORDS } from "./names.js";

const isPackageName = (name: string) =>
  name.split(".").every((part) => /^[A-Za-z_]\w*$/.test(part) && !KEYWORDS.includes(part));

export const options = z.object({
  package: z
    .string()
    .refine(isPackageName, "a Java package name, such as com.example.packets")
    .default("packets")
    .describe("The package of the generated classes."),
  indent: indentOption("    "),
  manifest: manifestOption("pom.xml"),
});

export type Options = z.output<typeof options>;
