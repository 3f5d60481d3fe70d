import assert from "node:assert/strict";
import { createReadStream, createWriteStream, mkdtempSync, rmSync } from "node:fs";
import { open } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Writable } from "node:stream";
import { finished } from "node:stream/promises";
import { test } from "node:test";
import * as packets from "./generated/index.js";

const { Checks, Guarded, Holder, Leaf, Mix, Tree } = packets;
const refuses = (call, code, path) =>
  assert.throws(call, { name: "PacketError", code, ...(path === undefined ? {} : { path }) });
const WRITES = [(packet) => packet.toJSON(), (packet) => packet.toMsgPack(), (packet) => packet.toBinary("tlv")];
const everyWriteRefuses = (packet, code, path) => {
  for (const write of WRITES) refuses(() => write(packet), code, path);
};

test("a packet built by hand reads back with native types", () => {
  const mix = new Mix({
    u64: 2n ** 64n - 1n,
    f: 0.5,
    clock: "09:05:00",
    level: packets.Level.High,
    byU8: new Map([[9, true]]),
  });
  mix.what = { big: 2n ** 60n, ["__proto__"]: [1] };
  mix.branch = new Leaf({ n: 1 });
  const read = Mix.fromMsgPack(mix.toMsgPack());
  assert.deepEqual(read, mix);
  assert(read.equals(mix) && !read.equals(new Mix({ ...mix, f: 1 })));
  assert.equal(read.branch.packetType, Leaf.TYPE);
});

test("toString shows the fields that are set, even of a packet that contains itself", () => {
  const mix = new Mix({
    s: "a",
    raw: new Uint8Array(3),
    at: new Date(0),
    byU8: new Map([[9, true]]),
    leaf: new Leaf(),
  });
  mix.what = [mix, { big: 2n ** 60n }];
  for (const part of [
    "/c/Mix { ",
    's: "a"',
    "raw: <3 bytes>",
    "at: 1970-01-01T00:00:00.000Z",
    "byU8: { 9: true }",
    "leaf: /c/Leaf {}",
    "what: [<circular>, { big: 1152921504606846976 }]",
  ])
    assert(`${mix}`.includes(part), `${part} in ${mix}`);
});

test("base64 agrees with Node's at every length, and across the size of its workspace", () => {
  for (const length of [0, 1, 2, 3, 4, 5, 6, 7, 3065, 3066, 3067, 3068, 3069, 3070, 50_000]) {
    const raw = Uint8Array.from({ length }, (_, index) => 255 - index * 7);
    const json = new Mix({ raw }).toJSON();
    assert.equal(JSON.parse(json).raw, Buffer.from(raw).toString("base64"));
    assert.deepEqual(Mix.fromJSON(json).raw, raw);
  }
});

test("text of every length reads back, whatever stands around it", () => {
  const texts = Array.from({ length: 40 }, (_, length) =>
    ["k", "\0", "é"].map((last) => "t".repeat(length) + last),
  ).flat();
  for (const what of [
    texts,
    [...texts, "x".repeat(5000), ...texts],
    Object.fromEntries(texts.map((text) => [text, text])),
  ]) {
    assert.deepEqual(Mix.fromMsgPack(new Mix({ what }).toMsgPack()).what, what);
    assert.deepEqual(Mix.fromBinary(new Mix({ what }).toBinary("tlv")).what, what);
  }
});

test("writers normalise times, floats and keys", () => {
  const mix = new Mix({ f: 0.1, clock: "09:05", s: null, loose: new Map([[7, new Map([[8n, 2.0]])]]) });
  assert.equal(mix.toJSON(), '{"packetType":"/c/Mix","f":0.1,"clock":"09:05:00","loose":{"7":{"8":2}}}');
});

test("a decoded date keeps its microseconds until it is changed", () => {
  const { at } = Mix.fromJSON('{"at":"1970-01-01T00:00:00.001002Z"}');
  assert.equal(packets.toMicros(at), 1002n);
  at.setTime(5);
  assert.match(new Mix({ at }).toJSON(), /00\.005Z/);
});

test("writers refuse what callers can get wrong", () => {
  everyWriteRefuses(new Leaf({}), "missing", "n");
  everyWriteRefuses(new Holder({ list: [], map: {} }), "missing", "value");
  everyWriteRefuses(new Tree({ size: 1, kids: [new Tree({})] }), "missing", "kids[0].size");
  for (const [init, code, path] of [
    [{ n: "1" }, "wrong_type", "n"],
    [{ n: 1.5 }, "wrong_type", "n"],
    [{ n: 2 ** 53 }, "out_of_range", "n"],
    [{ i64: 1 }, "wrong_type", "i64"],
    [{ u64: -1n }, "out_of_range", "u64"],
    [{ f: 1e39 }, "out_of_range", "f"],
    [{ s: "a\ud800" }, "wrong_type", "s"],
    [{ s: `${"a".repeat(99)}\udc00` }, "wrong_type", "s"],
    [{ at: new Date(Number.NaN) }, "wrong_type", "at"],
    [{ at: new Date(8e15) }, "out_of_range", "at"],
    [{ local: { instant: new Date(0), offsetMinutes: 900 } }, "out_of_range", "local"],
    [{ clock: "noon" }, "wrong_type", "clock"],
    [{ level: "middling" }, "unknown_enum", "level"],
    [{ flags: [true, undefined] }, "wrong_type", "flags[1]"],
    [{ octets: [1, 2, 3, 4] }, "limit", "octets"],
    [{ what: { a: [new Set()] } }, "wrong_type", 'what["a"][0]'],
    [{ leaf: { n: 1 } }, "wrong_type", "leaf"],
    [{ branch: new Mix() }, "wrong_type", "branch"],
  ]) {
    everyWriteRefuses(new Mix(init), code, path);
  }
});

test("a packet that contains itself is refused", () => {
  const tree = new Tree({ size: 1 });
  tree.kids = [tree, tree];
  everyWriteRefuses(tree, "limit");
  assert.deepEqual(
    tree.validate().map(({ code }) => code),
    ["limit"],
  );
  const what = [];
  what.push(what);
  everyWriteRefuses(new Mix({ what }), "limit");
});

test("validate lists every fault, with its message", () => {
  const faults = new Checks({ u8: 255, word: "1", floats: "no", leaves: new Map([[1, new Leaf({})]]) }).validate();
  assert.deepEqual(
    faults.map(({ code, message }) => `${code} ${message}`),
    [
      "invalid u8: expected at most 254.5, found 255",
      "invalid word: not a word",
      "invalid word: not a word",
      'wrong_type floats: expected list<double>, found "no"',
      "missing leaves[1].n: expected int8, found none",
    ],
  );
});

test("bytes that were returned stay as they were, and so does a buffer that is too small", () => {
  const first = new Leaf({ n: 1 }).toMsgPack();
  const copy = first.slice();
  const input = new Mix({ raw: Uint8Array.of(1) }).toMsgPack().slice();
  const { raw } = Mix.fromMsgPack(input);
  input.fill(0);
  for (let count = 0; count < 1000; count++) Leaf.fromMsgPack(new Leaf({ n: 2 }).toMsgPack());
  assert.deepEqual([first, raw], [copy, Uint8Array.of(1)]);

  const into = new Uint8Array(Leaf.PACKED_SIZE);
  refuses(() => new Leaf({ n: 1 }).toBinary("packed", "crc16", { into }), "limit");
  assert(into.every((byte) => byte === 0));
  assert.equal(new Leaf({ n: 1 }).toBinary("packed", "none", { into }).buffer, into.buffer);
});

test("a getter may write another packet during a write", () => {
  const what = {
    get inner() {
      return new Leaf({ n: 1 }).toMsgPack().length;
    },
  };
  assert.deepEqual(Mix.fromMsgPack(new Mix({ n: 1, what }).toMsgPack()).what, { inner: 23 });
});

test("a packet's own checksum is the default", () => {
  const bytes = new Guarded({ n: 1 }).toBinary("packed").slice();
  assert.equal(bytes.length, Guarded.PACKED_SIZE + 2);
  const expected = packets.computeChecksum("crc16", bytes.subarray(0, -2));
  bytes[7] ^= 1;
  assert.throws(() => Guarded.fromBinary(bytes), { code: "checksum_mismatch", expected });
});

test("parsed objects are held to the same rules", () => {
  assert.deepEqual(
    packets.deserializePacket({ packetType: Mix.TYPE, raw: "AQ==", n: undefined }).raw,
    Uint8Array.of(1),
  );
  assert.deepEqual(packets.deserializePacket({ packetType: Mix.TYPE, raw: Uint8Array.of(1), i64: 5n }).i64, 5n);
  refuses(() => packets.deserializePacket({ packetType: Leaf.TYPE, n: 10 }), "invalid", "n");
});

test("frames go to a file, and are read in order or at a segment", async (context) => {
  const folder = mkdtempSync(join(tmpdir(), "frames-"));
  context.after(() => rmSync(folder, { recursive: true }));
  const path = join(folder, "log");
  const file = createWriteStream(path, { highWaterMark: 1 });
  const writer = new packets.FrameWriter(file, "msgpack");
  const segments = [await writer.send(new Leaf({ n: 1 })), await writer.send(new Leaf({ n: 2 }))];
  await assert.rejects(writer.send(new Leaf({ n: 10 })), { code: "invalid" });
  await finished(file.end());

  const read = [];
  for await (const { segment } of new packets.FrameReader(createReadStream(path, { highWaterMark: 3 })))
    read.push(segment);
  assert.deepEqual(read, segments);
  const handle = await open(path);
  context.after(() => handle.close());
  for (const source of [handle, new Blob([await handle.readFile()])])
    assert.equal((await packets.readFrameAt(source, segments[1])).n, 2);
  await assert.rejects(packets.readFrameAt(handle, { offset: writer.offset, size: 20 }), { code: "truncated" });
});

test("a reader goes on after a packet that it refuses, and a sink's failure reaches the writer", async () => {
  const frames = [10, 1].map((n) => new Leaf({ n }).toFrame("json", "crc32", { unchecked: true }));
  const reader = new packets.FrameReader(frames);
  refuses(() => reader.readSync(), "invalid");
  assert.equal(reader.readSync().packet.n, 1);

  const broken = new Writable({ highWaterMark: 1, write: (_, __, done) => setImmediate(done, new Error("full")) }).on(
    "error",
    () => {},
  );
  await assert.rejects(new packets.FrameWriter(broken, "tlv").send(new Leaf({ n: 1 })), /full/);
});

test("wrappers count and checksum a caller's own bytes", async () => {
  const chunks = ["1234", "56789"].map((text) => new TextEncoder().encode(text));
  for (const [kind, checksum] of Object.entries({
    parity: 0x31,
    crc16: 0x29b1,
    crc32: 0xcbf43926,
    crc32c: 0xe3069283,
  })) {
    const reader = new packets.MeteredReader(chunks, kind);
    const writer = new packets.MeteredWriter({ write() {} }, kind);
    for await (const chunk of reader) writer.write(chunk);
    for (const meter of [reader, writer]) assert.deepEqual([meter.offset, meter.checksum], [9, checksum]);
  }
});

test("security utilities check loose values", () => {
  assert.equal(packets.validateInt(5, "n"), 5);
  refuses(() => packets.validateInt(2 ** 31, "n", packets.STRICT_LIMITS), "out_of_range", "n");
  refuses(() => packets.validateFloat(Number.NaN, "f"), "out_of_range", "f");
  refuses(() => packets.validateString("x".repeat(10_001), "s", packets.STRICT_LIMITS), "limit", "s");
  refuses(() => packets.validateList({}, "l"), "wrong_type", "l");
  refuses(() => packets.validateMap(null, "m"), "missing", "m");
  refuses(() => packets.validateRequiredFields({ a: 1 }, ["a", "toString"]), "missing", "toString");
});
