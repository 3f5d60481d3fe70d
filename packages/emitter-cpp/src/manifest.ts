import { GENERATED_NOTICE, type GeneratedFile } from "@packetsmith/core";
import type { Context } from "./context.js";

function sourcesIn(files: readonly GeneratedFile[]): string[] {
  return files.map(({ path }) => path).filter((path) => path.endsWith(".cpp"));
}

export function manifestFile({ options, profile }: Context, files: readonly GeneratedFile[]): GeneratedFile {
  const name = options.namespace.replaceAll("::", "_");
  const scope = profile.embedded ? "INTERFACE" : "PUBLIC";
  const sources = sourcesIn(files).map((path) => `\n${options.indent}${path}`);
  const lines = [
    `# ${GENERATED_NOTICE}`,
    "",
    "cmake_minimum_required(VERSION 3.16)",
    `project(${name} LANGUAGES CXX)`,
    "",
    profile.embedded ? `add_library(${name} INTERFACE)` : `add_library(${name} STATIC${sources.join("")}\n)`,
    `target_include_directories(${name} ${scope} \${CMAKE_CURRENT_SOURCE_DIR})`,
    `target_compile_features(${name} ${scope} cxx_std_17)`,
  ];
  return { path: "CMakeLists.txt", content: `${lines.join("\n")}\n` };
}
