import { featuresOf, type GeneratedFile } from "@packetsmith/core";
import { parameters } from "./calls.js";
import { type Context, Module } from "./context.js";
import { morph } from "./morph.js";
import { discriminantOf } from "./names.js";

/** Readers that return whichever packet arrived. */
export function dispatchFile(context: Context): GeneratedFile {
  const { schema } = context;
  const module = new Module(context, "dispatch");
  const features = featuresOf(schema);
  const packets = schema.packets.filter(({ formats }) => formats.size > 0);
  const type = (name: string) => module.runtime(name);
  const reader = (name: string, parse: string, docs: string, inputs: Record<string, string>) => {
    const all = parameters({ ...inputs, "options?": type("ReadOptions") });
    const statements = `return ${module.runtime(parse)}(ALL_PACKETS, ${all.map((each) => each.name).join(", ")});`;
    module.declare({
      kind: morph().StructureKind.Function,
      docs: [docs],
      isExported: true,
      name,
      parameters: all,
      returnType: "AnyPacket",
      statements,
    });
  };

  module.line(`/** Any packet of the schema. Switch on its \`${discriminantOf(schema)}\` to tell which. */`);
  module.block(
    "export type AnyPacket =",
    () => module.line(`${packets.map((packet) => `| ${module.declared(packet)}`).join("\n")};`),
    "",
  );
  module
    .blank()
    .block(
      `const ALL_PACKETS = /* @__PURE__ */ new ${module.runtime("Registry")}<AnyPacket>(`,
      () => module.lines(packets.map((packet) => `${module.companion("codecOf", packet)},`)),
      ");",
    );

  const bytes = "Uint8Array";
  if (features.has("json")) {
    reader("decodeJson", "parseJson", "Reads the packet that the type field names.", { json: `string | ${bytes}` });
  }
  if (features.has("msgpack")) {
    reader("decodeMsgPack", "parseMsgPack", "Reads the packet that the type field names.", { bytes });
  }
  if (features.has("json") || features.has("msgpack")) {
    reader("deserializePacket", "parseObject", "Reads what `JSON.parse` or a MessagePack library returned.", {
      data: "unknown",
    });
  }
  if (features.has("binary")) {
    reader("decodeBinary", "parseBinary", "Reads the packet that the header's id names.", {
      bytes,
      "checksum?": type("Checksum"),
    });
  }
  if (features.has("frames")) {
    reader("decodeFrame", "parseFrame", "Reads input that is exactly one frame.", {
      bytes,
      "verify?": type("VerifyMode"),
    });
    printStreams(module);
  }
  return module.toFile();
}

function printStreams(module: Module): void {
  const stream = (name: string, docs: string, inputs: Record<string, string>) => {
    const all = parameters({ ...inputs, "options?": module.runtime("StreamOptions") });
    const ctors = [{ parameters: all, statements: `super(ALL_PACKETS, ${all.map((each) => each.name).join(", ")});` }];
    module.declare({
      kind: morph().StructureKind.Class,
      docs: [docs],
      isExported: true,
      name,
      extends: `${module.runtime(`Base${name}`)}<AnyPacket>`,
      ctors,
    });
  };
  stream(
    "FrameReader",
    "Reads frames from a stream. Use `for await`, or plain `for` if the source is not asynchronous.",
    { input: module.runtime("ByteSource") },
  );
  stream("FrameDecoder", "Finds frames in chunks that are pushed to it, and does no I/O.", {});
  const segmentBytes = `${module.runtime("readSegment")}(input, segment, options?.limits)`;
  module.declare({
    kind: morph().StructureKind.Function,
    docs: ["Reads the one frame at a segment."],
    isExported: true,
    isAsync: true,
    name: "readFrameAt",
    parameters: parameters({
      input: module.runtime("RandomAccess"),
      segment: module.runtime("Segment"),
      "verify?": module.runtime("VerifyMode"),
      "options?": module.runtime("ReadOptions"),
    }),
    returnType: "Promise<AnyPacket>",
    statements: `return decodeFrame(await ${segmentBytes}, verify, options);`,
  });
}
