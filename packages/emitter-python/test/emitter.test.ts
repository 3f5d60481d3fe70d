import { GENERATED_NOTICE } from "@packetsmith/core";
import { diagnosticsOf, emitFiles } from "@packetsmith/core/testing";
import { describe, expect, it } from "vitest";
import python from "../src/index.js";
import { NATIVE_SCHEMA, VARIANTS } from "./support.js";

const configured = (options: object) => ({
  config: { python: options },
  packets: { "/a/Note": { fields: { n: "int" } } },
});
const pathsOf = (schema: object) => emitFiles(python, schema).map(({ path }) => path);
const fileOf = (schema: object, wanted: string) =>
  emitFiles(python, schema).find(({ path }) => path === wanted)?.content;

describe("the Python emitter", () => {
  it("marks every file as generated, and leaves no directive in it", () => {
    for (const { content } of emitFiles(python, NATIVE_SCHEMA)) {
      expect(content.split("\n")[0]).toBe(`# ${GENERATED_NOTICE}`);
      expect(content).not.toContain("packetsmith:");
    }
  });

  it("leaves nothing behind of a format that is off", () => {
    expect(pathsOf(VARIANTS.no_json).join()).not.toMatch(/json|tlv|static/);
    expect(pathsOf(VARIANTS.no_msgpack).join()).not.toMatch(/msgpack/);
    expect(pathsOf(VARIANTS.no_frames).join()).not.toMatch(/frame/);
    expect(fileOf(VARIANTS.only_tlv, "pyproject.toml")).toContain("dependencies = []");
    expect(fileOf(VARIANTS.tlv_with_any, "pyproject.toml")).toContain('dependencies = ["msgspec');
  });

  it("follows its options", () => {
    expect(fileOf(configured({ indent: "\t" }), "note.py")).toContain("\n\tn: int");
    expect(fileOf(configured({ package_name: "acme.wire" }), "pyproject.toml")).toContain('name = "acme.wire"');
    expect(pathsOf(configured({ manifest: false }))).not.toContain("pyproject.toml");
  });

  it("warns only of options that change nothing", () => {
    const codes = (options: object) => diagnosticsOf(configured(options), python).map(({ code }) => code);
    expect(codes({ output_dir: "out", package_name: "packets", indent: "    ", type_hints: true })).toEqual([]);
    expect(codes({ type_hints: false })).toEqual(["no-effect"]);
    expect(codes({ manifest: false, package_name: "wire" })).toEqual(["no-effect"]);
  });
});
