import { decode, encode, readSources, utf8 } from "@packetsmith/core";
import { schemaOf } from "@packetsmith/core/testing";
import { describe, expect, test } from "vitest";
import { hasMono, runMono } from "./mono.js";

const files = readSources(new URL("native/", import.meta.url));
const schema = files.find(({ path }) => path === "packets.json")?.content ?? "";

/** Random numbers from a fixed seed. */
function* randomBits(): Generator<bigint, never> {
  for (let state = 1n; ; ) {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    yield state ^ (state >> 32n);
  }
}

/** The exact decimal of `mantissa * 2^exponent`, with more digits after it. */
function exactly(mantissa: bigint, exponent: number, tail = ""): string {
  const [digits, power] =
    exponent < 0 ? [mantissa * 5n ** BigInt(-exponent), exponent] : [mantissa << BigInt(exponent), 0];
  return `${digits}${tail}e${power - tail.length}`;
}

function hardFloats(): { doubles: string[]; singles: string[] } {
  const random = randomBits();
  const bits = (count: number) => BigInt.asUintN(count, random.next().value);
  const doubles = ["0.84551240822557006", "-0", "2.4703282292062327e-324", "2.4703282292062328e-324", "1e-400"];
  const singles: string[] = [];
  for (let exponent = -1074; exponent < 971; exponent++) {
    const mantissa = exponent === -1074 ? bits(20) : 2n ** 52n + bits(52);
    const value = Number(mantissa) * 2 ** exponent;
    doubles.push(String(2 ** exponent), String(value), value.toPrecision(1 + Number(bits(4))), value.toPrecision(25));
    doubles.push(exactly(2n * mantissa + 1n, exponent - 1), exactly(2n * mantissa + 1n, exponent - 1, "0001"));
  }
  for (let exponent = -149; exponent < 104; exponent++) {
    const mantissas = [1n, 3n, 2n ** 23n, 2n ** 24n - 1n, ...[8, 12, 16, 20, 24, 24, 24, 24, 24, 24].map(bits)];
    singles.push(...mantissas.map((mantissa) => String(Number(mantissa) * 2 ** exponent)));
  }
  return { doubles, singles };
}

describe.skipIf(!hasMono)("hand-written C#", () => {
  const groups = files.filter(({ path }) => path.endsWith("Tests.cs"));
  test.each(groups)("$path", async ({ path, content }) => {
    const output = await runMono({ schema, files, run: `TZ=Asia/Kolkata mono main.exe ${path.replace(".cs", "")}` });
    expect(output.trim().split("\n").sort()).toEqual(content.match(/(?<=public static void )\w+/g)?.sort());
  });

  test("reads and prints floats exactly as the reference codec does", async () => {
    const { doubles, singles } = hardFloats();
    const input = `{"packetType":"/t/Floats","doubles":[${doubles}],"singles":[${singles}]}`;
    const loaded = schemaOf(schema);
    const expected = new TextDecoder().decode(encode(loaded, decode(loaded, utf8(input), "json"), "json"));
    const output = await runMono({ schema, files, run: "mono main.exe RelayFloats", input });
    expect(output.split(",")).toEqual(expected.split(","));
  });
});
