import {
  codeBlocks,
  cornersSchema,
  hasToolchain,
  inFolder,
  namesSchema,
  type Program,
  runProgram,
  textReader,
} from "@packetsmith/conformance";
import { FORMATS, readSources } from "@packetsmith/core";
import { diagnosticsOf, emitFiles, schemaOf } from "@packetsmith/core/testing";
import { describe, expect, test } from "vitest";
import emitter from "../src/index.js";

const read = textReader(import.meta.url);
const corners = cornersSchema();

const sourcesIn = (folder: string) => inFolder("generated", readSources(new URL(folder, import.meta.url)));

/** With -trimpath, builds in different folders share the cache. */
const GO_ENV = 'export GOCACHE="$DEPS/cache" GOFLAGS="-trimpath -buildvcs=false" GOWORK=off';
const CLEAN = "gofmt -d . | head -40 | (! grep .); go vet ./...";

function inOutput(script: string, program: Omit<Program, "run">): Promise<string> {
  return runProgram(emitter, { options: {}, ...program, run: `${GO_ENV}; cd generated; ${script}` });
}

/** Every type, in a schema with only the given formats on. */
function withOnly(formats: readonly string[], frames: boolean): object {
  const serialization = { ...Object.fromEntries(FORMATS.map((each) => [each, formats.includes(each)])), frames };
  const sized = (type: string) => ({ type, capacity: 2 });
  const fixed = { a: "float32", b: "datetime", c: "time", d: sized("bytes"), e: sized("map<int,Mode>") };
  return {
    config: { global: { serialization } },
    enums: { Mode: { values: ["idle"] } },
    unions: { Unused: { packets: ["All"] } },
    packets: { "/All": { fields: formats.includes("packed") ? fixed : { ...fixed, f: "any" } } },
  };
}

describe.skipIf(!hasToolchain(emitter))("generated Go", () => {
  test("passes the native tests, also in another locale and time zone", async () => {
    const script = `${CLEAN}; go test -c -o native; ./native; TZ=Asia/Kathmandu LC_ALL=tr_TR.UTF-8 ./native`;
    const files = [...sourcesIn("native/"), ...sourcesIn("../fuzz/")];
    expect(await inOutput(script, { schema: corners, files })).toBe("PASS\nPASS\n");
  });

  test("handles unset fields, awkward names and awkward descriptions", async () => {
    const schema = read("lenient/lenient.json");
    expect(await inOutput(`${CLEAN}; go test`, { schema, files: sourcesIn("lenient/") })).toMatch(/^PASS/);
  });

  test.each([
    ["keywords as names", namesSchema()],
    ["JSON alone", withOnly(["json"], false)],
    ["MessagePack in frames", withOnly(["msgpack"], true)],
    ["tlv alone", withOnly(["tlv"], false)],
    ["packed in frames", withOnly(["packed"], true)],
    ["no fields", { config: { global: { generate_security_utils: false } }, packets: { "/Ping": { fields: {} } } }],
  ])("is clean under gofmt and go vet with %s", async (_, schema) => {
    expect(await inOutput(CLEAN, { schema })).toBe("");
  });

  test("has a testee that is clean under go vet", async () => {
    const files = emitter.testees?.default?.files(schemaOf(corners), {});
    expect(await runProgram(emitter, { schema: corners, files, run: `${GO_ENV}; go vet .` })).toBe("");
  });

  test("runs the example on its page, copied into another module", async () => {
    const page = new URL("../../../docs/targets/go.md", import.meta.url);
    const [schema = ""] = codeBlocks(page, "json");
    const [content = ""] = codeBlocks(page, "go");
    const files = [
      { path: "main.go", content },
      { path: "go.mod", content: "module example.com/app\n\ngo 1.22\n" },
    ];
    const run = `${GO_ENV}; mkdir -p packets; cp generated/*.go packets; gofmt -l main.go; go run .`;
    expect(await runProgram(emitter, { schema, files, run })).toBe(codeBlocks(page, "text")[0]);
  });
});

test("a format that is off leaves no code behind", () => {
  const code = (formats: string[]) =>
    emitFiles(emitter, withOnly(formats, false))
      .map(({ content }) => content)
      .join("");
  expect(code(["json"])).not.toMatch(/msgpackReader|tlvReader|staticReader|func NewFrameReader|hash\/crc32/);
  expect(code(["msgpack"])).not.toMatch(/jsonReader|encoding\/base64/);
  expect(code(["packed"])).not.toMatch(/jsonReader|msgpackReader|tlvReader/);
});

describe("options", () => {
  const withOptions = (go: object) => ({ config: { go }, packets: { "/Ping": { fields: {} } } });
  const fileOf = (go: object, name: string) => emitFiles(emitter, withOptions(go)).find(({ path }) => path === name);
  const codes = (go: object) => diagnosticsOf(withOptions(go), emitter).map(({ code }) => code);

  test("name the package and the module", () => {
    expect(fileOf({ package: "wire" }, "ping.go")?.content).toContain("\npackage wire\n");
    expect(fileOf({ module: "example.com/wire" }, "go.mod")?.content).toContain("\nmodule example.com/wire\n");
    expect(fileOf({ manifest: false }, "go.mod")).toBeUndefined();
  });

  test("draw a diagnostic where they cannot be honoured", () => {
    expect(codes({ output_dir: "./go", package: "packets", indent: "\t" })).toEqual([]);
    expect(codes({ indent: "  " })).toEqual(["no-effect"]);
    expect(codes({ module: "wire", manifest: false })).toEqual(["no-effect"]);
    expect(codes({ package: "type" })).toEqual(["invalid-value"]);
  });
});
