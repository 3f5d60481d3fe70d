import { readSources, type Schema, type Testee } from "@packetsmith/core";
import { nameSchema } from "./names.js";

const SOURCES = readSources(new URL("../testee/", import.meta.url));

const COMPILER_FLAGS = [
  "--target es2022 --lib es2022 --module nodenext --rootDir generated --outDir generated",
  "--strict --noUncheckedIndexedAccess --exactOptionalPropertyTypes --noImplicitOverride --verbatimModuleSyntax",
].join(" ");

export const testee: Testee = {
  toolchain: {
    image: "node:20.20.2-bookworm-slim",
    probe: "node --version && npm --version",
    prepareFiles: [
      { path: "package.json", content: '{ "private": true, "dependencies": { "typescript": "7.1.2" } }\n' },
    ],
    prepare: "npm install --no-package-lock --no-audit --no-fund",
    build: `"$DEPS/node_modules/.bin/tsc" --ignoreConfig ${COMPILER_FLAGS} generated/index.ts`,
    run: "node main.js",
  },
  files: (schema) => [
    ...SOURCES,
    { path: "package.json", content: '{ "type": "module" }\n' },
    { path: "classes.json", content: classNames(schema) },
  ],
};

function classNames(schema: Schema): string {
  return JSON.stringify(schema.packets.map(nameSchema(schema).type));
}
