import {
  type Diagnostic,
  descendantsOf,
  FORMATS,
  type Format,
  featuresOf,
  fitsStaticLayout,
  isRecursive,
  LAYOUTS,
  layoutsOf,
  type Packet,
  type Schema,
  staticObstacle,
  typesOf,
  warning,
} from "@packetsmith/core";
import type { Options } from "./options.js";

/** The part of a schema that a profile generates. */
export interface Profile {
  readonly embedded: boolean;
  readonly packets: readonly Packet[];
  /** The formats in which a packet travels alone. */
  formats(packet: Packet): Format[];
  /** The formats that a packet needs code for. */
  codecs(packet: Packet): Format[];
  /** What selects the parts of the runtime. */
  readonly features: ReadonlySet<string>;
}

export function profileOf(schema: Schema, options: Options): Profile {
  const embedded = options.profile === "embedded";
  const available: readonly Format[] = embedded ? LAYOUTS : FORMATS;
  const packets = embedded ? schema.packets.filter(fitsStaticLayout) : schema.packets;

  const features = new Set<string>([...featuresOf({ ...schema, packets }), options.profile]);
  const some = (...names: string[]) => names.some((name) => features.has(name));
  if (embedded) {
    const lacking = ["json", "msgpack", "msgpack_values", ...(some("binary") ? [] : ["frames", "checksums"])];
    for (const feature of lacking) features.delete(feature);
  }
  const derived = {
    paths: !embedded || options.error_path_size > 0,
    keyed: some("json", "msgpack_values"),
    recursion: packets.some(isRecursive),
  };
  for (const [feature, used] of Object.entries(derived)) if (used) features.add(feature);

  return {
    embedded,
    packets,
    formats: (packet) => available.filter((format) => packet.formats.has(format)),
    codecs: (packet) => available.filter((format) => packet.codecs.has(format)),
    features,
  };
}

/** Says which packets the embedded profile leaves out, or cannot read and write. */
export function warnOfEmbeddedGaps({ packets }: Schema): Diagnostic[] {
  return packets.flatMap((packet) => {
    if (!fitsStaticLayout(packet)) {
      const message = `the embedded C++ profile leaves out ${packet.path}, because ${findObstacle(packet)}`;
      return warning(
        "embedded-unbounded",
        packet.location,
        message,
        "give it a fixed size, or use the standard profile",
      );
    }
    if (layoutsOf(packet).length > 0 || LAYOUTS.some((layout) => packet.codecs.has(layout))) return [];
    const message = `the embedded C++ profile cannot read or write ${packet.path}, which has no binary layout on`;
    return warning("embedded-no-layout", packet.location, message, 'turn on "tlv" or "packed" under "serialization"');
  });
}

function findObstacle(root: Packet): string {
  const reasons = { any: "holds an any", union: "holds a union", capacity: "has a value with no capacity or max" };
  for (const packet of [root, ...descendantsOf(root)]) {
    const obstacle = typesOf(packet).map(staticObstacle).find(Boolean);
    if (obstacle) return `${packet.name} ${reasons[obstacle]}`;
  }
  return "it is recursive";
}
