import {
  codeBlocks,
  cornersSchema,
  hasTool,
  hasToolchain,
  namesSchema,
  type Program,
  runProgram,
} from "@packetsmith/conformance";
import { diagnosticsOf, emitFiles } from "@packetsmith/core/testing";
import { describe, expect, test } from "vitest";
import emitter from "../src/index.js";
import { NATIVE_FILES, PASSED } from "./support.js";

const corners = cornersSchema();
const names = namesSchema();
const page = new URL("../../../docs/targets/php.md", import.meta.url);

const small = (global: object, php: object = {}) => ({
  config: { global, php },
  packets: { "/a/Note": { fields: { text: { type: "string", capacity: 8 }, at: "datetime", ratio: "float32" } } },
});
const loose = {
  config: { global: { strict_validation: false } },
  packets: { "/a/Loose": { fields: { map_string_dynamic_field: "map", embedded: "embedded_map", at: "datetime" } } },
};
const run = (program: Omit<Program, "files">) => runProgram(emitter, { ...program, files: NATIVE_FILES });

describe("options", () => {
  test("CrossPacket's load without a warning", () => {
    const php = { output_dir: "./generated/php", namespace: "App\\DataPackets", indent: "    ", strict_types: true };
    expect(diagnosticsOf(small({}, php), emitter)).toEqual([]);
  });

  test("each does what it says", () => {
    const files = emitFiles(
      emitter,
      small({}, { namespace: "A\\B", indent: "\t", strict_types: false, manifest: false }),
    );
    const note = files.find(({ path }) => path === "Note.php")?.content;
    expect(note).toContain("namespace A\\B;");
    expect(note).toContain("\n\tpublic const TYPE");
    expect(note).not.toContain("strict_types");
    expect(files.map(({ path }) => path)).not.toContain("composer.json");
  });

  test("a namespace that PHP would refuse is reported", () => {
    expect(diagnosticsOf(small({}, { namespace: "App/Packets" }), emitter)).toMatchObject([{ severity: "error" }]);
  });

  test("composer.json maps the namespace to every class's file", () => {
    const files = emitFiles(emitter, corners);
    const manifest = JSON.parse(files.find(({ path }) => path === "composer.json")?.content ?? "");
    expect(manifest.autoload["psr-4"]).toEqual({ "App\\DataPackets\\": "" });
    for (const { path, content } of files.filter((file) => /^[A-Z]/.test(file.path))) {
      const [, namespace, name] =
        /^namespace (\S+);$.*?^(?:\w+ )?(?:class|enum|trait|interface) (\w+)/ms.exec(content) ?? [];
      expect(`${namespace}\\${name}`).toBe(`App\\DataPackets\\${path.replace("/", "\\").replace(".php", "")}`);
    }
  });
});

describe.skipIf(!hasToolchain(emitter))("generated PHP", () => {
  test.each([
    ["JSON alone", { msgpack: false }, /MsgPack|Tlv|Static|Binary|Frame|Checksum/],
    ["MessagePack alone", { json: false }, /Json|Tlv|Static|Binary|Frame|Checksum/],
    ["tlv alone", { json: false, msgpack: false, tlv: true }, /Json|MsgPack|Static|Frame/],
    ["packed frames", { json: false, msgpack: false, packed: true, frames: true }, /Json|MsgPack|Tlv/],
    ["JSON frames", { msgpack: false, frames: true }, /MsgPack|Binary/],
  ])("with %s is whole, and has nothing of the rest", async (_, serialization, absent) => {
    const schema = small({ serialization, generate_security_utils: false });
    const paths = emitFiles(emitter, schema).map(({ path }) => path);
    expect(paths.filter((path) => absent.test(path) || path === "PacketValidator.php")).toEqual([]);
    expect(await run({ schema, run: "php references.php" })).toMatch(PASSED);
  });

  describe.each([
    ["corners", corners],
    ["names", names],
    ["CrossPacket's loose types, with zero defaults", loose],
  ])("for %s", (_, schema) => {
    test("names only what exists", async () =>
      expect(await run({ schema, run: "php references.php" })).toMatch(PASSED));

    test.skipIf(!hasTool("phpcs --version"))("follows PSR-12", async () =>
      expect(await run({ schema, run: "phpcs --standard=PSR12 --report=emacs -q generated" })).toBe(""),
    );
  });

  test("lets a packet take the name of any runtime class", async () => {
    const classes = emitFiles(emitter, corners).flatMap(({ path }) => /(\w+)\.php$/.exec(path)?.[1] ?? []);
    const fields = { at: "datetime", self: "list<any>", text: { type: "string", validation: { pattern: "a" } } };
    const taken = [...classes, "Runtime", "DateTimeImmutable", "JsonSerializable", "Con"];
    const packets = Object.fromEntries(taken.map((name) => [`/a/${name}`, { fields }]));
    const schema = { config: { global: { serialization: { tlv: true, frames: true } } }, packets };
    expect(await run({ schema, run: "php references.php" })).toMatch(PASSED);
  });

  test("compiles when names are too long for any line", async () => {
    const long = (name: string) => name.padEnd(130, "x");
    const types = [
      "int",
      "bool",
      "double",
      "uint64",
      "list<list<string>>",
      `map<string,${long("Inner")}>`,
      long("Inner"),
    ];
    const fields = Object.fromEntries(types.map((type, index) => [long(`f${index}`), { type, optional: index > 4 }]));
    const packets = { "/a/Outer": { fields }, [`/a/${long("Inner")}`]: { fields: {} } };
    const schema = { config: { global: { serialization: { tlv: true } } }, packets };
    expect(await run({ schema, run: "php references.php" })).toMatch(PASSED);
  });

  test("runs the examples of its page", async () => {
    const [schema = ""] = codeBlocks(page, "json");
    const files = [{ path: "example.php", content: codeBlocks(page, "php").join("\n") }];
    const output = await runProgram(emitter, { schema, files, run: "ln -sfn . generated/php && php example.php" });
    expect(output).toBe(codeBlocks(page, "text").join(""));
  });
});
