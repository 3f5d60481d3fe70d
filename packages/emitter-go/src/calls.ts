import { type KeyedFormat, layoutsOf, type Packet } from "@packetsmith/core";
import { FORMAT_NAMES, type GoFile } from "./context.js";

// The public calls of a packet, for the formats that it has on.

export function printCalls(out: GoFile, packet: Packet): void {
  if (packet.formats.has("json")) printKeyedCalls(out, packet, "json");
  if (packet.formats.has("msgpack")) printKeyedCalls(out, packet, "msgpack");
  if (packet.formats.has("json")) printMarshalers(out, packet);
  if (layoutsOf(packet).length > 0) printEnvelopeCalls(out, packet, BINARY);
  if (packet.frames) printEnvelopeCalls(out, packet, FRAME);
}

const RETURNS_BYTES = "([]byte, error)";
const APPEND_FAILURE = "After a failure it returns dst.";

function printKeyedCalls(out: GoFile, packet: Packet, format: KeyedFormat): void {
  const name = out.type(packet);
  const word = FORMAT_NAMES[format];
  const spelled = format === "json" ? "JSON" : "MessagePack";
  const from = out.names.companion(packet, `From${word}`);
  out.func(
    `(p *${name}) To${word}() ${RETURNS_BYTES}`,
    `return p.encode(nil, keyedEncoding(Format${word}, nil))`,
    `To${word} validates the packet and returns it as ${spelled}.`,
  );
  out.func(
    `(p *${name}) Append${word}(dst []byte, opts ...Option) ${RETURNS_BYTES}`,
    `return p.encode(dst, keyedEncoding(Format${word}, opts))`,
    `Append${word} is like To${word}, but takes options and appends to dst. ${APPEND_FAILURE}`,
  );
  out.func(
    `${from}(data []byte, opts ...Option) (*${name}, error)`,
    `return fromKeyed(new(${name}), data, Format${word}, opts)`,
    `${from} reads the packet from ${spelled} and validates it.`,
  );
}

function printMarshalers(out: GoFile, packet: Packet): void {
  const name = out.type(packet);
  out.func(
    `(p ${name}) MarshalJSON() ${RETURNS_BYTES}`,
    "return p.ToJSON()",
    "MarshalJSON makes encoding/json write the packet with ToJSON.",
  );
  const from = out.names.companion(packet, "FromJSON");
  out.func(
    `(p *${name}) UnmarshalJSON(data []byte) error`,
    `return unmarshalJSON(p, data, ${from})`,
    `UnmarshalJSON makes encoding/json read the packet with [${from}].`,
  );
}

/** The two families of calls that take their format as an argument. */
const BINARY = { word: "Binary", parameter: "layout", noun: "a binary layout" };
const FRAME = { word: "Frame", parameter: "format", noun: "a frame" };

function printEnvelopeCalls(out: GoFile, packet: Packet, { word, parameter, noun }: typeof BINARY): void {
  const name = out.type(packet);
  const from = out.names.companion(packet, `From${word}`);
  const checksum = word === "Binary" ? packet.binaryChecksum : packet.frameChecksum;
  const rest = `${parameter} Format, opts ...Option`;
  out.func(
    `(p *${name}) To${word}(${rest}) ${RETURNS_BYTES}`,
    `return p.Append${word}(nil, ${parameter}, opts...)`,
    `To${word} validates the packet and returns it in ${noun}. The checksum defaults to ${checksum}.`,
  );
  out.func(
    `(p *${name}) Append${word}(dst []byte, ${rest}) ${RETURNS_BYTES}`,
    `return p.encode(dst, ${word.toLowerCase()}Encoding(&infoOf${name}, ${parameter}, opts))`,
    `Append${word} is like To${word}, but appends to dst. ${APPEND_FAILURE}`,
  );
  out.func(
    `${from}(data []byte, opts ...Option) (*${name}, error)`,
    `return from${word}(new(${name}), data, opts)`,
    `${from} reads the packet from ${noun} and validates it.`,
  );
}
