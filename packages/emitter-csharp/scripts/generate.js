// Lays out a schema's code and its testee for the lint script: generate.js SCHEMA FOLDER
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { emitFiles, schemaOf } from "@packetsmith/core/testing";
import emitter from "../dist/index.js";

const [schemaFile, folder] = process.argv.slice(2);
const source = readFileSync(schemaFile, "utf8");
const generated = emitFiles(emitter, source).map((file) => ({ ...file, path: `generated/${file.path}` }));
for (const { path, content } of [...generated, ...emitter.testees.default.files(schemaOf(source))]) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), content);
}
