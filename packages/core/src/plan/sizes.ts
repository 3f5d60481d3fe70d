import type { Layout } from "../ir/formats.js";
import type { Packet } from "../ir/schema.js";
import { layoutsOf } from "./formats.js";
import { planStatic } from "./static.js";
import { planTlv } from "./tlv.js";

export interface SizeConstant {
  readonly layout: Layout;
  /** Such as `PACKED_SIZE` or `MAX_TLV_SIZE`. */
  readonly name: string;
  /** Without a checksum. Exact in a static layout, and in `tlv` the most that a valid packet takes. */
  readonly size: number;
}

/** The sizes that a packet publishes: one for each layout that it has on, unless nothing bounds it there. */
export function sizeConstantsOf(packet: Packet): SizeConstant[] {
  return layoutsOf(packet).flatMap((layout) => {
    const size = layout === "tlv" ? planTlv(packet).maxSize : planStatic(packet, layout).size;
    return size === undefined ? [] : { layout, name: sizeConstantName(layout), size };
  });
}

export function sizeConstantName(layout: Layout): string {
  return layout === "tlv" ? "MAX_TLV_SIZE" : `${layout.toUpperCase()}_SIZE`;
}
