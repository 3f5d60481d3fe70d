import assert from "node:assert";
import { readFileSync } from "node:fs";
import { Bench } from "tinybench";
import { decodeJson } from "./packets.js";
import { peers } from "./peers.js";

const SHAPES = ["state", "profile", "batch", "blob"];
const LARGER_SHAPES = ["batch10", "blob10"];
const milliseconds = Number(process.env.BENCH_SECONDS) * 1000;

const ours = (encode, decode) => (_, value) => ({ value, encode, decode: decode(value.constructor) });
const CODECS = [
  ["msgpack", (packet) => packet.toMsgPack(), (type) => (bytes) => type.fromMsgPack(bytes)],
  ["tlv", (packet) => packet.toBinary("tlv"), (type) => (bytes) => type.fromBinary(bytes)],
  ["json", (packet) => packet.toJSON(), (type) => (text) => type.fromJSON(text)],
].map(([format, encode, decode]) => [format, "packetsmith", ours(encode, decode)]);

/** CPU time in milliseconds. It counts the collector's threads, and not the time that other programs take. */
function cpuTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Its strings are copied, so that every library starts from strings that are not slices of the file. */
function readSample(shape) {
  const packet = decodeJson(readFileSync(`samples/${shape}.json`, "utf8"));
  return shape === "profile" ? Object.assign(packet, structuredClone({ ...packet })) : packet;
}

/** Keeps results alive. Reading a character also makes the engine flatten a string that was built in pieces. */
let sink;
function consume(result) {
  sink = typeof result === "string" ? result.charCodeAt(result.length >> 1) : result;
}

function measure(operation, input, size) {
  // Many calls to a sample, so that reading the clock does not count.
  const calls = Math.ceil(400_000 / size);
  const bench = new Bench({
    now: cpuTime,
    time: milliseconds,
    warmupTime: milliseconds / 2,
    iterations: 5,
    warmupIterations: 3,
    throws: true,
  });
  bench.add("calls", () => {
    for (let call = 0; call < calls; call++) consume(operation(input));
  });
  return (bench.runSync()[0].result.latency.p50 * 1e6) / calls;
}

const [format, library, prepare] = [...CODECS, ...peers].find((codec) => `${codec[0]}/${codec[1]}` === process.argv[2]);

for (const shape of library === "packetsmith" ? [...SHAPES, ...LARGER_SHAPES] : SHAPES) {
  const wanted = ["encode", "decode"].filter((name) =>
    `${shape}/${format}/${library}/${name}`.includes(process.env.BENCH_FILTER),
  );
  if (wanted.length === 0) continue;
  const packet = readSample(shape);
  const { value, encode, decode } = prepare(shape, packet);
  const wire = Buffer.from(encode(value));
  const input = format === "json" ? wire.toString() : wire;
  assert(library === "packetsmith" ? decode(input).equals(packet) : wire.equals(Buffer.from(encode(decode(input)))));
  for (const name of wanted) {
    const time = name === "encode" ? measure(encode, value, wire.length) : measure(decode, input, wire.length);
    assert(sink !== undefined);
    console.log("result", shape, format, library, name, time.toFixed(1), wire.length);
  }
}
