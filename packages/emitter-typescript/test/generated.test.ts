import { codeBlocks, cornersSchema, namesSchema, runProgram, textReader } from "@packetsmith/conformance";
import { diagnosticsOf, emitFiles } from "@packetsmith/core/testing";
import { describe, expect, test } from "vitest";
import emitter from "../dist/index.js";

const url = (relative) => new URL(relative, import.meta.url);
const read = textReader(import.meta.url);
const corners = cornersSchema();
const TSC = '"$DEPS/node_modules/.bin/tsc"';
const STRICTEST =
  "--strict --noUncheckedIndexedAccess --exactOptionalPropertyTypes --erasableSyntaxOnly --verbatimModuleSyntax --noUnusedLocals --noUnusedParameters --noImplicitReturns --noImplicitOverride";
const ESM = { path: "package.json", content: '{ "type": "module" }' };

test("packets built by hand behave, in another locale and time zone", async () => {
  const output = await runProgram(emitter, {
    schema: corners,
    files: [ESM, { path: "packets.test.ts", content: read("native/packets.test.ts") }],
    build: `${TSC} --noCheck --target es2022 --module nodenext packets.test.ts`,
    run: "LC_ALL=tr_TR.UTF-8 TZ=Asia/Kolkata node --test --test-reporter=tap packets.test.js",
  });
  expect(output).toMatch(/# pass [1-9]\d\n# fail 0/);
});

test("the page's example prints what it says", async () => {
  const page = url("../../../docs/targets/typescript.md");
  const [example] = codeBlocks(page, "ts");
  const output = await runProgram(emitter, {
    schema: codeBlocks(page, "json")[0],
    files: [ESM, { path: "example.ts", content: example }],
    build: `${TSC} ${STRICTEST} --target es2022 --module nodenext example.ts`,
    run: "node example.js",
  });
  expect(output.trimEnd().split("\n")).toEqual([...example.matchAll(/\); \/\/ (.*)/g)].map((match) => match[1]));
});

describe("the output compiles with no DOM or Node types", () => {
  const only = (serialization, fields) => ({
    config: { global: { serialization: { json: false, msgpack: false, ...serialization } } },
    packets: { "/a/Frame": { fields } },
  });
  test.each([
    ["every type", corners, []],
    ["awkward names", namesSchema(), ["frames", "static"]],
    ["JSON alone", only({ json: true }, { v: "any", at: "datetime" }), ["msgpack", "tlv", "checksums"]],
    ["MessagePack frames", only({ msgpack: true, frames: true }, { v: "bytes" }), ["json", "binary"]],
    ["tlv with any", only({ tlv: true }, { v: "map" }), ["json", "msgpack.ts"]],
    [
      "the default formats, and an unused enum",
      { enums: { Hue: { values: ["red"] } }, packets: { "/a/A": { fields: { on: "bool" } } } },
      ["tlv", "time", "frames"],
    ],
    ["packed alone", only({ packed: true }, {}), ["json", "msgpack", "tlv", "time"]],
  ])("%s", async (_, schema, absent) => {
    const bundler = "--noEmit --module preserve --moduleResolution bundler";
    const output = await runProgram(emitter, {
      schema,
      build: `${TSC} -p generated ${STRICTEST} && ${TSC} -p generated ${STRICTEST} ${bundler}`,
      run: `node -e 'import("./generated/dist/index.js").then(({ PacketError }) => console.log(PacketError.name))'`,
    });
    expect(output).toBe("PacketError\n");
    const paths = emitFiles(emitter, schema).map(({ path }) => path);
    expect(paths.filter((path) => absent.some((part) => path.startsWith(`runtime/${part}`)))).toEqual([]);
  });
});

test("an int past 2^53 draws one warning, and is refused", async () => {
  const schema =
    '{"config":{"validation":{"max_int":9223372036854775807}},"packets":{"/a/A":{"fields":{"n":"int","m":"int"}}}}';
  expect(diagnosticsOf(schema, emitter)).toMatchObject([
    { severity: "warning", fix: expect.stringContaining("int64") },
  ]);
  const script = `import("./generated/dist/index.js").then(({ A }) => A.fromJSON(\`{"n":9007199254740993,"m":0}\`)).catch(({ code }) => console.log(code))`;
  expect(await runProgram(emitter, { schema, build: `${TSC} -p generated`, run: `node -e '${script}'` })).toBe(
    "out_of_range\n",
  );
});

test("a long list is unique until a number comes again", async () => {
  const schema = { packets: { "/a/A": { fields: { ids: { type: "list<double>", validation: { unique: true } } } } } };
  const faults = "(last) => new A({ ids: [...Array(500).keys(), last] }).validate().length";
  const script = `import("./generated/dist/index.js").then(({ A }) => console.log(...[0.5, 499, -0].map(${faults})))`;
  expect(await runProgram(emitter, { schema, build: `${TSC} -p generated`, run: `node -e '${script}'` })).toBe(
    "0 1 1\n",
  );
});
