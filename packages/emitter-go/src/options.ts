import {
  type Diagnostic,
  indentOption,
  manifestOption,
  optionHasNoEffect,
  optionsNeedManifest,
  type Schema,
  wordList,
  z,
} from "@packetsmith/core";

const NOT_IMPORTABLE = wordList(`
  _ break case chan const continue default defer documentation else fallthrough for func go goto if import init
  interface main map package range return select struct switch type var
`);

export const options = z.object({
  package: z
    .string()
    .regex(/^[A-Za-z_]\w*$/, "a Go identifier")
    .refine((name) => !NOT_IMPORTABLE.includes(name), "a package name that can be imported")
    .default("packets")
    .describe("The name in the package clause."),
  module: z
    .string()
    .regex(/^[A-Za-z\d][\w.~-]*(\/[\w~-][\w.~-]*)*$/, "a Go module path")
    .optional()
    .describe("The module path in the generated go.mod. It defaults to the package's name."),
  indent: indentOption("\t").describe("Go is always indented with tabs, as gofmt requires."),
  manifest: manifestOption("go.mod"),
});

export type Options = z.output<typeof options>;

export function optionWarnings(schema: Schema, { indent, manifest }: Options): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  if (indent !== "\t") warnings.push(optionHasNoEffect(schema, "go", "indent", "gofmt indents with tabs"));
  if (!manifest) warnings.push(...optionsNeedManifest(schema, "go", "module"));
  return warnings;
}
