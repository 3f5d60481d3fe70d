import { cornersSchema, inFolder, namesSchema, runProgram } from "@packetsmith/conformance";
import { GENERATED_NOTICE, type GeneratedFile } from "@packetsmith/core";
import { diagnosticsOf, emitFiles } from "@packetsmith/core/testing";
import { describe, expect, test } from "vitest";
import emitter from "../src/index.js";
import { COMPILE, hasAnalyzer, hasDart, packageConfig } from "./support.js";

const KEYED_OFF = { json: false, msgpack: false };
const ANY = { extra: { type: "any", optional: true } };

/** Outputs with formats off, a format that each has on, and words that must be gone. */
const VARIANTS = [
  { name: "no_json", format: "msgpack", serialization: { json: false }, gone: /JsonReader|toJson|Checksum\b|Tlv/ },
  { name: "no_msgpack", format: "json", serialization: { msgpack: false, frames: true }, gone: /MsgPack|BinaryLayout/ },
  {
    name: "tlv_any",
    format: "tlv",
    serialization: { ...KEYED_OFF, tlv: true },
    fields: ANY,
    gone: /toMsgPack|Json[RW]|Frame/,
  },
  {
    name: "packed",
    format: "packed",
    serialization: { ...KEYED_OFF, packed: true },
    gone: /MsgPack|Json|Tlv|Keyed|Frame/,
  },
].map(({ name, serialization, fields, ...rest }) => ({
  name,
  ...rest,
  files: emitFiles(emitter, {
    config: { global: { serialization }, dart: { base_package: name, lib_folder: true } },
    enums: { Unused: { values: ["a"] } },
    packets: { "/v/Ping": { fields: { n: "int", ...fields } } },
  }),
}));

const crossPacketStyle = (dart: object) => ({
  config: { global: { strict_validation: false }, validation: { max_int: "MAX", min_int: "MIN" }, dart },
  packets: { "/a/Note": { fields: { sender_id: "string", at: "datetime", data: "embedded_map" } } },
});
const withWideInts = (schema: object) =>
  JSON.stringify(schema).replace('"MAX"', "9223372036854775807").replace('"MIN"', "-9223372036854775808");
const CROSSPACKET = withWideInts(crossPacketStyle({ base_package: "data_packets", indent: "  ", null_safety: true }));

const OUTPUTS = [
  ...VARIANTS,
  { name: "corners", files: emitFiles(emitter, cornersSchema()) },
  { name: "names", files: emitFiles(emitter, namesSchema()) },
  { name: "crosspacket", files: emitFiles(emitter, CROSSPACKET) },
];

const under = ({ name, files }: { name: string; files: readonly GeneratedFile[] }) => inFolder(name, files);

/** Without comments, and without strings that have no interpolation. */
const codeOf = (files: readonly GeneratedFile[]) =>
  files
    .filter(({ path }) => path.endsWith(".dart"))
    .map(({ content }) =>
      content.replace(/^ *\/\/.*/gm, "").replace(/'(?:[^'\\\n]|\\.)*'/g, (text) => (text.includes("$") ? text : "")),
    )
    .join("\n");

describe.each(OUTPUTS)("the output for $name", ({ files }) => {
  test("marks every file as generated", () => {
    expect(files.filter(({ content }) => !content.split("\n")[0]?.includes(GENERATED_NOTICE))).toEqual([]);
  });

  test("has nothing that the JavaScript compilers lack", () => {
    const integers = codeOf(files).match(/(?<![\w.])(?:0x[\da-f]+|\d+)(?![\w.])/g) ?? [];
    expect(integers.filter((literal) => !Number.isSafeInteger(Number(literal)))).toEqual([]);
    expect(files.map(({ content }) => content).join()).not.toMatch(/dart:(io|ffi)|[gs]et(Int|Uint)64|(Int|Uint)64List/);
  });

  test("uses every private name that it declares", () => {
    const counts = new Map<string, number>();
    for (const name of codeOf(files).match(/\b_[A-Za-z]\w*/g) ?? []) counts.set(name, (counts.get(name) ?? 0) + 1);
    expect([...counts].filter(([, count]) => count === 1)).toEqual([]);
  });
});

describe("formats that are off", () => {
  test.each(VARIANTS)("leave no code in $name", ({ files, gone }) => {
    expect(codeOf(files)).not.toMatch(gone);
  });

  test.skipIf(!hasDart)("leave packages that build and run", async () => {
    const imports = VARIANTS.map(({ name }) => `import 'package:${name}/ping.dart' as ${name};`);
    const trips = VARIANTS.map(({ name, format }) => {
      const spelled = `${name}.PacketFormat.${format}`;
      return `print(${name}.decodeBytes(${name}.Ping.create(n: 7).toBytes(${spelled}), ${spelled}));`;
    });
    const files = [
      ...VARIANTS.flatMap(under),
      packageConfig(Object.fromEntries(VARIANTS.map(({ name }) => [name, `${name}/`]))),
      { path: "all.dart", content: `${imports.join("\n")}\nvoid main() {\n${trips.join("\n")}\n}\n` },
    ];
    const output = await runProgram(emitter, {
      schema: CROSSPACKET,
      files,
      build: `${COMPILE} all.dart`,
      run: "dart all.dill",
    });
    expect(output).toBe("Ping(n: 7)\n".repeat(VARIANTS.length));
  });
});

test.skipIf(!hasAnalyzer)("each manifest resolves, and the analyzer accepts each output", async () => {
  const run = OUTPUTS.map(({ name }) => `(cd ${name} && dart pub get --offline && dart analyze)`).join(" && ");
  const output = await runProgram(emitter, { schema: CROSSPACKET, files: OUTPUTS.flatMap(under), run });
  expect(output.match(/No issues found/g)).toHaveLength(OUTPUTS.length);
});

describe("options", () => {
  const filesWith = (dart: object) => emitFiles(emitter, withWideInts(crossPacketStyle(dart)));
  const find = (files: readonly GeneratedFile[], path: string) => files.find((file) => file.path === path)?.content;

  test("CrossPacket's load without a warning", () => {
    expect(diagnosticsOf(CROSSPACKET, emitter)).toEqual([]);
  });

  test.each([{ null_safety: false }, { manifest: false, base_package: "chat" }])("%o has no effect", (dart) => {
    const schema = withWideInts(crossPacketStyle(dart));
    expect(diagnosticsOf(schema, emitter)).toMatchObject([{ code: "no-effect" }]);
  });

  test("the manifest takes base_package, and can be left out", () => {
    expect(find(filesWith({ base_package: "chat" }), "pubspec.yaml")).toContain("\nname: chat\n");
    expect(find(filesWith({ manifest: false }), "pubspec.yaml")).toBeUndefined();
  });

  test("indent applies to the packets", () => {
    expect(find(filesWith({ indent: "\t" }), "src/types/note.dart")).toContain("\n\tNote();\n");
  });
});
