import { type CodeWriter, featuresOf, layoutsOf, type Packet, type Schema } from "@packetsmith/core";
import { writeList } from "./layout.js";

// The public calls. Each hands its arguments on to the runtime.

/** The named parameters that calls share. */
const OPTIONS = {
  offset: "int offset = 0",
  checksum: "rt.Checksum? checksum",
  verify: "rt.VerifyMode? verify",
  unchecked: "bool unchecked = false",
  limits: "SecurityLimits? limits",
};

export interface Call {
  /** What follows `to`, `from` or `decode` in its name. */
  readonly suffix: string;
  /** What it writes or reads, for doc comments. */
  readonly subject: string;
  isOn(packet: Packet): boolean;
  readonly write: Signature & { readonly returns: string };
  readonly read: Signature;
}

interface Signature {
  readonly parameters: readonly string[];
  readonly options: readonly (keyof typeof OPTIONS)[];
  /** The runtime's function, and its arguments after the codec and the packet. */
  readonly target: string;
  readonly args: readonly string[];
}

const BYTES = "Uint8List bytes";
const FORMAT = "rt.PacketFormat format";
const READING = ["unchecked", "limits"] as const;

export const JSON_CALL: Call = {
  suffix: "Json",
  subject: "JSON",
  isOn: (packet) => packet.formats.has("json"),
  write: { returns: "String", parameters: [], options: ["unchecked"], target: "encodeJsonText", args: [] },
  read: {
    parameters: ["String json"],
    options: READING,
    target: "decode",
    args: ["rt.jsonBytes(json)", "rt.PacketFormat.json"],
  },
};

export const MSGPACK_CALL: Call = {
  suffix: "MsgPack",
  subject: "MessagePack",
  isOn: (packet) => packet.formats.has("msgpack"),
  write: {
    returns: "Uint8List",
    parameters: [],
    options: ["unchecked"],
    target: "encode",
    args: ["rt.PacketFormat.msgpack"],
  },
  read: { parameters: [BYTES], options: READING, target: "decode", args: ["bytes", "rt.PacketFormat.msgpack"] },
};

export const BINARY_CALL: Call = {
  suffix: "Binary",
  subject: "a binary layout",
  isOn: (packet) => layoutsOf(packet).length > 0,
  write: {
    returns: "Uint8List",
    parameters: ["rt.BinaryLayout layout"],
    options: ["checksum", "unchecked"],
    target: "encode",
    args: ["layout.format"],
  },
  read: { parameters: [BYTES], options: ["checksum", ...READING], target: "decodeBinary", args: ["bytes"] },
};

export const FRAME_CALL: Call = {
  suffix: "Frame",
  subject: "one frame",
  isOn: (packet) => packet.frames,
  write: {
    returns: "Uint8List",
    parameters: [FORMAT],
    options: ["checksum", "unchecked"],
    target: "encodeFrame",
    args: ["format"],
  },
  read: { parameters: [BYTES], options: ["verify", ...READING], target: "decodeFrame", args: ["bytes"] },
};

const checksumOption = (schema: Schema) => (featuresOf(schema).has("binary") ? (["checksum"] as const) : []);

/** Every packet has this one, and refuses a format that is off when it is called. */
function bytesCall(schema: Schema): Call {
  const checksum = checksumOption(schema);
  return {
    suffix: "Bytes",
    subject: "any [format] that is on",
    isOn: () => true,
    write: {
      returns: "Uint8List",
      parameters: [FORMAT],
      options: [...checksum, "unchecked"],
      target: "encode",
      args: ["format"],
    },
    read: {
      parameters: [BYTES, FORMAT],
      options: [...checksum, ...READING],
      target: "decode",
      args: ["bytes", "format"],
    },
  };
}

/** A call that at least one packet has. If it is `shared` by all, the base class declares its write. */
export interface UsedCall {
  readonly call: Call;
  readonly shared: boolean;
}

export function callsOf(schema: Schema): UsedCall[] {
  const { packets } = schema;
  return [JSON_CALL, MSGPACK_CALL, BINARY_CALL, FRAME_CALL, bytesCall(schema)]
    .filter((call) => packets.some(call.isOn))
    .map((call) => ({ call, shared: packets.every(call.isOn) }));
}

export function printWrite(out: CodeWriter, call: Call): void {
  out.blank().line(`/// Writes this packet as ${call.subject}.`);
  printForwarder(out, `${call.write.returns} to${call.suffix}`, call.write, ["_packetCodec", "this"]);
  if (call !== JSON_CALL) return;
  out.blank().line("/// The result of [toJson] as a map.");
  out.line("Map<String, dynamic> serialize() => rt.jsonToMap(toJson());");
}

export function printWriteTo(out: CodeWriter, schema: Schema): void {
  out.blank().line("/// Writes this packet into [buffer] at [offset], and returns its size.", "///");
  out.line("/// A failure leaves [buffer] as it was. Too little room is a `limit` fault.");
  const signature: Signature = {
    parameters: ["Uint8List buffer", FORMAT],
    options: ["offset", ...checksumOption(schema), "unchecked"],
    target: "encodeInto",
    args: ["format", "buffer"],
  };
  printForwarder(out, "int writeTo", signature, ["_packetCodec", "this"]);
}

/** `head` is all that comes before the parameters, and `candidates` is the code for what the call may find. */
export function printRead(out: CodeWriter, call: Call, head: string, noun: string, candidates: string): void {
  out.blank().line(`/// Reads ${noun} from ${call.subject}.`);
  printForwarder(out, head, call.read, [candidates]);
}

function printForwarder(out: CodeWriter, head: string, signature: Signature, first: readonly string[]): void {
  const { parameters, options, target, args } = signature;
  const optional = options.map((option) => OPTIONS[option]);
  const line = `${head}(${[...parameters, `{${optional.join(", ")}}`].join(", ")}) =>`;
  if (line.length <= 78) {
    out.line(line);
  } else {
    const required = parameters.map((each, index) => `${each},${index === parameters.length - 1 ? " {" : ""}`);
    const lines = [...required, ...optional.map((each) => `${each},`)];
    out.block(`${head}(${parameters.length === 0 ? "{" : ""}`, () => out.lines(lines), "}) =>");
  }
  const passed = [...first, ...args, ...options.map((option) => `${option}: ${option}`)];
  out.indented(() => out.indented(() => writeList(out, `rt.${target}(`, passed, ");")));
}
