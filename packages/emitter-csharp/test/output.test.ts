import { cornersSchema, textReader } from "@packetsmith/conformance";
import { GENERATED_NOTICE } from "@packetsmith/core";
import { diagnosticsOf, emitFiles } from "@packetsmith/core/testing";
import { describe, expect, test } from "vitest";
import emitter from "../src/index.js";
import { hasMono, runMono } from "./mono.js";

const read = textReader(import.meta.url);
const native = JSON.parse(read("native/packets.json"));
const textOf = (schema: string | object) =>
  emitFiles(emitter, schema)
    .map(({ content }) => content)
    .join("\n");
const withoutComments = (code: string) => code.replace(/\/\/.*/g, "");

const note = { "/a/Note": { fields: { text: "string", tag: { type: "string", optional: true } } } };
const configured = (csharp: object) => ({ config: { csharp }, packets: note });

describe("options", () => {
  const crossPacket = { output_dir: "./out", namespace: "CrossPacket", indent: "    ", nullable_reference_types: true };

  test("CrossPacket's load without a warning", () => {
    expect(diagnosticsOf(configured(crossPacket), emitter)).toEqual([]);
  });

  test.each(["Game.class", "1st", "a..b"])("the namespace %s is refused", (namespace) => {
    expect(diagnosticsOf(configured({ namespace }), emitter)).toMatchObject([{ severity: "error" }]);
  });

  test("nullable_reference_types marks what may be null", () => {
    expect(textOf(configured({}))).toMatch(/\[AllowNull, MaybeNull\]\s+public string Tag/);
    expect(textOf(configured({}))).toMatch(/\[DisallowNull, NotNull\]\s+public string Text/);
    expect(textOf(configured({ nullable_reference_types: false }))).not.toMatch(/AllowNull|CodeAnalysis/);
  });

  test("the project file names the settings that the tests compile with, and no package", () => {
    const projectOf = (csharp: object) =>
      emitFiles(emitter, configured(csharp)).find(({ path }) => path.endsWith(".csproj"));
    expect(projectOf({ namespace: "Game.Net" })?.path).toBe("Game.Net.csproj");
    expect(projectOf({})?.content).toMatch(/netstandard2\.1[\s\S]*<LangVersion>7\.2</);
    expect(projectOf({})?.content).not.toContain("PackageReference");
    expect(projectOf({ manifest: false })).toBeUndefined();
  });
});

test("every file starts with the notice", () => {
  for (const { content } of emitFiles(emitter, native)) expect(content.split("\n")[0]).toContain(GENERATED_NOTICE);
});

describe.skipIf(!hasMono)("compiles without a warning", () => {
  test("the corners, with other options", async () => {
    const options = { namespace: "Game.Net.Messages", indent: "\t", nullable_reference_types: false };
    const schema = cornersSchema();
    expect(await runMono({ schema, options })).toContain("Packets.dll");
  });

  const fields = {
    n: "int",
    at: "datetime_offset",
    data: { type: "bytes", capacity: 4 },
    list: { type: "list<time>", capacity: 2 },
  };
  test.each([
    ["without JSON", { json: false }, /Json|Tlv|Crc32|Frame(?!work)|Static(Reader|Writer)/],
    ["without MessagePack", { msgpack: false, frames: true }, /MsgPack(Reader|Writer)|[om]MsgPack|Tlv(Reader|Writer)/],
    [
      "tlv alone",
      { json: false, msgpack: false, tlv: true },
      /Json(Reader|Writer)|MsgPackReader|Frame(?!work)|Static(Reader|Writer)/,
    ],
    ["packed alone", { json: false, msgpack: false, packed: true }, /(Json|MsgPack|Tlv)(Reader|Writer)|Frame(?!work)/],
  ])("%s", async (_, serialization, leftover) => {
    const schema = {
      config: { global: { serialization, generate_security_utils: false } },
      packets: { "/a/A": { fields } },
    };
    // The enums of formats and error codes are the same for every schema.
    const code = withoutComments(textOf(schema)).replace(/public enum Packet\w+[^}]*/g, "");
    expect(code.match(leftover)?.[0]).toBeUndefined();
    expect(code).not.toContain("PacketValidator");
    expect(await runMono({ schema })).toContain("Packets.dll");
  });

  const identifiersOf = (code: string) => {
    const names =
      withoutComments(code)
        .replace(/"(\\.|[^"\\])*"/g, "")
        .match(/\b[A-Z][A-Za-z\d]*\b/g) ?? [];
    return [...new Map(names.map((name) => [name.toLowerCase(), name])).values()];
  };

  test("every name in the output, as a type and as a field", async () => {
    const taken = [
      ...Object.keys(native.enums),
      ...Object.keys(native.unions),
      "Reading",
      "Node",
      "Bag",
      "Floats",
      "IShape",
    ];
    const names = identifiersOf(textOf(native));
    const enums = names.filter((name) => !taken.includes(name));
    const holder = {
      fields: Object.fromEntries(
        names.map((name, index) => [
          name,
          { type: enums[index] ?? "bytes", validation: index % 2 ? {} : { required: true } },
        ]),
      ),
    };
    const schema = {
      ...native,
      config: { global: { ...native.config.global, strict_validation: false } },
      enums: { ...native.enums, ...Object.fromEntries(enums.map((name) => [name, { values: [name] }])) },
      packets: { ...native.packets, "/t/Holder": holder },
    };
    expect(await runMono({ schema })).toContain("Packets.dll");
  });

  test("packets named like their own members, or like another's codec", async () => {
    const names = [
      "Type",
      "ID",
      "ToJson",
      "Equals",
      "Instance",
      "Fields",
      "Audio",
      "AudioCodec",
      "Read",
      "Packet",
      "Get",
      "Await",
    ];
    const packets = names.map((name) => [
      `/n/${name}`,
      { fields: { [name.toLowerCase()]: { type: name, optional: true }, sound: "list<AudioCodec>", checksum: "int" } },
    ]);
    expect(await runMono({ schema: { config: native.config, packets: Object.fromEntries(packets) } })).toContain(
      "Packets.dll",
    );
  });
});
