import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { codeBlocks, hasTool, hasToolchain, type Program, runProgram, textReader } from "@packetsmith/conformance";
import { describe, expect, test } from "vitest";
import emitter from "../src/index.js";

const WARNINGS = "-Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion -Wshadow -Wold-style-cast -Werror";
const COMPILE = `g++ -std=c++17 ${WARNINGS} -Igenerated`;
const UNITY = "$(find generated -name '*.cpp' | sed 's/^/-include /')";
const EMBEDDED = { profile: "embedded" };

const read = textReader(import.meta.url);
const native = (name: string) => ({ path: name, content: read(`native/${name}`) });
const main = (content: string) => [{ path: "main.cpp", content }];
const run = (program: Omit<Program, "run">) => runProgram(emitter, { ...program, run: "./program" });

describe.skipIf(!hasToolchain(emitter))("generated C++", () => {
  test("works in the standard profile, optimised, in any locale and time zone", async () => {
    const output = await runProgram(emitter, {
      schema: read("native/standard.json"),
      files: [native("standard.cpp"), native("expect.hpp")],
      // GCC takes the test's counting operator new for a mismatch.
      build: `${COMPILE} -Wno-mismatched-new-delete -O2 -pthread ${UNITY} standard.cpp -o program`,
      run: "LC_ALL=tr_TR.UTF-8 TZ=Asia/Kolkata ./program",
    });
    expect(output).toBe("ok\n");
  });

  test("works in the embedded profile", async () => {
    const output = await run({
      schema: read("native/embedded.json"),
      options: EMBEDDED,
      files: [native("embedded.cpp"), native("expect.hpp")],
      build: `${COMPILE} -Os -fno-exceptions -fno-rtti embedded.cpp -o program`,
    });
    expect(output).toBe("ok\n");
  });

  test("takes names that C++ or the runtime uses, and packets that contain each other, as C++20", async () => {
    const program = `#include "pang.hpp"
      int main() { return packets::Pang().GetPing().GetPong().GetRest().empty() ? 0 : 1; }`;
    const build = `${COMPILE} -std=c++20 -fsyntax-only -include generated/pang.hpp ${UNITY} main.cpp`;
    const schema = read("native/hostile-names.json");
    await expect(
      runProgram(emitter, { schema, options: { namespace: "packets" }, files: main(program), build, run: "true" }),
    ).resolves.toBe("");
  });

  test.each([
    {
      on: "json",
      serialization: { msgpack: false },
      absent: /MsgPack::|Tlv::|UpdateCrc|FrameHeader/,
      call: "FromJson(note.ToJson())",
    },
    {
      on: "msgpack",
      serialization: { json: false },
      absent: /Json::|Tlv::|UpdateCrc|FrameHeader/,
      call: "FromMsgPack(note.ToMsgPack())",
    },
    {
      on: "tlv",
      serialization: { json: false, msgpack: false, tlv: true },
      absent: /Json::|MsgPack::|FrameHeader/,
      call: "FromBinary(note.ToBinary())",
    },
  ])("with only $on, builds and has no code for the rest", async ({ serialization, absent, call }) => {
    const sources = await runProgram(emitter, {
      schema: { config: { global: { serialization } }, packets: { "/a/Note": { fields: { text: "string" } } } },
      options: { namespace: "app::json" },
      files: main(`int main() { using app::json::Note; const Note note("a"); return Note::${call} == note ? 0 : 1; }`),
      build: `${COMPILE} ${UNITY} -include generated/packets.hpp main.cpp -o program`,
      run: "./program; cat generated/*.?pp generated/runtime/*",
    });
    expect(sources).not.toMatch(absent);
  });

  test("dispatches among more packets than one variant should hold", async () => {
    const packets = Object.fromEntries(Array.from({ length: 201 }, (_, id) => [`/a/P${id}`, { id, fields: {} }]));
    const output = await run({
      schema: { config: { global: { serialization: { packed: true } } }, packets },
      options: EMBEDDED,
      files: [native("dispatch.cpp")],
      build: `${COMPILE} dispatch.cpp -o program`,
    });
    expect(output).toBe("/a/P137\n");
  });

  test.skipIf(!hasTool("cmake --version")).each(["cpp", "cpp-embedded"])(
    "runs the example of %s.md, built as it says",
    async (name) => {
      const page = new URL(`../../../docs/targets/${name}.md`, import.meta.url);
      const [[schema = ""], [example = ""], [cmake = ""], [expected]] = ["json", "cpp", "cmake", "text"].map(
        (language) => codeBlocks(page, language),
      ) as [string[], string[], string[], string[]];
      const output = await runProgram(emitter, {
        schema,
        options: JSON.parse(schema).config.cpp,
        files: [...main(example), { path: "CMakeLists.txt", content: cmake.replace("generated/cpp", "generated") }],
        build: `cmake -B build -DCMAKE_CXX_FLAGS="${WARNINGS}"; cmake --build build`,
        run: "build/app",
      });
      expect(output).toBe(expected);
    },
  );
});

test.skipIf(!hasTool("arm-none-eabi-g++ --version"))("the embedded profile links for a Cortex-M with no heap", () => {
  const script = fileURLToPath(new URL("../footprint/measure.js", import.meta.url));
  const sizes = [
    ...execFileSync("node", [script], { encoding: "utf8" }).matchAll(/(\d+) bytes of flash, (\d+) of stack/g),
  ];
  expect(sizes).toHaveLength(3);
  for (const [, flash, stack] of sizes) {
    expect(Number(flash)).toBeLessThan(8192);
    expect(Number(stack)).toBeLessThan(1024);
  }
});
