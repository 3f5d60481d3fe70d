import { constantsIn, formatDiagnostic, loadSchema, planStatic } from "@packetsmith/core";
import { diagnosticsOf, schemaOf } from "@packetsmith/core/testing";
import { describe, expect, test } from "vitest";

const withField = (field, packet = {}, rest = {}) => ({
  packets: { "/a/A": { fields: { x: field }, ...packet } },
  ...rest,
});
const withRules = (type, validation, field = {}) => withField({ type, validation, ...field });
const withCheck = (check) =>
  withField("int", { fields: { x: "int", big: "int64", s: "string", on: "bool" }, rules: [{ name: "r", check }] });
const rawRules = (type, validation) =>
  `{"packets":{"/a/A":{"fields":{"x":{"type":"${type}","validation":${validation}}}}}}`;
const packed = { serialization: { packed: true } };

/** Packets from P0 on. Each gets its fields from the next one's name, and the last has `last`. */
function chain(length, fieldsOf, last = {}) {
  const packet = (index) => [`/a/P${index}`, { fields: index + 1 < length ? fieldsOf(`P${index + 1}`) : last }];
  return { packets: Object.fromEntries(Array.from({ length }, (_, index) => packet(index))) };
}

function expectOne(code, source, words) {
  const diagnostics = diagnosticsOf(source);
  expect(diagnostics.map((each) => each.code)).toEqual([code]);
  expect(formatDiagnostic(diagnostics[0])).toContain(words);
}

describe("each mistake draws one diagnostic", () => {
  test.each([
    ["unknown-key", withField({ type: "int", optinal: true }), 'did you mean "optional"'],
    ["unknown-key", withField({ typ: "int" }), 'did you mean "type"'],
    ["unknown-key", withField("int", {}, { config: { globl: {} } }), 'did you mean "global"'],
    ["unknown-key", '{"packets":{"/a/A":{"fields":{"__proto__":{"type":"int","zzz":1}}}}}', "use one of type"],
    ["missing-key", { packets: { "/a/A": {} } }, '"fields"'],
    ["invalid-value", withField(5), "a string or an object"],
    ["invalid-value", withField({ type: "int", id: 0 }), "at least 1"],
    ["invalid-value", withField("int", { checksum: "crc17" }), 'did you mean "crc16"'],
    ["invalid-value", withField("int", {}, { config: { validation: { max_int: 1.5 } } }), "whole number"],
    ["unknown-type", withField("list<strng>"), 'did you mean "string"'],
    ["invalid-type", withField("map<bool,int>"), "key cannot be bool"],
    ["invalid-type", withField("list<int"), "list<T>"],
    [
      "ambiguous-type",
      { packets: { "/a/B": { fields: {} }, "/b/B": { fields: {} }, "/a/A": { fields: { x: "B" } } } },
      "by its path",
    ],
    ["key-clash", { packets: { "/a/A": { fields: { packetType: "int" } } } }, "type field"],
    ["key-clash", withField("int", { fields: { x: "int", y: { type: "int", aliases: ["x"] } } }), 'field "x"'],
    ["missing-id", withField("int", { fields: { x: { type: "int", id: 1 }, y: "int" } }), '"y" has no id'],
    ["duplicate-id", { packets: { "/a/A": { id: 1, fields: {} }, "/a/B": { id: 1, fields: {} } } }, "/a/B and /a/A"],
    ["duplicate-id", withField("E", {}, { enums: { E: { values: { a: 1, b: 1 } } } }), "both 1"],
    ["duplicate-key", '{"packets":{"/a/A":{"fields":{"x":"int",\n"x":"bool"}}}}', "already on line 1"],
    ["unknown-member", withField("E", {}, { enums: { E: { values: ["idle"], fallback: "idel" } } }), '"idle"'],
    ["empty", { packets: {} }, "no packets"],
    ["endless-recursion", withField("A"), "optional"],
    ["no-format", withField("int", { serialization: { json: false, msgpack: false } }), "every format off"],
    ["rule-not-applicable", withRules("int", { pattern: "a" }), "applies to strings"],
    ["rule-not-applicable", withRules("list_string", { pattern: "a" }), '"items"'],
    ["rule-not-applicable", withField({ type: "int", capacity: 3 }), '"capacity"'],
    ["unsatisfiable", withRules("int", { min: 5, max: 4 }), '"min" and "max"'],
    ["unsatisfiable", withRules("uint8", { min: 256 }), '"min"'],
    ["unsatisfiable", withRules("int", { min: 2, max: 2, parity: "odd" }), '"parity"'],
    ["unsatisfiable", withRules("double", { exclusive_min: 1, max: 1 }), '"exclusive_min"'],
    ["unsatisfiable", withRules("string", { min: 4 }, { capacity: 3 }), '"capacity" is 3'],
    ["unsatisfiable", withRules("string", { one_of: ["a"], pattern: "b" }), '"one_of"'],
    ["unsatisfiable", withRules("string", { pattern: "a^" }), '"pattern"'],
    ["invalid-rule", withRules("int", { one_of: ["1"] }), "cannot compare"],
    ["invalid-pattern", withRules("string", { pattern: "(a)\\1" }), "back-reference"],
    ["invalid-pattern", withRules("string", { pattern: "a(?=b)" }), "look-around"],
    ["invalid-pattern", withRules("string", { pattern: "a.{20}$" }), "too complex"],
    ["invalid-pattern", withRules("string", { pattern: "((){9999}){9999}" }), "too complex"],
    ["invalid-pattern", withRules("string", { pattern: "[a" }), "unterminated"],
    ["invalid-rule", withCheck("y > 1"), 'no field "y"'],
    ["invalid-rule", withCheck("big + 1 > 2"), "int64"],
    ["invalid-rule", withCheck("s > 1"), "cannot compare"],
    ["invalid-rule", withCheck("x"), "condition"],
    ["invalid-rule", withCheck("x >"), "Expected expression"],
    ["invalid-rule", withCheck("x % 2 == 0"), '"%"'],
    ["invalid-rule", withCheck("x <= x"), "with itself"],
    ["invalid-rule", withCheck("x / 0 > 1"), "divides by zero"],
    ["invalid-rule", withCheck('s.matches("\\d")'), "double the backslash"],
    ["not-static", withField("string", packed), "no capacity"],
    ["not-static", withField("any", packed), "no fixed size"],
    ["not-static", withField({ type: "A", optional: true }, packed), "recursive"],
    ["too-large", withField({ type: "bytes", capacity: 2 ** 30 }, packed), "max_packet_bytes"],
    ["too-large", "[".repeat(100_000), "64 levels"],
    ["too-large", " ".repeat(17 * 2 ** 20), "16 MiB"],
    ["syntax", '{"packets": {} "x": 1}', "comma"],
    ["syntax", "{'packets': {}}", "double quotes"],
    ["syntax", "", "the file is empty"],
    ["syntax", '{"packets": }', "value expected"],
    ["syntax", '{\u00a0"packets": {}}', "U+00A0"],
    ["syntax", "```json\n{}\n```", "Markdown fence"],
    ["syntax", rawRules("double", '{"max": Infinity}'), "finite number"],
    ["syntax", rawRules("string", '{"pattern": "\\d"}'), "double each backslash"],
    ["invalid-value", rawRules("int", '{"max":1e999}'), "a double can hold"],
    ["invalid-name", withField("int", {}, { enums: { "": { values: ["a"] } } }), 'the type ""'],
    ["invalid-type", withField("U", {}, { unions: { U: { packets: ["U"] } } }), "U is not a packet"],
    ["unsatisfiable", withField("int", {}, { config: { validation: { min_int: 5, max_int: 1 } } }), "lower min_int"],
    ["invalid-rule", withCheck("x < 1e999"), "overflows"],
    ["invalid-rule", withCheck(`x${"+x".repeat(900)} > 1`), "too long"],
    ["invalid-rule", withRules("int", { one_of: Array(200_000).fill(1) }), "more than 10000"],
    ["too-deep", chain(100, (next) => ({ next })), "no P35 can be written"],
  ])("%s %#", expectOne);
});

describe("what depends on a mistake is not reported too", () => {
  const rules = [{ name: "r", check: "x > 1" }];
  const hue = { type: "Hue", validation: { one_of: ["red"] } };
  test.each([
    ["unknown-type", withField("innt", { rules }), '"int"'],
    ["invalid-value", withField(5, { rules }), "a string or an object"],
    ["unknown-key", { packets: { "/a/A": { feilds: { x: "int" }, rules } } }, '"fields"'],
    ["unknown-key", withField(hue, {}, { enmus: { Hue: { values: ["red"] } } }), '"enums"'],
    ["unknown-key", withField({ type: "string", capasity: 3 }, packed), '"capacity"'],
    ["unknown-key", withField({ type: "A", optinal: true }), '"optional"'],
    ["invalid-value", withField({ type: "A", optional: "yes" }), "true or false"],
    ["invalid-value", withField({ type: "string", capacity: -1 }, packed), "at least 0"],
    ["invalid-value", withField("int", { fields: { x: { type: "int", id: 0 }, y: { type: "int", id: 2 } } }), '"id"'],
    ["invalid-value", withRules("int", { one_of: [null] }), "not null"],
    ["invalid-value", { packets: { "/a/B": 5 } }, "an object"],
    ["invalid-value", { packets: { "/a/B": 5, "/a/A": { fields: { b: "B" } } } }, "an object"],
    ["invalid-value", withField(hue, {}, { enums: [] }), "an object"],
    ["invalid-value", withField(hue, {}, { enums: { Hue: { values: { red: "1" }, fallback: "red" } } }), "a number"],
    ["unknown-type", withField("U", {}, { unions: { U: { packets: ["A", "Leaf"] } } }), '"Leaf"'],
    ["invalid-pattern", withCheck('s.matches("(") && false'), "unterminated"],
    ["endless-recursion", chain(3, (next) => ({ next }), { back: "P1" }), "P1.next, P2.back"],
    [
      "no-format",
      { ...chain(3, () => ({})), config: { global: { serialization: { json: false, msgpack: false } } } },
      "every packet",
    ],
    [
      "too-large",
      { ...chain(60, (next) => ({ a: next, b: next })), config: { global: { serialization: { aligned8: true } } } },
      "max_packet_bytes",
    ],
  ])("%s %#", expectOne);
});

test("a mistake under a misspelled key is reported in the same run", () => {
  const source = { config: { globl: { type_field: 1 } }, packets: { "/a/A": { feilds: { x: "innt" } } } };
  expect(diagnosticsOf(source).map(({ code }) => code)).toEqual([
    "unknown-key",
    "invalid-value",
    "unknown-key",
    "unknown-type",
  ]);
});

test("a chain of 10,000 packets has a static layout", () => {
  const source = { ...chain(10_000, (type) => ({ next: { type, optional: true } })), config: { global: packed } };
  expect(planStatic(schemaOf(source).packets[0], "packed").size).toBe(6 + 9_999 * 5);
});

test("a whole number keeps its digits however it is spelled", () => {
  const { packets } = schemaOf(rawRules("uint64", '{"one_of":[1.8446744073709551614e19,9007199254740993.0,-0]}'));
  expect(constantsIn(packets[0].fields[0].type.checks)).toEqual([18446744073709551614n, 9007199254740993n, 0n]);
  expect(schemaOf('{"packets":{"/a/A":{"id":-0,"fields":{}}}}').packets[0].id).toBe(0);
});

test("names that every object has are ordinary names", () => {
  const { packets } = schemaOf(`{
    "enums": { "__proto__": { "values": { "__proto__": 1, "constructor": 2 } } },
    "packets": { "/a/toString": { "fields": { "constructor": "__proto__", "__proto__": "int" } } } }`);
  expect(packets[0].fields.map(({ name, type }) => [name, type.kind])).toEqual([
    ["constructor", "enum"],
    ["__proto__", "int"],
  ]);
});

test("a diagnostic shows its place", () => {
  const text = '{\r\n  "packets": { "/a/A": { "fields": { "x": "innt" } } }\r\n}';
  expect(formatDiagnostic(loadSchema(text).diagnostics[0], text).split("\n")).toEqual([
    'packets.json:2:43: error unknown-type: unknown type "innt"',
    '  2 |   "packets": { "/a/A": { "fields": { "x": "innt" } } }',
    "    |                                           ^^^^^^",
    '  fix: did you mean "int"?',
  ]);
});

test("only a nested packet whose size Crunch gets wrong draws the aligned8 warning", () => {
  const nesting = (inner, optional) => ({
    packets: {
      "/a/In": { fields: { v: inner } },
      "/a/A": { serialization: { aligned8: true }, fields: { x: { type: "In", optional } } },
    },
  });
  expect(diagnosticsOf(nesting("int64", true)).map(({ code }) => code)).toEqual(["crunch-aligned8"]);
  expect(diagnosticsOf(nesting("int64", false))).toEqual([]);
  expect(diagnosticsOf(nesting("int32", true))).toEqual([]);
});

describe("files as people save them", () => {
  const text = '{ // größe\r\n"packets": { "/a/É": { "fields": { "9": "int", /* */ "1": "int", }, }, }, }';
  const utf16 = Buffer.from(`\ufeff${text}`, "utf16le");
  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a byte-order mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE", utf16],
    ["UTF-16LE without a mark", utf16.subarray(2)],
    ["UTF-16BE", Buffer.from(utf16).swap16()],
  ])("%s", (_, bytes) => {
    const [packet] = loadSchema(bytes).schema.packets;
    expect([packet.name, ...packet.fields.map(({ name }) => name)]).toEqual(["É", "9", "1"]);
  });

  test("a legacy code page is named as the cause", () => {
    expect(loadSchema(Buffer.from(text, "latin1")).diagnostics).toMatchObject([
      { code: "encoding", location: { line: 1, column: 8 } },
    ]);
  });
});

test("integers keep all 64 bits, and flags outrank the file", () => {
  const text =
    '{"config":{"validation":{"max_int":9223372036854775807,"max_list_size":5}},"packets":{"/a/A":{"fields":{}}}}';
  const schema = schemaOf(text, { maxListSize: 7, json: false });
  expect(schema.limits).toMatchObject({ maxInt: 9223372036854775807n, maxListSize: 7 });
  expect([...schema.packets[0].formats]).toEqual(["msgpack"]);
});
