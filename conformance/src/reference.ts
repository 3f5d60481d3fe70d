import {
  concatBytes,
  decode,
  decodeFrame,
  encode,
  encodeFrame,
  FrameDecoder,
  isLayout,
  PacketError,
  type PacketValue,
  type Schema,
  type StreamEvent,
  strictLimits,
  validate,
} from "@packetsmith/core";
import type { Encoding, Refusal, Reply, Request } from "./protocol.js";

/** What core's codec answers to a request, and so what every testee must. */
export function referenceReply(schema: Schema, request: Request): Reply {
  if (request.verb === "stream") return relayStream(schema, request);
  let stage = "read";
  try {
    const value = read(schema, request);
    if (request.verb === "validate") return { kind: "violations", violations: validate(value).map(refusalOf) };
    stage = "write";
    return { kind: "ok", bytes: write(schema, value, request.output) };
  } catch (thrown) {
    if (!(thrown instanceof PacketError)) throw thrown;
    return { kind: "error", stage, ...refusalOf(thrown) };
  }
}

const refusalOf = ({ code, path, rule }: PacketError): Refusal => ({ code, path, rule });

function readOptions(schema: Schema, { packet, input, verify, strict }: Request) {
  return { packet, verify, unchecked: input.unchecked, limits: strict ? strictLimits(schema.limits) : undefined };
}

export function read(schema: Schema, request: Request): PacketValue {
  const { input, bytes } = request;
  const options = readOptions(schema, request);
  if (input.frame) return decodeFrame(schema, bytes, options);
  return decode(schema, bytes, isLayout(input.format) ? "binary" : input.format, {
    ...options,
    checksum: input.checksum,
  });
}

export function write(
  schema: Schema,
  value: PacketValue,
  { format, checksum, frame, unchecked }: Encoding,
): Uint8Array {
  return (frame ? encodeFrame : encode)(schema, value, format, { checksum, unchecked });
}

function relayStream(schema: Schema, request: Request): Reply {
  const { bytes, chunkSize = bytes.length, skipDamage, output } = request;
  const decoder = new FrameDecoder(schema, { ...readOptions(schema, request), skipDamage });
  const written: Uint8Array[] = [];
  const events: string[] = [];
  const record = (found: Iterable<StreamEvent>) => {
    for (const event of found) {
      if (event.kind === "frame") written.push(write(schema, event.value, output));
      events.push(`${event.kind}:${event.segment.offset}:${event.segment.size}`);
    }
  };
  try {
    for (let at = 0; at < bytes.length; at += chunkSize) record(decoder.push(bytes.subarray(at, at + chunkSize)));
    record(decoder.finish());
    events.push("end");
  } catch (thrown) {
    if (!(thrown instanceof PacketError)) throw thrown;
    events.push(thrown.code === "truncated" ? `truncated:${thrown.offset}` : `error:${thrown.code}`);
  }
  return { kind: "stream", bytes: concatBytes(written), events };
}

/** Gives nothing where the codec refuses. */
export function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof PacketError) return undefined;
    throw thrown;
  }
}
