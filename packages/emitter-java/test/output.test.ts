import { cornersSchema, hasTool, inFolder, namesSchema, runProgram } from "@packetsmith/conformance";
import { type GeneratedFile, readSources, wordList } from "@packetsmith/core";
import { diagnosticsOf, emitFiles } from "@packetsmith/core/testing";
import { describe, expect, test } from "vitest";
import emitter from "../src/index.js";
import { hasJava, JAVA, JAVAC } from "./support.js";

const fields = { n: "int", at: "datetime", extra: "any", names: "list<string>" };

function variant(name: string, global: object, packetFields: object = fields): GeneratedFile[] {
  const config = { global, java: { package: `variant.${name}`, indent: "\t", manifest: false } };
  const files = emitFiles(emitter, { config, packets: { "/v/Note": { fields: packetFields } } });
  return inFolder(name, files);
}

const off = { json: false, msgpack: false };
const variants = {
  jsonOnly: variant("json", { serialization: { msgpack: false }, strict_validation: false }),
  msgpackOnly: variant("msgpack", { serialization: { json: false }, generate_security_utils: false }),
  packedOnly: variant("packed", { serialization: { ...off, packed: true } }, { n: "int" }),
  tlvWithAny: variant("tlv", { serialization: { ...off, tlv: true } }),
  jsonFramesAndTlv: variant("framed", { serialization: { msgpack: false, tlv: true, frames: true } }),
};

describe("what is off", () => {
  test.each([
    ["jsonOnly", /MsgPack|Tlv|Static[A-Z]|Frame|Checksum/],
    ["msgpackOnly", /Json|Tlv|Frame|Checksum|PacketValidator/],
    ["packedOnly", /Json|MsgPack|Keyed|Tlv|Frame|WireTime/],
    ["tlvWithAny", /Json|toMsgPack|Static[A-Z]|Frame/],
  ] as const)("leaves no code in %s", (name, leftover) => {
    expect(variants[name].filter(({ content }) => leftover.test(content)).map(({ path }) => path)).toEqual([]);
  });
});

describe.skipIf(!hasJava)("builds without a warning", () => {
  test("each choice of formats, and the corner and name fixtures", async () => {
    const names = namesSchema();
    names.config.java = { package: "variant.names", indent: "  " };
    const built = await runProgram(emitter, {
      schema: cornersSchema(),
      files: [...Object.values(variants).flat(), ...emitFiles(emitter, names)],
      build: JAVAC,
      run: "ls classes/variant",
    });
    expect(wordList(built)).toEqual(["framed", "json", "msgpack", "names", "packed", "tlv"]);
  });

  test("a schema too large for single methods, whose types are named like the runtime's", async () => {
    const count = (length: number) => Array.from({ length }, (_, index) => index);
    const runtime = readSources(new URL("../runtime/", import.meta.url)).map(({ content }) => content);
    const code = runtime.join("").replace(/\/\*.*?\*\/|\/\/[^\n]*|"(?:[^"\\\n]|\\.)*"/gs, "");
    const used = new Set(code.match(/\b[A-Z][a-z]+[A-Za-z\d]*/g));
    const text = (pattern: string) => ({ type: "string", capacity: 20, validation: { pattern } });
    const wide = Object.fromEntries(count(300).map((n) => [`f${n}`, text(n < 299 ? "^a" : "a[ab]{9}$|^x+[c-z]y")]));
    const layouts = { tlv: true, packed: true, aligned4: true, aligned8: true, frames: true };
    const output = await runProgram(emitter, {
      schema: {
        config: { global: { serialization: layouts } },
        enums: {
          Huge: { values: count(5000).map((n) => `m${n}`) },
          ...Object.fromEntries([...used].map((name) => [name, { values: ["a"] }])),
        },
        packets: {
          ...Object.fromEntries(count(160).map((n) => [`/l/P${n}`, { fields: {}, serialization: { frames: false } }])),
          "/l/Choice": { fields: { n: { type: "int", validation: { one_of: count(2000).map((n) => 3 * n) } } } },
          "/l/Wide": { fields: { ...wide, huge: "Huge" } },
        },
      },
      files: readSources(new URL("large/", import.meta.url)),
      build: JAVAC,
      run: `${JAVA} LargeTest`,
      input: JSON.stringify({ ...Object.fromEntries(count(300).map((n) => [`f${n}`, "a".repeat(10)])), huge: "m4999" }),
    });
    expect(output).toBe("true\ntrue\n/l/P159\nf299\nmissing f298\n0 1\n");
  });

  test.skipIf(!hasTool("mvn --version"))("the manifest", async () => {
    const built = await runProgram(emitter, {
      schema: { packets: { "/m/Note": { fields: { n: "int" } } } },
      options: { package: "com.example" },
      build: 'cd generated && MAVEN_OPTS=-XX:TieredStopAtLevel=1 mvn -q -B -Dmaven.repo.local="$DEPS/maven" compile',
      run: "ls generated/target/classes/com/example",
    });
    expect(wordList(built)).toContain("Note.class");
  });
});

describe("diagnostics", () => {
  const packets = { "/d/Note": { fields: {} } };
  const codesOf = (schema: object) => diagnosticsOf({ packets, ...schema }, emitter).map(({ code }) => code);

  test("CrossPacket's options draw none", () => {
    const java = { output_dir: "./generated/java", package: "com.crosspacket", indent: "    " };
    expect(codesOf({ config: { java } })).toEqual([]);
  });

  test("a package name with a keyword is refused", () => {
    expect(codesOf({ config: { java: { package: "com.new.packets" } } })).toHaveLength(1);
  });

  test("an enum or a packet that no class can hold is refused", () => {
    const values = Array.from({ length: 7001 }, (_, index) => `m${index}`);
    expect(codesOf({ enums: { Vast: { values } } })).toEqual(["unsupported"]);
    const many = Object.fromEntries(values.slice(0, 1501).map((name) => [name, "bool"]));
    expect(codesOf({ packets: { "/d/Vast": { fields: many } } })).toEqual(["unsupported"]);
  });
});
