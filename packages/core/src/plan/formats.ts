import {
  FORMATS,
  type Format,
  KEYED_FORMATS,
  type KeyedFormat,
  LAYOUTS,
  type Layout,
  STATIC_LAYOUTS,
  type StaticLayout,
} from "../ir/formats.js";
import type { Packet, Schema, Union } from "../ir/schema.js";
import { featuresOf } from "./features.js";

// Which formats get calls and code. Every list is in the order of FORMATS.

/** The formats that at least one packet has on. */
export function formatsOf(schema: Schema): Format[] {
  return FORMATS.filter((format) => featuresOf(schema).has(format));
}

/** The binary layouts in which a packet travels alone. */
export function layoutsOf(packet: Packet): Layout[] {
  return LAYOUTS.filter((layout) => packet.formats.has(layout));
}

export function staticLayoutsOf(packet: Packet): StaticLayout[] {
  return STATIC_LAYOUTS.filter((layout) => packet.formats.has(layout));
}

/** The formats in which a packet travels alone. */
export function ownFormatsOf(packet: Packet): Format[] {
  return FORMATS.filter((format) => packet.formats.has(format));
}

/** Those of MessagePack and JSON that a packet needs code for. */
export function keyedCodecsOf(packet: Packet): KeyedFormat[] {
  return KEYED_FORMATS.filter((format) => packet.codecs.has(format));
}

/** Whether a union gets code for a format, which it does if all its members do. */
export function unionHasCodec(union: Union, format: Format): boolean {
  return union.members.every(({ codecs }) => codecs.has(format));
}
