// packetsmith:file json msgpack
import type { ReadOptions, Source } from "./codec.js";
import { fail, wrongType } from "./error.js";
// packetsmith:if json
import { parseJson } from "./json.js";
// packetsmith:end
// packetsmith:if msgpack
import { parseMsgPack } from "./msgpack.js";
import { writeAny } from "./msgpack_any.js";
import { MsgPackWriter } from "./msgpack_writer.js";
// packetsmith:end
import { DEFAULT_LIMITS } from "./settings.js";
import { isRecord } from "./values.js";

/**
 * Reads what `JSON.parse` or a MessagePack library returned. Spelling it out again costs time, but holds it to exactly
 * the same rules as the bytes that it came from.
 */
export function parseObject<Packet>(source: Source<Packet>, data: unknown, options?: ReadOptions): Packet {
  const { maxDepth } = options?.limits ?? DEFAULT_LIMITS;
  if (!isRecord(data)) wrongType("a plain object", data);
  const plain = { onlyJson: true };
  const copy = simplify(data, maxDepth, plain);
  // packetsmith:if json
  if (plain.onlyJson) return parseJson(source, spell(copy), options);
  // packetsmith:end
  let parse = (): Packet => wrongType("values that JSON can hold", data);
  // packetsmith:if msgpack
  parse = () => {
    const writer = new MsgPackWriter().begin();
    writer.limits = {
      ...DEFAULT_LIMITS,
      maxDepth,
      maxListSize: Infinity,
      maxMapSize: Infinity,
      maxStringLength: Infinity,
      maxBytesLength: Infinity,
    };
    writeAny(writer, copy, true);
    return parseMsgPack(source, writer.finish(undefined), options);
  };
  // packetsmith:end
  return parse();
}

/** Drops undefined properties, spells dates, and notes whether anything is left that JSON lacks. */
function simplify(value: unknown, levels: number, plain: { onlyJson: boolean }): unknown {
  if (value instanceof Date) return value.toJSON() ?? wrongType("a valid Date", value);
  if (Array.isArray(value) || isRecord(value)) {
    if (levels === 0) fail("limit", "fewer levels", "more");
    const inner = (item: unknown) => simplify(item, levels - 1, plain);
    if (Array.isArray(value)) return Array.from(value, inner);
    return Object.fromEntries(
      Object.entries(value).flatMap(([key, item]) => (item === undefined ? [] : [[key, inner(item)]])),
    );
  }
  plain.onlyJson &&=
    value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
  return value;
}

// packetsmith:if json
/** As `JSON.stringify`, but it keeps the sign of zero. */
function spell(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(spell)}]`;
  if (isRecord(value))
    return `{${Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}:${spell(item)}`)}}`;
  return Object.is(value, -0) ? "-0" : JSON.stringify(value);
}
// packetsmith:end
