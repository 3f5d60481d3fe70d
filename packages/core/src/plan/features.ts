import { type Format, isLayout, isStaticLayout } from "../ir/formats.js";
import type { Schema } from "../ir/schema.js";
import { isTemporal, type TypeKind } from "../ir/types.js";
import { declarationsOf, typesOf } from "./graph.js";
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
  /** An `any` in a packet that has code for `tlv`. */
  | "tlv_any"
  /** A datetime, a datetime_offset or a time. */
  | "times"
  | "frames"
  | "checksums"
  | "patterns"
  | "security_utils";

export const featuresOf: (schema: Schema) => ReadonlySet<Feature> = memoize((schema: Schema) => {
  const features = new Set<Feature>();
  for (const packet of schema.packets) {
    const kinds = typesOf(packet).map((type) => type.kind);
    for (const kind of kinds) features.add(kind);
    if (typesOf(packet).some(isTemporal)) features.add("times");
    if (packet.codecs.has("tlv") && kinds.includes("any")) features.add("tlv_any").add("msgpack_values");
    for (const format of packet.codecs) {
      features.add(format);
      if (isStaticLayout(format)) features.add("static");
      if (isLayout(format)) features.add("binary").add("checksums");
      if (format === "msgpack") features.add("msgpack_values");
    }
    if (packet.frames) features.add("frames").add("checksums");
  }
  if (schema.patterns.length > 0) features.add("patterns");
  if (schema.securityUtils) features.add("security_utils");
  return features;
});

/** Whether a declaration or a field is deprecated, so that generated code must be excused for using it. */
export function hasDeprecations(schema: Schema): boolean {
  const fields = schema.packets.flatMap((packet) => packet.fields);
  return [...declarationsOf(schema), ...fields].some(({ deprecated }) => deprecated);
}
