import { readFileSync } from "node:fs";
import {
  bundledSuites,
  hasTool,
  hasToolchain,
  readSuite,
  runProgram,
  runSuite,
  targetFor,
} from "@packetsmith/conformance";
import { encode, MAX_INSTANT, MIN_INSTANT, type Value } from "@packetsmith/core";
import { schemaOf } from "@packetsmith/core/testing";
import { describe, expect, test } from "vitest";
import emitter from "../src/index.js";
import { HOSTILE_FLAGS } from "../src/testee.js";
import { NATIVE_FILES, PASSED } from "./support.js";

const schema = readFileSync(new URL("native/schema.json", import.meta.url), "utf8");
const run = (command: string, input?: string) =>
  runProgram(emitter, { schema, files: NATIVE_FILES, run: command, input });

describe.skipIf(!hasToolchain(emitter))("PHP", () => {
  describe.each(["packets", "streams", "hostile"])("%s.php", (name) => {
    test("passes", async () => expect(await run(`php ${name}.php`)).toMatch(PASSED));
    test("passes under hostile settings", async () =>
      expect(await run(`php ${HOSTILE_FLAGS} ${name}.php`)).toMatch(PASSED));
  });

  test.skipIf(!hasTool("command -v localedef && test -f /usr/share/i18n/locales/tr_TR"))(
    "passes in a locale with a decimal comma and a dotless i",
    async () => {
      const php = "LOCPATH=$PWD LC_ALL=tr_TR php";
      const output = await runProgram(emitter, {
        schema,
        files: NATIVE_FILES,
        build: "localedef -i tr_TR -f ISO-8859-9 ./tr_TR",
        run: `${php} -r 'setlocale(LC_ALL, ""); printf("%.1f ", 0.5);' && ${php} packets.php && ${php} hostile.php`,
      });
      expect(output).toMatch(/^0,5 \d+ passed\n\d+ passed\n$/);
    },
  );

  test("passes conformance under hostile settings", async () => {
    const target = await targetFor(emitter, "hostile", { runner: "local" });
    for (const path of bundledSuites()) expect((await runSuite(target, readSuite(path))).failures).toEqual([]);
  });

  test("spells floats and instants as the reference codec does, and reads them back", async () => {
    const loaded = schemaOf(schema);
    const packet = loaded.packets.find(({ name }) => name === "Bag") ?? expect.unreachable();
    const spread = (index: number) => BigInt.asUintN(64, BigInt(index + 1) * 0x9e3779b97f4a7c15n);
    const series = <Item>(length: number, make: (index: number) => Item) => Array.from({ length }, (_, at) => make(at));
    const bits = BigUint64Array.from(series(10_000, spread)).buffer;
    const numbers = [
      ...series(2098, (index) => 2 ** (index - 1074)),
      ...series(630, (index) => Number(`1e${index - 322}`)),
      ...series(10_000, (index) => Number(`${spread(index) % 10n ** BigInt(1 + (index % 17))}e-${index % 11}`)),
      ...series(5000, (index) => -(2 ** 20 + index) / 2 ** (index % 12)),
    ];
    const fields = new Map<string, Value>([
      ["doubles", [...numbers, ...new Float64Array(bits)]],
      ["singles", [...numbers.map(Math.fround), ...new Float32Array(bits)]],
      ["instants", series(5000, (index) => MIN_INSTANT + (spread(index) % (MAX_INSTANT - MIN_INSTANT)))],
    ]);
    const bytes = (format: "json" | "tlv") => Buffer.from(encode(loaded, { packet, fields }, format));
    const [json, tlv] = (await run(`php ${HOSTILE_FLAGS} relay.php`, bytes("tlv").toString("hex"))).split("\n");
    const expected = bytes("json").toString().split(",");
    expect(json?.split(",").filter((item, index) => item !== expected[index])).toEqual([]);
    expect(tlv === bytes("tlv").toString("hex")).toBe(true);
  });
});
