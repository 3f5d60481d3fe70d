import { GENERATED_NOTICE, type GeneratedFile } from "@packetsmith/core";
import type { Options } from "./options.js";

/** The oldest Go that builds the output. */
export const GO_VERSION = "1.22";

export function manifestFile(options: Options): GeneratedFile {
  const content = `// ${GENERATED_NOTICE}\n\nmodule ${options.module ?? options.package}\n\ngo ${GO_VERSION}\n`;
  return { path: "go.mod", content };
}
