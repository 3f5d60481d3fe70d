import assert from "node:assert";
import { readFileSync } from "node:fs";
import { Bench } from "tinybench";
import { decodeJson } from "./packets.js";
import { peers } from "./peers.js";

const SHAPES = ["state", "profile", "batch", "blob"];
const LARGER_SHAPES = ["batch10", "blob10"];
const milliseconds = Number(process.env.BENCH_SECONDS) * 1000;

const ours = (encode, reader) => (_, value) => ({ value, encode, decode: (input) => reader(value.constructor, input) });
const codecs = [
  [
    "msgpack",
    "packetsmith",
    ours(
      (packet) => packet.toMsgPack(),
      (type, bytes) => type.fromMsgPack(bytes),
    ),
  ],
  [
    "tlv",
    "packetsmith",
    ours(
      (packet) => packet.toBinary("tlv"),
      (type, bytes) => type.fromBinary(bytes),
    ),
  ],
  [
    "json",
    "packetsmith",
    ours(
      (packet) => packet.toJSON(),
      (type, text) => type.fromJSON(text),
    ),
  ],
];

/** Keeps results alive. Reading a character also makes the engine flatten a string that was built in pieces. */
let sink;
function consume(result) {
  sink = typeof result === "string" ? result.charCodeAt(result.length >> 1) : result;
}

function measure(operation, input, size) {
  // Many calls to a sample, so that reading the clock does not count.
  const calls = Math.ceil(100_000 / size);
  const bench = new Bench({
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

const [format, library, prepare] = [...codecs, ...peers].find((codec) => `${codec[0]}/${codec[1]}` === process.argv[2]);

for (const shape of library === "packetsmith" ? [...SHAPES, ...LARGER_SHAPES] : SHAPES) {
  const wanted = ["encode", "decode"].filter((name) =>
    `${shape}/${format}/${library}/${name}`.includes(process.env.BENCH_FILTER),
  );
  if (wanted.length === 0) continue;
  const packet = decodeJson(readFileSync(`samples/${shape}.json`, "utf8"));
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
