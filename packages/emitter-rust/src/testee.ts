import { featuresOf, readSources, type Schema, selectSources, type Testee } from "@packetsmith/core";
import { dependencyLines } from "./manifest.js";
import { nameSchema } from "./names.js";

const SOURCES = readSources(new URL("../testee/", import.meta.url));
const DEPS_FOLDER = "deps/";

/** Laid in `$DEPS`: a crate that only has the dependencies, and the script that compiles against them. */
const prepareFiles = SOURCES.filter(({ path }) => path.startsWith(DEPS_FOLDER)).map(({ path, content }) => ({
  path: path.slice(DEPS_FOLDER.length),
  content: path.endsWith("Cargo.toml") ? `${content}${dependencyLines().join("\n")}\n` : content,
}));

export const testee: Testee = {
  toolchain: {
    image: "rust:1.95.0-slim-bookworm",
    probe: "cargo --version && rustc --version",
    prepareFiles,
    prepare: "sh prepare.sh",
    build: 'sh "$DEPS/compile.sh" rustc main.rs -o testee',
    run: "./testee",
  },
  files: (schema) => [
    ...selectSources(SOURCES, featuresOf(schema)).filter(({ path }) => !path.startsWith(DEPS_FOLDER)),
    { path: "packets.rs", content: packetTable(schema) },
  ],
};

function packetTable(schema: Schema): string {
  const names = nameSchema(schema);
  return `&[${schema.packets.map((packet) => `relay::<generated::${names.type(packet)}>`).join(", ")}]\n`;
}
