import { descendantsOf, type Feature, featuresOf, type GeneratedFile } from "@packetsmith/core";
import { type Context, Module } from "./context.js";
import { declareAlias } from "./types.js";

interface Decoder {
  readonly name: string;
  readonly needs: readonly Feature[];
  readonly summary: string;
  /** Those before the keyword-only options. */
  readonly parameters: readonly string[];
  /** The runtime function that does the work. It takes the packets, and then every parameter. */
  readonly runs: string;
}

const DECODERS: readonly Decoder[] = [
  {
    name: "decode_json",
    needs: ["json"],
    summary: "Reads whichever packet the JSON holds.",
    parameters: ["data: str | rt.Buffer"],
    runs: "JSON.dispatch",
  },
  {
    name: "decode_msgpack",
    needs: ["msgpack"],
    summary: "Reads whichever packet the MessagePack holds.",
    parameters: ["data: rt.Buffer"],
    runs: "MSGPACK.dispatch",
  },
  {
    name: "deserialize_packet",
    needs: ["json", "msgpack"],
    summary: "Reads whichever packet a dict holds, as a JSON or MessagePack library has parsed it.",
    parameters: ["data: object"],
    runs: "read_dict",
  },
  {
    name: "decode_binary",
    needs: ["binary"],
    summary: "Reads whichever packet and layout the header names.",
    parameters: ["data: rt.Buffer", 'checksum: rt.Checksum = "none"'],
    runs: "read_binary",
  },
  {
    name: "decode_frame",
    needs: ["frames"],
    summary: "Reads exactly one frame, of whichever packet and format.",
    parameters: ["data: rt.Buffer", 'verify: rt.Verify = "auto"'],
    runs: "read_frame",
  },
];

const OPTIONS = ["unchecked: bool = False", "limits: rt.SecurityLimits = rt.DEFAULT_LIMITS"];

const FRAME_READERS = {
  FrameDecoder: "Finds frames in the chunks that it is fed, for any transport.",
  FrameReader: "Reads frames from a binary file.",
  AsyncFrameReader: "Reads frames from an ``asyncio.StreamReader``.",
};

export function decodersOf({ schema }: Context): Decoder[] {
  return DECODERS.filter(({ needs }) => needs.some((feature) => featuresOf(schema).has(feature)));
}

export function frameReadersOf({ schema }: Context): [string, string][] {
  return featuresOf(schema).has("frames") ? Object.entries(FRAME_READERS) : [];
}

/** A packet after those inside it, since imports that nest a few hundred deep exhaust Python's stack. */
export function importRanks({ schema, names }: Context): Map<string, number> {
  return new Map([
    ...schema.packets.map((packet) => [names.file(packet), descendantsOf(packet).size] as const),
    ...schema.unions.map((union) => [names.file(union), schema.packets.length] as const),
  ]);
}

export function dispatchFile(context: Context): GeneratedFile {
  const { packets } = context.schema;
  const module = new Module(context, "dispatch", "Reads whichever packet arrives.");
  declareAlias(module, "AnyPacket", packets);
  module.line('"""Any packet of the schema. A ``match`` on it can be checked for exhaustiveness."""').blank();
  const classes = packets.map((packet) => module.declared(packet));
  module.line(`_PACKETS: ${module.runtime("Choice")}[AnyPacket] = ${module.bracket("rt.Choice([", classes, "])")}`);

  for (const { name, summary, parameters, runs } of decodersOf(context)) {
    const passed = [...parameters, ...OPTIONS].map((parameter) => parameter.replace(/:.*/, ""));
    module.gap().block(module.bracket(`def ${name}(`, [...parameters, "*", ...OPTIONS], ") -> AnyPacket:"), () => {
      module.line(`"""${summary}"""`, `return ${module.call(runs, "_PACKETS", ...passed)}`);
    });
  }
  for (const [name, summary] of frameReadersOf(context)) {
    module.gap().block(`class ${name}(${module.runtime(name)}[AnyPacket]):`, () => {
      module.line(`"""${summary}"""`, "", "_choice = _PACKETS");
    });
  }
  return module.toFile(importRanks(context));
}
