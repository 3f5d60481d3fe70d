// Generates a profile's code for the corner-case schema into a folder, with seeds from the fixtures that use it.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { runEmitter } from "@packetsmith/core";
import { schemaOf } from "@packetsmith/core/testing";
import emitter from "../dist/index.js";

const [profile, folder] = process.argv.slice(2);
const fixture = (name) => readFileSync(new URL(`../../../fixtures/${name}.json`, import.meta.url), "utf8");

function write(path, content) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), content);
}

const { files } = runEmitter(emitter, schemaOf(fixture("schemas/corners")), { profile });
for (const { path, content } of files) write(`generated/${path}`, content);
const sources = files.filter(({ path }) => path.endsWith(".cpp"));
write("unity.cpp", sources.map(({ path }) => `#include "${path}"\n`).join(""));

const cases = ["corners", "layouts", "rules", "streams"].flatMap((name) => JSON.parse(fixture(name)).cases);
for (const [index, { input, output, stream }] of cases.entries()) {
  for (const [side, { format, frame, text, hex = "" }] of Object.entries(output ? { input, output } : { input })) {
    const reader = stream ? 2 : frame ? 1 : ({ msgpack: 3, json: 4 }[format] ?? 0);
    const bytes = text === undefined ? Buffer.from(hex, "hex") : Buffer.from(text);
    write(`corpus/${index}-${side}`, Buffer.concat([Buffer.of(stream?.skip_damage ? 2 : 0, reader), bytes]));
  }
}
