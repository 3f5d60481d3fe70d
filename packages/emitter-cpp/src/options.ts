import { type Diagnostic, indentOption, manifestOption, optionHasNoEffect, type Schema, z } from "@packetsmith/core";
import { KEYWORDS } from "./names.js";

export const options = z.object({
  namespace: z
    .string()
    .regex(/^[A-Za-z]\w*(::[A-Za-z]\w*)*$/, "a C++ namespace, such as packets or game::net")
    .refine((name) => !name.split("::").some((part) => part === "std" || KEYWORDS.has(part)), "not a reserved word")
    .default("packets")
    .describe("The namespace of the packets and their runtime."),
  profile: z
    .enum(["standard", "embedded"])
    .default("standard")
    .describe("The embedded profile is header-only, and uses no heap, exceptions or RTTI. It has the binary layouts."),
  error_path_size: z
    .int()
    .min(0)
    .max(4096)
    .default(0)
    .describe("In the embedded profile: the bytes of its path that an error keeps. 0 keeps field names out of flash."),
  indent: indentOption("    "),
  use_smart_pointers: z
    .boolean()
    .default(true)
    .describe("A packet that contains itself always does so through a smart pointer. Nothing else needs one."),
  manifest: manifestOption("CMakeLists.txt"),
});

export type Options = z.output<typeof options>;

export function optionWarnings(
  schema: Schema,
  { use_smart_pointers, profile, error_path_size }: Options,
): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  const warn = (key: string, reason: string) => warnings.push(optionHasNoEffect(schema, "cpp", key, reason));
  if (!use_smart_pointers) warn("use_smart_pointers", "no packet holds a raw pointer");
  if (profile === "standard" && error_path_size > 0) warn("error_path_size", "the standard profile keeps whole paths");
  return warnings;
}
