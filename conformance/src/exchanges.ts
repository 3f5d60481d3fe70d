import { type Schema, utf8 } from "@packetsmith/core";
import { type Encoding, fromHex, type Refusal, type Request } from "./protocol.js";
import type { Case, Fault, Side } from "./suite.js";

export type Expectation =
  | { readonly kind: "ok"; readonly bytes: Uint8Array }
  /** Without a fault, any refusal will do. */
  | { readonly kind: "error"; readonly stage: string; readonly fault?: Fault }
  | { readonly kind: "violations"; readonly violations: readonly Refusal[] }
  | { readonly kind: "stream"; readonly bytes?: Uint8Array; readonly events: readonly string[] };

/** One request and what must come back. A case is one or more of these. */
export interface Exchange {
  /** Tells it from the case's other exchanges. */
  readonly label: string;
  readonly request: Request;
  readonly expected: Expectation;
}

const CHUNK_SIZES = [1, 7, 65_536];

const bytesOf = ({ text, hex = "" }: Side) => (text === undefined ? fromHex(hex) : utf8(text));

function encodingOf({ format, checksum, frame = false }: Side, unchecked: boolean): Encoding {
  return { format, frame, unchecked, checksum: checksum ?? (frame ? "crc32c" : "none") };
}

export function exchangesOf(schema: Schema, testCase: Case): Exchange[] {
  const { input, output, error, unchecked, violations, stream } = testCase;
  const request = (verb: Request["verb"], from: Side, to: Side): Request => ({
    verb,
    packet: schema.packets.find(({ path }) => path === testCase.packet),
    input: encodingOf(from, unchecked !== undefined || verb === "validate"),
    output: encodingOf(to, unchecked === "both"),
    verify: testCase.verify,
    strict: testCase.limits === "strict",
    bytes: bytesOf(from),
  });

  if (violations) {
    const expected: Expectation = { kind: "violations", violations: violations.map((each) => ({ rule: "", ...each })) };
    return [{ label: "", request: request("validate", input, input), expected }];
  }
  if (error || !output) {
    const onWrite = output ?? (unchecked === "read" ? { format: "json" } : undefined);
    const expected: Expectation = { kind: "error", stage: onWrite ? "write" : "read", fault: error };
    return [{ label: "", request: request("relay", input, onWrite ?? input), expected }];
  }
  if (stream) {
    const base = { ...request("stream", input, output), skipDamage: stream.skip_damage };
    const expected: Expectation = { kind: "stream", bytes: bytesOf(output), events: stream.events };
    const whole = CHUNK_SIZES.map((chunkSize) => ({
      label: `chunks of ${chunkSize}`,
      request: { ...base, chunkSize },
      expected,
    }));
    return [...whole, ...(testCase.sweep === "cuts" ? cuts(base, stream.events) : [])];
  }
  const relay = (label: string, from: Side, to: Side): Exchange => ({
    label,
    request: request("relay", from, to),
    expected: { kind: "ok", bytes: bytesOf(to) },
  });
  const forward = relay("", input, output);
  const backward = testCase.both_ways ? [relay("backwards", output, input)] : [];
  return [forward, ...backward, ...(testCase.sweep ? damaged(forward.request, testCase.sweep) : [])];
}

/** A stream cut at every offset gives the whole frames before the cut, and then says how it ended. */
function cuts(request: Request, events: readonly string[]): Exchange[] {
  const frames = events.filter((event) => event.startsWith("frame:"));
  const endOf = (event = "frame:0:0") =>
    event
      .split(":")
      .slice(1)
      .reduce((sum, part) => sum + Number(part), 0);
  return Array.from(request.bytes, (_, length) => {
    const whole = frames.filter((event) => endOf(event) <= length);
    const boundary = endOf(whole.at(-1));
    return {
      label: `cut at ${length}`,
      request: { ...request, chunkSize: 5, bytes: request.bytes.subarray(0, length) },
      expected: { kind: "stream", events: [...whole, boundary === length ? "end" : `truncated:${boundary}`] },
    };
  });
}

/** A packet is refused when it is cut anywhere, or when any one bit of a protected one is flipped. */
function damaged(request: Request, sweep: "cuts" | "flips"): Exchange[] {
  const { bytes } = request;
  const flip = (bit: number) => bytes.with(bit >> 3, (bytes[bit >> 3] ?? 0) ^ (1 << (bit & 7)));
  return Array.from({ length: bytes.length * (sweep === "flips" ? 8 : 1) }, (_, index) => ({
    label: sweep === "flips" ? `bit ${index} flipped` : `cut at ${index}`,
    request: { ...request, bytes: sweep === "flips" ? flip(index) : bytes.subarray(0, index) },
    expected: { kind: "error", stage: "read" },
  }));
}
