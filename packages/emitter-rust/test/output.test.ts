import { cornersSchema, hasTool, hasToolchain, namesSchema, runProgram, textReader } from "@packetsmith/conformance";
import { diagnosticsOf, emitFiles } from "@packetsmith/core/testing";
import { describe, expect, test } from "vitest";
import emitter from "../src/index.js";
import { RUNTIME_EXPORTS } from "../src/names.js";

const read = textReader(import.meta.url);
const CORNERS = cornersSchema();
const MIGRATION = read("migration/packets.json");

/** Names that Rust, Cargo or the generated code itself has a use for. */
const TAKEN_TYPES =
  `${Object.values(RUNTIME_EXPORTS).flat().join(" ")} Self Box From Into Option Result String Vec Ok Err
  Some None Default Debug Clone Copy Sized Iterator HashMap Utc AnyPacket InField KEYS Rt Std Core Chrono Mod Lib Build
  Runtime Settings Type Length Check`.split(/\s+/);
const TAKEN_FIELDS = "r w v tag fields format size value item key out self super crate type gen rt new foo".split(" ");

const awkwardNames = {
  config: { global: { serialization: { tlv: true, packed: true, frames: true } } },
  enums: { Members: { values: ["self", "a_l_l", "error", "none"] } },
  packets: {
    ...Object.fromEntries(
      TAKEN_TYPES.map((name) => [
        `/n/${name}`,
        { fields: { at: "datetime" }, serialization: { tlv: false, packed: false } },
      ]),
    ),
    "/n/Locals": {
      description: "```\npanic!()\n```\n- a\nb",
      fields: Object.fromEntries(TAKEN_FIELDS.map((name) => [name, { type: "Members", optional: true }])),
      rules: [{ name: "all", check: TAKEN_FIELDS.map((name) => `${name} != "self"`).join(" && ") }],
    },
  },
};

describe.skipIf(!hasToolchain(emitter) || !hasTool("clippy-driver --version && rustfmt --version"))("is clean", () => {
  test.each([
    ["corners", CORNERS, "2024"],
    ["names", namesSchema(), "2021"],
    ["awkward names", awkwardNames, "2021"],
    ["CrossPacket's options", MIGRATION, "2021"],
  ])("under clippy and rustfmt: %s", async (_, schema, edition) => {
    const clippy = `EDITION=${edition} sh "$DEPS/compile.sh" clippy-driver -D warnings --emit metadata --crate-type lib`;
    const run = `rustfmt --check --edition ${edition} $(find generated -name '*.rs')`;
    const options = schema === MIGRATION ? { indent: "  " } : {};
    expect(await runProgram(emitter, { schema, options, build: `${clippy} generated/mod.rs`, run })).toBe("");
  });
});

describe.skipIf(!hasToolchain(emitter))("builds from its own manifest", () => {
  const rich = { at: "datetime", raw: "bytes", extra: "any", ratio: "double" };
  const off = { json: false, msgpack: false };
  test.each([
    ["everything", { tlv: true, frames: true }, rich, "base64 chrono crc32c crc32fast itoa serde_json zmij", undefined],
    ["no_json", { json: false }, rich, "chrono", /Json(Syntax|::write)|json_|frame|checksum::|tlv_/],
    ["no_msgpack", { msgpack: false }, { n: "int" }, "itoa zmij", /MsgPackSyntax|msgpack_|chrono|Value/],
    ["tlv_only", { ...off, tlv: true }, rich, "chrono crc32c crc32fast", /JsonSyntax|to_msgpack|static_|frame_/],
    ["packed_only", { ...off, packed: true }, { n: "int8" }, "crc32c crc32fast", /Syntax|tlv_|Writer<S>|frame_/],
  ])("%s", async (name, serialization, fields, dependencies, absent) => {
    const schema = { config: { global: { serialization } }, packets: { "/m/Sample": { fields } } };
    const tree = await runProgram(emitter, {
      schema,
      options: { module_name: name },
      build: 'cd generated && sh "$DEPS/cargo.sh" rustc -- -D warnings',
      run: 'cd generated && sh "$DEPS/cargo.sh" tree --depth 1 --prefix none',
    });
    expect(tree.match(/^\S+/gm)?.join(" ")).toBe(`${name} ${dependencies}`);
    const code = emitFiles(emitter, schema).map(({ content }) => content.replace(/\/\/.*/g, ""));
    if (absent) expect(code.join("")).not.toMatch(absent);
  });
});

test("CrossPacket's options draw no warning", () => {
  expect(diagnosticsOf(MIGRATION, emitter)).toEqual([]);
});

test("options that change nothing draw one", () => {
  const schema = {
    config: { rust: { manifest: false, module_name: "a", tokio: true } },
    packets: { "/A": { fields: {} } },
  };
  expect(diagnosticsOf(schema, emitter).map(({ code }) => code)).toEqual(["no-effect", "no-effect"]);
  expect(emitFiles(emitter, schema).map(({ path }) => path)).not.toContain("Cargo.toml");
});
