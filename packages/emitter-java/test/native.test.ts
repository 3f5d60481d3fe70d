import { Buffer } from "node:buffer";
import { codeBlocks, runProgram } from "@packetsmith/conformance";
import { encode, type Packet, readSources } from "@packetsmith/core";
import { schemaOf } from "@packetsmith/core/testing";
import { describe, expect, test } from "vitest";
import emitter from "../src/index.js";
import { hasJava, JAVA, JAVAC, read } from "./support.js";

const schema = read("native/packets.json");
const files = readSources(new URL("native/", import.meta.url));

/** The native tests throw, and so fail the run, when an expectation is not met. */
const run = (main: string, input?: string) =>
  runProgram(emitter, { schema, files, build: JAVAC, run: `${JAVA} ${main}`, input });

describe.skipIf(!hasJava)("packets built by hand", () => {
  test.each(["CallsTest", "WriteFaultsTest", "StreamsTest"])("%s", async (main) => {
    await expect(run(main)).resolves.toBe("");
  });

  test("hostile input is refused within a small heap and stack", async () => {
    await expect(run("-Xmx24m -Xss256k HostileInputTest")).resolves.toBe("");
  });

  test("another locale, encoding and time zone change nothing", async () => {
    const settings = "-Duser.language=tr -Duser.country=TR -Dfile.encoding=ISO-8859-9 -Duser.timezone=Pacific/Chatham";
    await expect(run(`${settings} CallsTest`)).resolves.toBe("");
    await expect(run(`${settings} WriteFaultsTest`)).resolves.toBe("");
  });

  test("floats are printed as the reference codec prints them, and read back", async () => {
    const loaded = schemaOf(schema);
    const packet = loaded.packets.find(({ name }) => name === "Numbers") as Packet;
    const doubles = awkwardNumbers();
    const floats = doubles.map(Math.fround).filter((value) => value !== 0 && Number.isFinite(value));
    const value = { packet, fields: new Map(Object.entries({ doubles, floats })) };
    const msgpack = Buffer.from(encode(loaded, value, "msgpack")).toString("hex");

    const [json = "", readBack] = (await run("NumberRelay", msgpack)).split("\n");
    const expected = Buffer.from(encode(loaded, value, "json")).toString();
    expect(json.split(",")).toEqual(expected.split(","));
    expect(readBack === msgpack).toBe(true);
  });
});

/** Every power of two and of ten with its neighbours, short decimals, and a spread of long ones. */
function awkwardNumbers(): number[] {
  const range = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, index) => from + index);
  const powers = [...range(-1074, 1023).map((n) => 2 ** n), ...range(-323, 308).map((n) => Number(`1e${n}`))];
  const nudges = [1, 1 - 2 ** -53, 1 + 2 ** -52, 1 - 2 ** -24, 1 + 2 ** -23];
  return [
    ...powers.flatMap((power) => nudges.map((nudge) => power * nudge)),
    ...range(1, 5000).flatMap((n) => [-n / 100, n + 0.5 ** (n % 12), Math.sin(n) * 10 ** ((n % 30) - 10)]),
    ...[Number.MAX_VALUE, 2e-3, 2 ** 24 - 1, 7.038531e-26, 2e23, 1e23],
  ];
}

describe.skipIf(!hasJava)("docs/targets/java.md", () => {
  const page = new URL("../../../docs/targets/java.md", import.meta.url);

  test("the examples print what the page says", async () => {
    const examples = codeBlocks(page, "java").map((content) => ({
      path: `${/public class (\w+)/.exec(content)?.[1]}.java`,
      content,
    }));
    const output = await runProgram(emitter, {
      schema: codeBlocks(page, "json")[0] ?? "",
      options: { package: "com.example.packets" },
      files: examples,
      build: JAVAC,
      run: examples.map(({ path }) => `${JAVA} ${path.replace(".java", "")}`).join("\n"),
    });
    expect(examples).toHaveLength(2);
    expect(output).toBe(codeBlocks(page, "text").join(""));
  });
});
