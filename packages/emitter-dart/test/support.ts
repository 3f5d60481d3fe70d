import { spawnSync } from "node:child_process";
import { hasToolchain, textReader } from "@packetsmith/conformance";
import type { GeneratedFile } from "@packetsmith/core";
import emitter from "../src/index.js";

export const hasDart = hasToolchain(emitter);

/** The VM from scripts/install-dart.sh has none, so its absence never fails a run. */
export const hasAnalyzer = hasDart && spawnSync("dart", ["analyze", "--help"]).status === 0;

export const read = textReader(import.meta.url);

export const COMPILE = "dart --packages=packages.json --snapshot-kind=kernel --snapshot=all.dill";

/** Holds the folder to Dart 3.0, and names other packages by their folders. */
export function packageConfig(others: Readonly<Record<string, string>> = {}): GeneratedFile {
  const packages = [
    { name: "test", rootUri: "./", languageVersion: "3.0" },
    ...Object.entries(others).map(([name, rootUri]) => ({ name, rootUri, packageUri: "lib/", languageVersion: "3.0" })),
  ];
  return { path: "packages.json", content: JSON.stringify({ configVersion: 2, packages }) };
}

/** One program that runs whichever of these its argument picks, since each compile takes seconds. */
export function launcher(paths: readonly string[]): GeneratedFile {
  const imports = paths.map((path, index) => `import '${path}' as p${index};`);
  const table = paths.map((path, index) => `'${path}': p${index}.main`).join(", ");
  return {
    path: "all.dart",
    content: `${imports.join("\n")}\nvoid main(List<String> args) => {${table}}[args.single]!();\n`,
  };
}
