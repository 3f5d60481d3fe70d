import { CodeWriter, featuresOf, readSources, type Schema, selectSources, type Testee } from "@packetsmith/core";
import { BINARY_CALL, type Call, FRAME_CALL } from "./calls.js";
import { named, writeList } from "./layout.js";
import { nameSchema } from "./names.js";
import type { Options } from "./options.js";

const SOURCES = readSources(new URL("../testee/", import.meta.url));

export const testee: Testee<Options> = {
  toolchain: {
    image: "dart:3.7.3",
    probe: "dart --version",
    // packages.json holds the code to the oldest language version that it supports.
    build: "dart --packages=packages.json --snapshot-kind=kernel --snapshot=testee.dill main.dart",
    run: "dart testee.dill",
  },
  options: {},
  files: (schema) => [
    ...selectSources(SOURCES, featuresOf(schema)),
    { path: "table.dart", content: packetTable(schema) },
  ],
};

/** Each packet's readers, in the schema's order, after the dispatching ones. */
function packetTable(schema: Schema): string {
  const names = nameSchema(schema);
  const out = new CodeWriter("  ").line("part of 'main.dart';").blank();
  const row = (prefix: string, has: (call: Call) => boolean) => {
    const reader = (call: Call) => has(call) && prefix + call.suffix;
    const readers = named({ fromBinary: reader(BINARY_CALL), fromFrame: reader(FRAME_CALL) });
    writeList(out, "Readers(", [`${prefix}Bytes`, ...readers], "),");
  };
  const printRows = () => {
    row("api.decode", (call) => schema.packets.some(call.isOn));
    for (const packet of schema.packets) row(`api.${names.type(packet)}.from`, (call) => call.isOn(packet));
  };
  return out.block("final table = [", printRows, "];").toString();
}
