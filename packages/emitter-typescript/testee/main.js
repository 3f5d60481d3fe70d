import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import * as generated from "./generated/index.js";

const FORMATS = [undefined, "packed", "aligned4", "aligned8", "tlv", "msgpack", "json"];
const CHECKSUMS = ["none", "parity", "crc16", "crc32", "crc32c"];
const classes = JSON.parse(readFileSync("classes.json", "utf8")).map((name) => Reflect.get(generated, name));
const dispatcher = {
  fromJSON: generated.decodeJson,
  fromMsgPack: generated.decodeMsgPack,
  fromBinary: generated.decodeBinary,
  fromFrame: generated.decodeFrame,
};

const hex = (data) => Buffer.from(data).toString("hex");
const describe = ({ code, path, rule = "" }) => `${code}:${hex(path)}:${hex(rule)}`;

function parse(line) {
  const words = line.split(" ");
  const side = (at) => ({
    format: FORMATS[words[at]],
    checksum: CHECKSUMS[words[at + 1]],
    frame: words[at + 2] === "1",
    unchecked: words[at + 3] === "1",
  });
  return {
    verb: words[0],
    reader: classes[words[1]] ?? dispatcher,
    input: side(2),
    output: side(6),
    verify: words[10] === "default" ? undefined : words[10],
    limits: words[11] === "1" ? generated.STRICT_LIMITS : undefined,
    skipDamage: words[12] === "1",
    chunkSize: Number(words[13]),
    bytes: Buffer.from(words[14], "hex"),
  };
}

function call(owner, method, ...args) {
  if (!owner[method]) throw new generated.PacketError("wrong_format", `there is no ${method}`);
  return owner[method](...args);
}

function read({ reader, input, verify, limits, bytes }) {
  const options = { unchecked: input.unchecked, limits };
  if (input.frame) return call(reader, "fromFrame", bytes, verify, options);
  if (input.format === "msgpack") return call(reader, "fromMsgPack", bytes, options);
  if (input.format !== "json") return call(reader, "fromBinary", bytes, input.checksum, options);
  // Callers mostly pass text, so do that whenever the bytes are text.
  const text = bytes.toString();
  return call(reader, "fromJSON", Buffer.from(text).equals(bytes) ? text : bytes, options);
}

function write(packet, { format, checksum, frame, unchecked }) {
  if (frame) return call(packet, "toFrame", format, checksum, { unchecked });
  if (format === "json") return call(packet, "toJSON", { unchecked });
  if (format === "msgpack") return call(packet, "toMsgPack", { unchecked });
  return call(packet, "toBinary", format, checksum, { unchecked });
}

function* chunks({ bytes, chunkSize }) {
  for (let at = 0; at < bytes.length; at += chunkSize) yield bytes.subarray(at, at + chunkSize);
}

function stream(request) {
  const { input, output, verify, limits, skipDamage } = request;
  const [written, events] = [[], []];
  const record = (kind, { offset, size }) => events.push(`${kind}:${offset}:${size}`);
  const writer = new generated.FrameWriter({ write: (frame) => written.push(frame) }, output.format, output);
  const options = {
    unchecked: input.unchecked,
    verify,
    limits,
    skipDamage,
    onSkip: (segment) => record("skipped", segment),
  };
  try {
    for (const { packet, segment } of new generated.FrameReader(chunks(request), options)) {
      writer.write(packet);
      record("frame", segment);
    }
    events.push("end");
  } catch (error) {
    if (!(error instanceof generated.PacketError)) throw error;
    events.push(error.code === "truncated" ? `truncated:${error.offset}` : `error:${error.code}`);
  }
  return `stream ${hex(Buffer.concat(written)) || "-"} ${events.join(" ")}`;
}

function answer(request) {
  if (request.verb === "stream") return stream(request);
  let stage = "read";
  try {
    const packet = read(request);
    if (request.verb === "validate") return ["violations", ...packet.validate().map(describe)].join(" ");
    stage = "write";
    return `ok ${hex(write(packet, request.output))}`;
  } catch (error) {
    if (!(error instanceof generated.PacketError)) throw error;
    return `error ${stage} ${describe(error)}`;
  }
}

for await (const line of createInterface(process.stdin)) console.log(answer(parse(line)));
