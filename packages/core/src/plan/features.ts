import { FORMATS, type Format, isLayout, isStaticLayout, LAYOUTS, type Layout } from "../ir/formats.js";
import type { Packet, Schema } from "../ir/schema.js";
import type { TypeKind } from "../ir/types.js";
import { typesOf } from "./graph.js";
import { memoize } from "./memoize.js";

/** Something that a schema uses, and so a reason to ship a part of a runtime. */
export type Feature =
  | Format
  | TypeKind
  /** Any static layout. */
  | "static"
  /** Any of the four binary layouts. */
  | "binary"
  /** MessagePack itself, or `any` values inside `tlv`, which are stored as MessagePack. */
  | "msgpack_values"
  | "frames"
  | "checksums"
  | "patterns"
  | "security_utils";

export const featuresOf: (schema: Schema) => ReadonlySet<Feature> = memoize((schema: Schema) => {
  const features = new Set<Feature>();
  for (const packet of schema.packets) {
    const kinds = typesOf(packet).map((type) => type.kind);
    for (const kind of kinds) features.add(kind);
    for (const format of packet.codecs) {
      features.add(format);
      if (isStaticLayout(format)) features.add("static");
      if (isLayout(format)) features.add("binary").add("checksums");
      if (format === "msgpack" || (format === "tlv" && kinds.includes("any"))) features.add("msgpack_values");
    }
    if (packet.frames) features.add("frames").add("checksums");
  }
  if (schema.patterns.length > 0) features.add("patterns");
  if (schema.securityUtils) features.add("security_utils");
  return features;
});

/** The formats that at least one packet has on. */
export function formatsOf(schema: Schema): Format[] {
  return FORMATS.filter((format) => featuresOf(schema).has(format));
}

/** The binary layouts in which a packet travels alone. */
export function layoutsOf(packet: Packet): Layout[] {
  return LAYOUTS.filter((layout) => packet.formats.has(layout));
}
