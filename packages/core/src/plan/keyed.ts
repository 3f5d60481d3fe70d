import { Encoder } from "@msgpack/msgpack";
import type { KeyedFormat } from "../ir/formats.js";
import type { Field, Packet, Schema } from "../ir/schema.js";
import { concatBytes, msgpackHeader, utf8 } from "./bytes.js";
import { memoize, memoizeVariants } from "./memoize.js";

/**
 * The constant bytes of a packet in JSON or MessagePack. To write one: the map header if it is not in the opening,
 * an opening, each set field's `prefix` and value, and in JSON a closing brace.
 */
export interface KeyedPlan {
  /** Starts a packet that stands alone or in a union: it has the type field. */
  readonly taggedOpening: Uint8Array;
  /** Starts a nested packet. */
  readonly bareOpening: Uint8Array;
  /** The type field's key and value alone, which a reader's fast path expects first. */
  readonly typeEntry: Uint8Array;
  /**
   * In MessagePack, optional fields make the header vary. The openings then leave it out, and it counts the
   * `fixed` fields, the `optional` ones that are set, and the type field if there is one.
   */
  readonly varyingHeader?: { readonly fixed: number; readonly optional: readonly Field[] };
  readonly fields: readonly KeyedField[];
}

export interface KeyedField {
  readonly field: Field;
  /** The key as writers spell it, in JSON with its colon. A reader's fast path expects it next. */
  readonly key: Uint8Array;
  /** What goes before the value: the key with any comma, or nothing when the openings end with it. */
  readonly prefix: Uint8Array;
  /** JSON: no earlier field is certain, so write a comma before the prefix unless nothing follows the brace yet. */
  readonly commaVaries: boolean;
}

const NOTHING = new Uint8Array();
const COMMA = utf8(",");
const msgpack = new Encoder();

/** A constant string as the format writes it: an enum member's name, say. */
export function encodeText(format: KeyedFormat, text: string): Uint8Array {
  return format === "json" ? utf8(JSON.stringify(text)) : msgpack.encode(text);
}

const plannerOf = memoize((schema: Schema) =>
  memoizeVariants((packet: Packet, format: KeyedFormat) => makePlan(schema, packet, format)),
);

export function planKeyed(schema: Schema, packet: Packet, format: KeyedFormat): KeyedPlan {
  return plannerOf(schema)(packet, format);
}

function makePlan(schema: Schema, packet: Packet, format: KeyedFormat): KeyedPlan {
  const json = format === "json";
  const encodeKey = (name: string) => concatBytes([encodeText(format, name), json ? utf8(":") : NOTHING]);
  const comma = json ? COMMA : NOTHING;
  const optional = packet.fields.filter((field) => field.presence === "optional");
  const firstCertain = packet.fields.findIndex((field) => field.presence !== "optional");

  const fields = packet.fields.map((field, index): KeyedField => {
    const key = encodeKey(field.name);
    if (index === 0 && firstCertain === 0) return { field, key, prefix: NOTHING, commaVaries: false };
    const commaVaries = json && (firstCertain < 0 || index <= firstCertain);
    return { field, key, prefix: commaVaries ? key : concatBytes([comma, key]), commaVaries };
  });

  const varies = !json && optional.length > 0;
  const header = (count: number) => (json ? utf8("{") : varies ? NOTHING : msgpackHeader("map", count));
  const fusedKey = firstCertain === 0 ? fields[0]?.key : undefined;
  const typeEntry = concatBytes([encodeKey(schema.typeField), encodeText(format, packet.path)]);
  return {
    taggedOpening: concatBytes([header(fields.length + 1), typeEntry, ...(fusedKey ? [comma, fusedKey] : [])]),
    bareOpening: concatBytes([header(fields.length), fusedKey ?? NOTHING]),
    typeEntry,
    varyingHeader: varies ? { fixed: fields.length - optional.length, optional } : undefined,
    fields,
  };
}
