import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, renameSync, statSync, utimesSync } from "node:fs";
import Ajv from "ajv";
import { check, generate } from "packetsmith";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { applyChanges } from "../src/output/apply.js";
import { BIN, sandbox } from "./sandbox.js";

const schemaOf = (...names) => ({
  packets: Object.fromEntries(names.map((name) => [`/a/${name}`, { fields: { n: "int" } }])),
});

test("five mistakes are all reported, and nothing is written", () => {
  const user = sandbox({
    "packets.json": {
      config: { go: { pakage: "p" } },
      packets: {
        "/a/A": {
          fields: { a: "strng", b: { type: "int", optinal: true }, c: { type: "int", validation: { min: 2, max: 1 } } },
          rules: [{ name: "r", check: "b < nope" }],
        },
      },
    },
  });
  const { status, stderr } = user.run("--go --out out");
  expect(status).toBe(1);
  expect(stderr.match(/^packets\.json:\d+:\d+: error /gm)).toHaveLength(5);
  expect(stderr.match(/^ {2}fix: /gm)).toHaveLength(5);
  expect(Object.keys(user.snapshot())).toEqual(["packets.json"]);
});

test("a name collision is reported once for all targets, also beside other mistakes", async () => {
  const codesOf = async (config, fields) => {
    const user = sandbox({
      "packets.json": { config, packets: { "/a/A": { fields: { a_b: "int", "a-b": "int", ...fields } } } },
    });
    const { diagnostics } = await check({ config: user.path("packets.json"), targets: ["go", "rust", "python"] });
    return diagnostics.map(({ code }) => code);
  };
  expect(await codesOf({}, {})).toEqual(["name-collision"]);
  expect(
    await codesOf({ global: { serialization: { packed: true } }, go: { pakage: "p" } }, { c: "innt", d: "A" }),
  ).toEqual(["unknown-key", "name-collision", "unknown-type", "endless-recursion", "not-static"]);
});

describe("writing", () => {
  const run = (user, options = {}) =>
    generate({ config: user.path("packets.json"), out: user.folder, targets: ["go"], ...options });

  test("refreshes and removes its own files, and no others", async () => {
    const user = sandbox({ "packets.json": schemaOf("One", "Two"), "go/mine.go": "mine" });
    await run(user);
    user.write("go/copy.go", user.read("go/two.go"));
    utimesSync(user.path("go/one.go"), 1, 1);
    user.write("packets.json", schemaOf("One"));
    await run(user);
    expect(statSync(user.path("go/one.go")).mtimeMs).toBe(1000);
    expect(["two.go", "copy.go", "mine.go"].map((name) => existsSync(user.path(`go/${name}`)))).toEqual([
      false,
      true,
      true,
    ]);

    await run(user, { clean: true });
    expect(statSync(user.path("go/one.go")).mtimeMs).toBeGreaterThan(1000);
    expect(user.read("go/mine.go")).toBe("mine");
  });

  test("a user's file stops every target, until --override", async () => {
    const user = sandbox({ "packets.json": schemaOf("One"), "go/one.go": "mine" });
    const before = user.snapshot();
    await expect(run(user, { targets: ["rust", "go"], clean: true })).rejects.toThrow(/one\.go[\s\S]*--override/);
    expect(user.snapshot()).toEqual(before);
    await run(user, { override: true });
    expect(user.read("go/one.go")).toContain("type One struct");
  });

  test("a generated file that the user has made their own is not removed", async () => {
    const user = sandbox({ "packets.json": schemaOf("One", "Two") });
    await run(user);
    user.write("go/two.go", "mine now");
    user.write("packets.json", schemaOf("One"));
    await run(user);
    expect(user.read("go/two.go")).toBe("mine now");
  });

  test("a file in the place of a folder is named as the cause", async () => {
    const user = sandbox({ "packets.json": schemaOf("One"), go: "mine" });
    await expect(run(user, { override: true })).rejects.toThrow(/a file is in the way of the folder .*go$/);
  });

  test("the folders that it empties go too", () => {
    const user = sandbox({ kept: "", "a/b/c/doomed": "" });
    applyChanges([{ kind: "remove", path: user.path("a/b/c/doomed") }]);
    expect(user.snapshot()).toEqual({ kept: "" });
  });

  test("a signal waits for the last file, and then ends the process", () => {
    const user = sandbox({
      "write.mjs": `
        import { applyChanges } from "${new URL("../dist/output/apply.js", import.meta.url)}";
        const interrupt = () => process.kill(process.pid, "SIGTERM") && "first";
        applyChanges([
          { kind: "create", path: "first", get content() { return interrupt(); } },
          { kind: "create", path: "last", content: "last" },
        ]);`,
    });
    expect(spawnSync(process.execPath, ["write.mjs"], { cwd: user.folder }).signal).toBe("SIGTERM");
    expect([user.read("first"), user.read("last")]).toEqual(["first", "last"]);
  });

  test("a ledger cannot reach outside its folder", async () => {
    const victim = "// Code generated by Packetsmith. DO NOT EDIT.";
    const user = sandbox({
      "packets.json": schemaOf("One"),
      "victim.go": victim,
      "go/.packetsmith-go": "0123456789abcdef ../victim.go\n",
    });
    await run(user);
    expect(user.read("victim.go")).toBe(victim);
  });

  test("a step that fails undoes the earlier ones", () => {
    const user = sandbox({ kept: "old", doomed: "old" });
    mkdirSync(user.path("folder"));
    const before = user.snapshot();
    const changes = [
      { kind: "update", path: user.path("kept"), content: "new" },
      { kind: "remove", path: user.path("doomed") },
      { kind: "create", path: user.path("new/deep/file"), content: "new" },
      { kind: "create", path: user.path("folder"), content: "new" },
    ];
    expect(() => applyChanges(changes)).toThrow("nothing was written");
    expect(user.snapshot()).toEqual(before);
  });
});

test("--check tells whether the output is current, and writes nothing", () => {
  const user = sandbox({ "packets.json": { ...schemaOf("One"), config: { go: { output_dir: "gen" } } } });
  expect(user.run("--go --check")).toMatchObject({ status: 1, stderr: expect.stringContaining("missing: gen/one.go") });
  expect(existsSync(user.path("gen"))).toBe(false);
  user.run("--go");
  user.write("gen/one.go", user.read("gen/one.go").replaceAll("\n", "\r\n"));
  expect(user.run("generate --go --check").status).toBe(0);
  expect(user.run("--go --check --no-json").stderr).toContain("out of date: gen/one.go");
});

test.each([
  ["--typscript", "did you mean --typescript?"],
  ["--kotlin", "npm install --save-dev packetsmith-emitter-kotlin"],
  ["genrate", "did you mean generate?"],
  ["--max-list-size lots", "whole number"],
  ["--config nope.json", "nope.json does not exist"],
  ["convert", "--to"],
  ["--strict check", "the command must come first"],
  ["packets.json", "--config packets.json"],
  ["--config .", "is a folder"],
])("%s is wrong usage", (command, words) => {
  expect(sandbox({ "packets.json": schemaOf("One") }).run(command)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(words),
  });
});

test.each([
  ["throws as it loads", 'throw new Error("boom")', "boom"],
  ["has another API version", "export default { apiVersion: 9 }", "plugin API 9"],
  ["is not an emitter", "export default 1", "defineEmitter"],
])("a plugin that %s is named, and nothing is written", (_, source, words) => {
  const user = sandbox({
    "packets.json": { ...schemaOf("One"), config: { odd: { plugin: "./odd.mjs" } } },
    "odd.mjs": source,
  });
  const { status, stderr } = user.run("--go --odd");
  expect([status, stderr]).toEqual([1, expect.stringMatching(new RegExp(`the odd emitter.*${words}`))]);
  expect(Object.keys(user.snapshot()).sort()).toEqual(["odd.mjs", "packets.json"]);
});

test("init writes a schema that generates, and a JSON Schema that explains it", () => {
  const user = sandbox();
  expect(user.run("init").status).toBe(0);
  expect(user.run("check --go").stdout).toContain("is sound");
  const starter = JSON.parse(user.read("packets.json"));
  const accepts = new Ajv({ strict: false }).compile(JSON.parse(user.read(starter.$schema)));
  expect(accepts(starter)).toBe(true);
  expect(accepts({ ...starter, config: { go: { package: "p" } } })).toBe(true);
  expect(accepts({ ...starter, config: { go: { pakage: "p" } } })).toBe(false);
  expect(accepts({ packets: { "/a/A": { fields: { x: { type: "int", validation: { mni: 1 } } } } } })).toBe(false);

  user.write("packets.json", "mine");
  expect(user.run("init")).toMatchObject({ status: 1, stderr: expect.stringContaining("already exists") });
  expect(user.read("packets.json")).toBe("mine");
});

test("--watch survives a broken schema and a save by rename", async () => {
  const user = sandbox({ "packets.json": schemaOf("One") });
  const watcher = spawn(process.execPath, [BIN, "--go", "--watch", "--out", "."], { cwd: user.folder });
  const ended = once(watcher, "exit");
  onTestFinished(async () => {
    watcher.kill();
    await ended;
  });
  const chunks = [];
  for (const stream of [watcher.stdout, watcher.stderr]) stream.on("data", (chunk) => chunks.push(chunk));
  const until = (check) => vi.waitFor(check, { timeout: 60_000 });

  await until(() => expect(chunks.join("")).toContain("Watching"));
  user.write("packets.json", "{ broken");
  await until(() => expect(chunks.join("")).toContain("error syntax"));
  expect(existsSync(user.path("go/one.go"))).toBe(true);
  for (const name of ["Two", "Three"]) {
    user.write("packets.json.tmp", schemaOf(name));
    renameSync(user.path("packets.json.tmp"), user.path("packets.json"));
    await until(() => expect(existsSync(user.path(`go/${name.toLowerCase()}.go`))).toBe(true));
  }
});

test("a large schema gives the same files and errors on several threads as on one", async () => {
  const large = schemaOf(...Array.from({ length: 200 }, (_, index) => `Packet${index}`));
  const user = sandbox({
    "packets.json": { ...large, config: { odd: { plugin: "./odd.mjs" } } },
    "odd.mjs": 'throw new Error("boom")',
  });
  const run = (...targets) => check({ config: user.path("packets.json"), json: false, targets });
  const targets = ["cpp", "go", "rust", "java"];
  const alone = [];
  for (const target of targets) alone.push(...(await run(target)).outputs);
  expect((await run(...targets)).outputs).toEqual(alone);
  await expect(run("cpp", "php", "odd")).rejects.toThrow(/the odd emitter.*boom/);
});
