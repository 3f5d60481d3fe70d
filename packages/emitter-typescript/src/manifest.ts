import type { GeneratedFile } from "@packetsmith/core";
import type { Options } from "./options.js";

const jsonFile = (path: string, value: object): GeneratedFile => ({
  path,
  content: `${JSON.stringify(value, null, 2)}\n`,
});

export function manifestFiles(options: Options): GeneratedFile[] {
  return [
    jsonFile("package.json", {
      name: options.module_name,
      private: true,
      type: "module",
      sideEffects: false,
      exports: "./dist/index.js",
      scripts: { build: "tsc" },
    }),
    jsonFile("tsconfig.json", {
      compilerOptions: {
        target: "ES2022",
        lib: ["ES2022"],
        module: "NodeNext",
        types: [],
        strict: options.strict_mode,
        declaration: true,
        rootDir: ".",
        outDir: "dist",
      },
      include: ["*.ts", "runtime"],
    }),
  ];
}
