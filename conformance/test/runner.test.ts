import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { bundledSuites, generateCases, readSchema, readSuite, reference, runSuite } from "@packetsmith/conformance";
import { describe, expect, test } from "vitest";
import { sandbox } from "../../packages/cli/test/sandbox.js";

const BIN = fileURLToPath(new URL("../bin/conformance.js", import.meta.url));
const CORE = new URL("../../packages/core/dist/index.js", import.meta.url).href;

const suite = {
  schema: { packets: { "/a/A": { fields: {} } } },
  cases: [
    {
      name: "empty",
      packet: "/a/A",
      input: { format: "json", text: "{}" },
      output: { format: "json", text: '{"packetType":"/a/A"}' },
    },
  ],
};

function runWith(toolchain, ...flags) {
  const user = sandbox({
    "suite.json": suite,
    "odd.mjs": `import { z } from "${CORE}";
      export default { name: "odd", apiVersion: 1, options: z.object({}), supports: ["json", "msgpack"], emit: () => ({ files: [] }),
        testees: { default: { toolchain: ${JSON.stringify({ image: "none", probe: "true", ...toolchain })}, files: () => [] } } };`,
  });
  const env = {
    ...process.env,
    PACKETSMITH_REQUIRE_ALL: "",
    PACKETSMITH_CACHE: user.path("cache"),
    DOCKER_HOST: `unix://${user.path("none")}`,
  };
  const args = [BIN, "--suite", "suite.json", "--target", "./odd.mjs", ...flags];
  const { status, stdout } = spawnSync(process.execPath, args, { cwd: user.folder, env, encoding: "utf8" });
  return { status, stdout, last: stdout.trimEnd().split("\n").at(-1) };
}

const reply = (text) => ({ run: `read line; echo ok ${Buffer.from(text).toString("hex")}` });

describe("the command", () => {
  test("passes the right bytes", () => {
    expect(runWith(reply('{"packetType":"/a/A"}'))).toMatchObject({ status: 0, last: "1 passed, 0 failed, 0 skipped" });
  });

  test.each([
    ["wrong bytes", reply('{"packetType":"/a/B"}'), "bytes differ at offset 18"],
    ["a crash", { run: "echo boom >&2; exit 3" }, "a crash: boom"],
    ["a failed build", { build: "echo no compiler; false", run: "true" }, "no compiler"],
  ])("fails %s", (_, toolchain, words) => {
    expect(runWith(toolchain)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining(words),
      last: "0 passed, 1 failed, 0 skipped",
    });
  });

  test("skips a target without a toolchain or an engine, unless all are required", () => {
    const absent = { probe: "false", run: "true" };
    expect(runWith(absent)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/no local toolchain.*Docker/),
      last: "0 passed, 0 failed, 1 skipped",
    });
    expect(runWith(absent, "--require-all")).toMatchObject({ status: 1, last: "0 passed, 1 failed, 0 skipped" });
  });
});

test.each([
  ["another code", (answer) => (answer.kind === "error" ? { ...answer, code: "limit" } : answer)],
  ["another path", (answer) => (answer.kind === "error" ? { ...answer, path: "elsewhere" } : answer)],
  ["a late refusal", (answer) => (answer.kind === "error" ? { ...answer, stage: "write" } : answer)],
  ["a lost event", (answer) => (answer.kind === "stream" ? { ...answer, events: answer.events.slice(1) } : answer)],
  [
    "a lost violation",
    (answer) => (answer.kind === "violations" ? { ...answer, violations: answer.violations.slice(1) } : answer),
  ],
])("the fixtures catch %s", async (_, spoil) => {
  const target = { ...reference, answer: async (...asked) => (await reference.answer(...asked)).map(spoil) };
  const suites = bundledSuites().filter((file) => /rules|streams/.test(file));
  const results = await Promise.all(suites.map((file) => runSuite(target, readSuite(file))));
  expect(results.some(({ failed }) => failed > 0)).toBe(true);
});

test("cases made from a schema follow their seed, and reach its rules", () => {
  const schema = readSchema(fileURLToPath(new URL("../../examples/quickstart/packets.json", import.meta.url)));
  const cases = generateCases(schema, { seed: 3, count: 400 });
  expect(generateCases(schema, { seed: 3, count: 400 })).toEqual(cases);
  expect(cases.filter(({ error }) => !error).length).toBeGreaterThan(80);
  const broken = new Set(cases.flatMap(({ error }) => (error?.rule ? `${error.path} ${error.rule}` : [])));
  expect([...broken].sort()).toEqual(["station max", "station pattern", "temperature max", "temperature min"]);
});

test("a machine without Docker is told so", () => {
  const user = sandbox({ "suite.json": suite });
  const args = [BIN, "--suite", "suite.json", "--target", "go", "--runner", "docker", "--require-all"];
  const { status, stdout } = spawnSync(process.execPath, args, {
    cwd: user.folder,
    env: { PATH: user.folder },
    timeout: 120_000,
  });
  expect([status, stdout.toString()]).toEqual([1, expect.stringContaining("Docker is not installed")]);
});
