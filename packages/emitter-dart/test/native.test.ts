import { codeBlocks, runProgram } from "@packetsmith/conformance";
import { readSources } from "@packetsmith/core";
import { describe, expect, test } from "vitest";
import emitter from "../src/index.js";
import { COMPILE, hasAnalyzer, hasDart, launcher, packageConfig, read } from "./support.js";

const PAGE = new URL("../../../docs/targets/dart.md", import.meta.url);
const pageSchema = JSON.parse(codeBlocks(PAGE, "json")[0] ?? "");
const testSchema = JSON.parse(read("native/schema.json"));
const schema = { ...pageSchema, ...testSchema, packets: { ...pageSchema.packets, ...testSchema.packets } };

const examples = codeBlocks(PAGE, "dart").map((content, index) => ({ path: `example_${index}.dart`, content }));
const files = [
  ...readSources(new URL("native/", import.meta.url)),
  ...examples,
  packageConfig(),
  launcher(["main.dart", ...examples.map(({ path }) => path)]),
];
const run = (command: string) => runProgram(emitter, { schema, files, build: `${COMPILE} all.dart`, run: command });

describe.skipIf(!hasDart)("generated Dart", () => {
  test.each(["TZ=UTC LC_ALL=C", "TZ=IST-5:30 LC_ALL=tr_TR.UTF-8"])("passes the native tests with %s", async (env) => {
    expect(await run(`${env} dart all.dill main.dart`)).toBe("passed\n");
  });

  test.each(examples)("prints what the comments of the page's $path say", async ({ path, content }) => {
    const comments = [...content.matchAll(/^ *\/\/ (.*\n)/gm)].map(([, line]) => line);
    expect(comments).not.toEqual([]);
    expect(await run(`dart all.dill ${path}`)).toBe(comments.join(""));
  });

  test("refuses what JavaScript would round", async () => {
    expect(await run("dart -Dpacketsmith.javascript_ints=true javascript_ints.dart")).toBe("passed\n");
  });

  test.skipIf(!hasAnalyzer)("has native tests that the analyzer accepts", async () => {
    expect(await run("dart analyze")).toContain("No issues found");
  });
});
