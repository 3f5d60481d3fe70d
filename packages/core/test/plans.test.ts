import { describe, expect, test } from "vitest";
import {
  acceptingStates,
  atAnyDepth,
  boundOf,
  byteEscape,
  chunks,
  cycleOf,
  declarationsOf,
  descendantsOf,
  entryPartsOf,
  featuresOf,
  fillList,
  hasChecks,
  hasChecksOrPackets,
  hasDeprecations,
  inSameCycle,
  isDeviceName,
  isFloat32,
  isRecursive,
  isTemporal,
  isUint64,
  keyedCodecsOf,
  latin1,
  lengthRange,
  maxLength,
  narrow,
  needsIndirection,
  optionsNeedManifest,
  ownFormatsOf,
  type Packet,
  packetHasChecks,
  planKeyed,
  planStatic,
  planTlv,
  planValidation,
  printFound,
  type Schema,
  type SizedType,
  sizeConstantsOf,
  staticLayoutsOf,
  type Type,
  unionHasCodec,
  unionsOf,
  utf8,
} from "../src/index.js";
import { schemaOf } from "../src/testing/index.js";

const optional = (type: string) => ({ type, optional: true });
const namesOf = (items: readonly { name: string }[]) => items.map(({ name }) => name);
const packetIn = (schema: Schema, name: string) =>
  schema.packets.find((each) => each.name === name) ?? expect.unreachable();
const fieldIn = (packet: Packet, name: string) =>
  packet.fields.find((each) => each.name === name) ?? expect.unreachable();

function schemaWith(fields: object, serialization: object = {}): Schema {
  return schemaOf({ config: { global: { serialization } }, packets: { "/A": { fields } } });
}

const typeOf = (field: object | string): Type => fieldIn(packetIn(schemaWith({ field }), "A"), "field").type;

describe("the packet graph", () => {
  const schema = schemaOf({
    enums: { Mode: { values: ["on"] } },
    unions: { Either: { packets: ["Ping", "Leaf"] }, Plain: { packets: ["Leaf", "Ruled"] } },
    packets: {
      "/Top": { fields: { ping: "Ping" } },
      "/Ping": { fields: { pong: optional("Pong"), leaf: "Leaf" } },
      "/Pong": { fields: { pings: "list<Ping>", ruled: "Ruled" } },
      "/Link": { fields: { next: optional("Link"), leaves: "list<Leaf>" } },
      "/Leaf": { fields: { n: "int" } },
      "/Ruled": { fields: { n: { type: "int", validation: { min: 1 } } } },
    },
  });
  const packet = (name: string) => packetIn(schema, name);
  const passing = (test: (packet: Packet) => boolean) => namesOf(schema.packets.filter(test));

  test("lists declarations, and the unions of a member", () => {
    expect(namesOf(declarationsOf(schema)).slice(-4)).toEqual(["Ruled", "Mode", "Either", "Plain"]);
    expect(namesOf(unionsOf(schema, packet("Leaf")))).toEqual(["Either", "Plain"]);
    expect(unionsOf(schema, packet("Top"))).toEqual([]);
  });

  test("finds cycles", () => {
    expect(passing(isRecursive)).toEqual(["Ping", "Pong", "Link"]);
    expect(passing((each) => inSameCycle(each, packet("Ping")))).toEqual(["Ping", "Pong"]);
    expect(namesOf(cycleOf(packet("Ping")))).toEqual(["Pong", "Ping"]);
    expect(namesOf(cycleOf(packet("Top")))).toEqual(["Top"]);
  });

  test("boxes only a field whose cycle has no list in it", () => {
    const boxed = schema.packets.flatMap((owner) => owner.fields.filter((field) => needsIndirection(owner, field)));
    expect(namesOf(boxed)).toEqual(["next"]);
  });

  test.each(schema.packets)("atAnyDepth finds $name from wherever it can appear", (wanted) => {
    const expected = passing((each) => each === wanted || descendantsOf(each).has(wanted));
    expect(passing(atAnyDepth((each) => each === wanted))).toEqual(expected);
  });

  test("a long chain is walked once, and without recursion", () => {
    const link = (index: number) => [`/P${index}`, { fields: index < 4999 ? { next: optional(`P${index + 1}`) } : {} }];
    const { packets } = schemaOf({
      packets: Object.fromEntries(Array.from({ length: 5000 }, (_, index) => link(index))),
    });
    let calls = 0;
    expect(packets.some(atAnyDepth(() => ++calls < 0))).toBe(false);
    expect(calls).toBe(5000);
    expect(planTlv(packets[0] ?? expect.unreachable()).maxSize).toBeGreaterThan(5000);
  });

  test("validation goes where there are rules", () => {
    expect(passing(packetHasChecks)).toEqual(["Top", "Ping", "Pong", "Ruled"]);
    const { type } = fieldIn(packet("Link"), "leaves");
    expect([hasChecks(type), hasChecksOrPackets(type)]).toEqual([false, true]);
  });

  test("and where a language has hazards of its own", () => {
    const cycles = planValidation({ inPacket: isRecursive });
    expect(passing(cycles.isValidated)).toEqual(["Top", "Ping", "Pong", "Link", "Ruled"]);
    expect(packet("Link").fields.map(({ type }) => cycles.needsVisit(type))).toEqual([true, false]);
    const lists = planValidation({ inType: ({ kind }) => kind === "list" });
    expect([lists.isValidated(packet("Link")), lists.isValidated(packet("Leaf"))]).toEqual([true, false]);
  });
});

describe("formats and features", () => {
  const schema = schemaOf({
    unions: { Either: { packets: ["Outer", "Keyed"] } },
    packets: {
      "/Outer": { serialization: { json: false, tlv: true, packed: true }, fields: { n: "int8" } },
      "/Keyed": { fields: { extra: "any", at: "time" } },
    },
  });
  const outer = packetIn(schema, "Outer");

  test("are listed for each packet and union", () => {
    expect(ownFormatsOf(outer)).toEqual(["packed", "tlv", "msgpack"]);
    expect(staticLayoutsOf(outer)).toEqual(["packed"]);
    expect(keyedCodecsOf(outer)).toEqual(["msgpack"]);
    expect(schema.unions.map((union) => [unionHasCodec(union, "msgpack"), unionHasCodec(union, "tlv")])).toEqual([
      [true, false],
    ]);
  });

  test("tlv_any needs both in one packet", () => {
    expect(featuresOf(schema).has("tlv_any")).toBe(false);
    const features = featuresOf(schemaWith({ extra: "list<any>" }, { msgpack: false, tlv: true }));
    expect([...features]).toEqual(expect.arrayContaining(["tlv_any", "msgpack_values"]));
    expect([features.has("times"), featuresOf(schema).has("times")]).toEqual([false, true]);
  });

  test("a deprecated field counts as a deprecation", () => {
    expect(hasDeprecations(schema)).toBe(false);
    expect(hasDeprecations(schemaWith({ n: { type: "int", deprecated: true } }))).toBe(true);
  });

  test("a keyed plan is made once for each format", () => {
    expect(planKeyed(schema, outer, "json")).toBe(planKeyed(schema, outer, "json"));
    expect(latin1(planKeyed(schema, outer, "msgpack").bareOpening)).toBe("\x81\xa1n");
  });

  test("sizes are published for the layouts that have one", () => {
    expect(sizeConstantsOf(outer)).toEqual([
      { layout: "packed", name: "PACKED_SIZE", size: 8 },
      { layout: "tlv", name: "MAX_TLV_SIZE", size: 13 },
    ]);
    expect(schemaWith({ text: "string" }, { tlv: true }).packets.flatMap(sizeConstantsOf)).toEqual([]);
  });

  test("an entry's parts are placed for the first entry and for the rest", () => {
    const fields = { map: { type: "map<int8,int64>", capacity: 2 }, list: { type: "list<bool>", capacity: 1 } };
    const { body } = planStatic(packetIn(schemaWith(fields, { aligned8: true }), "A"), "aligned8");
    const parts = body.fields.flatMap(({ slot }) => (slot.kind === "collection" ? entryPartsOf(slot) : []));
    expect(parts.map(({ role, first, rest }) => [role, first.at - rest.at])).toEqual([
      ["key", 4],
      ["item", 0],
      ["item", 0],
    ]);
  });
});

describe("bounds", () => {
  const { limits } = schemaWith({});

  test("a max past the shared limit replaces it", () => {
    const list = (max: number) => typeOf({ type: "list<int>", validation: { max } }) as SizedType;
    expect(maxLength(list(5), limits)).toBe(limits.maxListSize);
    expect(maxLength(list(200_000), limits)).toBe(200_000);
  });

  test("a length answers to rules and capacity", () => {
    const text = typeOf({ type: "string", capacity: 10, validation: { min: 2, max: 4 } }) as SizedType;
    expect(lengthRange(text, limits)).toEqual({ least: 2, most: 4, bytes: 10 });
  });

  test("checks fold into a range where they can", () => {
    const { checks } = typeOf({ type: "int", validation: { min: 3, max: 9, none_of: [5] } });
    expect(narrow({ low: 4n }, checks)).toEqual({ low: 4n, high: 9n });
    expect(checks.filter((check) => !boundOf(check)).map(({ rule }) => rule)).toEqual(["none_of"]);
    expect(narrow({}, typeOf({ type: "double", validation: { max: 0.5 } }).checks)).toEqual({ high: 0.5 });
  });
});

describe("the kit", () => {
  test("tells types apart", () => {
    const names = ["uint64", "int64", "float32", "double", "time", "datetime", "datetime_offset"];
    const passing = (test: (type: Type) => boolean) => names.filter((name) => test(typeOf(name)));
    expect([isUint64, isFloat32, isTemporal].map(passing)).toEqual([["uint64"], ["float32"], names.slice(4)]);
  });

  test("prints what a check found", () => {
    const found = (type: Type) =>
      type.checks.map((check) => printFound(check, { code: "x", type }, ({ code }) => `len(${code})`));
    expect(found(typeOf({ type: "int", validation: { min: 1 } }))).toEqual(["x"]);
    expect(found(typeOf({ type: "bytes", validation: { max: 1 } }))).toEqual(["len(x)"]);
  });

  test("lists an automaton's accepting states", () => {
    const { dfa } =
      schemaWith({ text: { type: "string", validation: { pattern: "^a$" } } }).patterns[0] ?? expect.unreachable();
    expect(acceptingStates({ ...dfa, accepting: [false, true, false, true] })).toEqual([1, 3]);
  });

  test("lays out lists and bytes", () => {
    expect(fillList([1, 22, 333], 6)).toEqual(["1, 22,", "333,"]);
    expect([chunks([1, 2, 3], 2), chunks([], 2)]).toEqual([[[1, 2], [3]], []]);
    expect(byteEscape(10)).toBe("\\x0a");
    for (const text of ["", "a\0~", "é", "x".repeat(65)]) expect(utf8(text)).toEqual(new TextEncoder().encode(text));
  });

  test("knows the file names that Windows refuses", () => {
    expect(["Con", "com1", "console"].map(isDeviceName)).toEqual([true, true, false]);
  });

  test("warns of a manifest's options only if they are set", () => {
    const schema = schemaOf({ config: { go: { module: "a" } }, packets: { "/A": { fields: {} } } });
    expect(optionsNeedManifest(schema, "go", "module", "other").map(({ message }) => message)).toEqual([
      "config.go.module has no effect: there is no manifest to put it in",
    ]);
  });
});
