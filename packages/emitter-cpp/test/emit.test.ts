import { diagnosticsOf, emitFiles } from "@packetsmith/core/testing";
import { expect, test } from "vitest";
import emitter from "../src/index.js";

const schemaWith = (cpp: object, packets: object = { "/a/Note": { fields: { n: "int" } } }) => ({
  config: { cpp },
  packets,
});
const codesOf = (schema: object) => diagnosticsOf(schema, emitter).map(({ code }) => code);
const pathsOf = (schema: object) => emitFiles(emitter, schema).map(({ path }) => path);

test("takes CrossPacket's options without a warning", () => {
  const options = { output_dir: "./generated/cpp", namespace: "packets", indent: "    ", use_smart_pointers: true };
  expect(codesOf(schemaWith(options))).toEqual([]);
});

test("warns of options that change nothing", () => {
  expect(codesOf(schemaWith({ use_smart_pointers: false, error_path_size: 8 }))).toEqual(["no-effect", "no-effect"]);
});

test.each(["a b", "new", "std", "game::"])("refuses the namespace %s", (namespace) => {
  expect(() => emitFiles(emitter, schemaWith({ namespace }))).toThrow(/namespace/);
});

test("leaves the manifest out on request", () => {
  expect(pathsOf(schemaWith({}))).toContain("CMakeLists.txt");
  expect(pathsOf(schemaWith({ manifest: false }))).not.toContain("CMakeLists.txt");
});

test("the embedded profile is header-only, and says what it leaves out", () => {
  const schema = schemaWith(
    { profile: "embedded" },
    {
      "/a/Fits": { serialization: { tlv: true }, fields: { n: "int" } },
      "/a/Open": { serialization: { tlv: true }, fields: { text: "string" } },
      "/a/Keyed": { fields: { n: "int" } },
    },
  );
  expect(codesOf(schema)).toEqual(["embedded-unbounded", "embedded-no-layout"]);
  expect(pathsOf(schema)).toContain("fits.hpp");
  expect(pathsOf(schema).filter((path) => /\.cpp$|open/.test(path))).toEqual([]);
});
