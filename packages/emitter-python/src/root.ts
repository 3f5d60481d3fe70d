import { declarationsOf, featuresOf, type GeneratedFile } from "@packetsmith/core";
import { type Context, Module, RUNTIME_PACKAGE, sortNames } from "./context.js";
import { decodersOf, frameReadersOf, importRanks } from "./dispatch.js";
import { quote } from "./literals.js";

const RUNTIME_EXPORTS = {
  always: ["DEFAULT_LIMITS", "STRICT_LIMITS", "DataPacket", "ErrorCode", "PacketError", "SecurityLimits"],
  binary: ["Layout"],
  checksums: ["Checksum", "ChecksumReader", "ChecksumWriter", "CountingReader", "CountingWriter", "compute_checksum"],
  frames: ["AsyncFrameWriter", "Format", "Frame", "FrameWriter", "Segment", "Verify"],
};

export function rootFile(context: Context): GeneratedFile {
  const { schema } = context;
  const module = new Module(context, "__init__", "The schema's packets, and all that reads and writes them.");
  const declared = new Set(declarationsOf(schema).map((each) => module.declared(each)));
  const dispatching = [
    "AnyPacket",
    ...decodersOf(context).map(({ name }) => name),
    ...frameReadersOf(context).map(([name]) => name),
  ];
  const features = new Set<string>(["always", ...featuresOf(schema)]);
  // The schema's names come first. What they hide is still in the runtime's package.
  const shared = Object.entries(RUNTIME_EXPORTS)
    .flatMap(([feature, exported]) => (features.has(feature) ? exported : []))
    .filter((name) => !declared.has(name));
  for (const name of dispatching) module.sibling("dispatch", name);
  for (const name of shared) module.sibling(RUNTIME_PACKAGE, name);
  const all = sortNames([...declared, ...dispatching, ...shared]);
  return module.line(module.bracket("__all__ = [", all.map(quote), "]")).toFile(importRanks(context));
}
