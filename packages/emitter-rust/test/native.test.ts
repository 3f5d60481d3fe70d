import { readFileSync } from "node:fs";
import { codeBlocks, hasTool, hasToolchain, runProgram } from "@packetsmith/conformance";
import { readSources } from "@packetsmith/core";
import { describe, expect, test } from "vitest";
import emitter from "../src/index.js";

const PAGE = new URL("../../../docs/targets/rust.md", import.meta.url);
const compiler = hasTool("clippy-driver --version") ? "clippy-driver" : "rustc";
const compile = (args: string) => `sh "$DEPS/compile.sh" ${compiler} -D warnings ${args}`;

/** Runs a folder's Rust tests, with the generated code as a module of their crate. */
function runTests(folder: string, options: Record<string, unknown>, run: string): Promise<string> {
  return runProgram(emitter, {
    schema: readFileSync(new URL(`${folder}/packets.json`, import.meta.url), "utf8"),
    options,
    files: readSources(new URL(`${folder}/`, import.meta.url)),
    build: compile("--test main.rs -o tests"),
    run,
  });
}

describe.skipIf(!hasToolchain(emitter))("generated Rust", () => {
  test.each(["TZ=UTC LC_ALL=C", "TZ=Asia/Kathmandu LC_ALL=tr_TR.UTF-8"])(
    "passes its native tests with %s",
    async (env) => {
      expect(await runTests("native", { serde: true, tokio: true }, `${env} ./tests`)).toMatch(/ok\. [1-9]\d* passed/);
    },
  );

  test("keeps CrossPacket's calls", async () => {
    expect(await runTests("migration", { value_type: "serde_json" }, "./tests")).toMatch(/ok\. [1-9]\d* passed/);
  });

  test("runs the examples of its page, as a crate", async () => {
    const examples = codeBlocks(PAGE, "rust").map((content, index) => ({ path: `example${index}.rs`, content }));
    const output = await runProgram(emitter, {
      schema: codeBlocks(PAGE, "json")[0] ?? "",
      files: examples,
      build: [
        compile("--crate-type lib --crate-name packets generated/mod.rs"),
        ...examples.map(({ path }) => compile(`--extern packets=libpackets.rlib ${path}`)),
      ].join("\n"),
      run: examples.map((_, index) => `./example${index}`).join("\n"),
    });
    expect(output).toBe(codeBlocks(PAGE, "text").join(""));
  });
});
