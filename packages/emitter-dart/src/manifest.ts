import { GENERATED_NOTICE, type GeneratedFile } from "@packetsmith/core";
import type { Options } from "./options.js";

export function manifestFile({ base_package }: Options): GeneratedFile {
  const lines = [
    `# ${GENERATED_NOTICE}`,
    `name: ${base_package}`,
    "publish_to: none",
    "",
    "environment:",
    "  sdk: ^3.0.0",
  ];
  return { path: "pubspec.yaml", content: `${lines.join("\n")}\n` };
}
