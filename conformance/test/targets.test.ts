import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import {
  attempt,
  generateCases,
  generateSchema,
  hasToolchain,
  hostileSuite,
  readSchema,
  readSuite,
  reference,
  runSuite,
  targetFor,
  ValueMaker,
} from "@packetsmith/conformance";
import { encode, FORMATS } from "@packetsmith/core";
import fc from "fast-check";
import { installedTargets, loadEmitter } from "packetsmith";
import { describe, expect, test } from "vitest";

// What every target must do beyond the fixtures, which the conformance command runs.

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const emitters = (await Promise.all(installedTargets().map((name) => loadEmitter(name)))).filter((each) =>
  hasToolchain(each),
);
const targets = await Promise.all(
  emitters.map((emitter) => targetFor(emitter, undefined, { runner: "local", memory: 1500 })),
);
const corners = readSchema(path("../../fixtures/schemas/corners.json"));
const crossPacketWire = path("../../../shared/crosspacket/wire.json");

/** Each encoding in msgpack-test-suite of a value that our types hold, as a field of a packet. */
function msgpackSuite() {
  const groups = createRequire(import.meta.url)("msgpack-test-suite");
  const cases = Object.values(groups)
    .flat()
    .flatMap(({ msgpack, ...described }) => {
      const [field, json] = fieldFor(described) ?? [];
      if (!field) return [];
      const key = Buffer.from([0x81, 0xa0 + field.length, ...Buffer.from(field)]).toString("hex");
      return msgpack.map((hex) => ({
        name: hex,
        packet: "/c/Mix",
        input: { format: "msgpack", hex: key + hex.replaceAll("-", "") },
        output: { format: "json", text: `{"packetType":"/c/Mix"${json === "null" ? "" : `,"${field}":${json}`}}` },
      }));
    });
  return { name: "msgpack-test-suite", schema: corners, cases };
}

function fieldFor({ ext, timestamp, binary, bignum, ...plain }) {
  if (ext) return undefined;
  if (binary !== undefined) return ["raw", `"${Buffer.from(binary.replaceAll("-", ""), "hex").toString("base64")}"`];
  if (bignum) return [bignum.startsWith("-") ? "i64" : "u64", `"${bignum}"`];
  if (!timestamp) return ["what", JSON.stringify(Object.values(plain)[0])];
  const seconds = new Date(timestamp[0] * 1000).toISOString().slice(0, 19);
  const fraction = `.${String(timestamp[1]).padStart(9, "0").slice(0, 6)}`.replace(/\.0{6}$|000$/, "");
  return seconds < "0001" ? undefined : ["at", `"${seconds}${fraction}Z"`];
}

const random = generateSchema(1).schema;
const suites = [
  hostileSuite(),
  msgpackSuite(),
  { name: "a random schema", schema: random, cases: generateCases(random, { seed: 1, count: 500 }) },
  { name: "random values", schema: corners, cases: generateCases(corners, { seed: 1, count: 1500 }) },
  ...(existsSync(crossPacketWire) ? [readSuite(crossPacketWire)] : []),
];

describe.each([reference, ...targets])("$name", (target) => {
  test.each(suites)("passes $name", async (suite) => {
    const { passed, failures } = await runSuite(target, suite);
    expect(failures.slice(0, 3)).toEqual([]);
    expect(passed).toBeGreaterThan(30);
  });
});

test("packets passed through every language in turn come out as they went in, in each format", async () => {
  const maker = new ValueMaker(corners.limits);
  const sent = corners.packets.flatMap((packet) =>
    fc.sample(maker.packet(packet), { seed: 1, numRuns: 12 }).flatMap((value) =>
      [...packet.formats].flatMap((format) => {
        const side = { format, checksum: "none", frame: false, unchecked: false };
        const bytes = attempt(() => encode(corners, value, format, side));
        return bytes ? { verb: "relay", input: side, output: side, bytes } : [];
      }),
    ),
  );
  expect(new Set(sent.map(({ input }) => input.format))).toEqual(new Set(FORMATS));

  let passing = sent;
  for (const target of targets) {
    const replies = await target.answer(corners, passing);
    expect(
      replies.find(({ kind }) => kind !== "ok"),
      target.name,
    ).toBeUndefined();
    passing = passing.map((request, index) => ({ ...request, bytes: replies[index].bytes }));
  }
  expect(passing).toEqual(sent);
});
