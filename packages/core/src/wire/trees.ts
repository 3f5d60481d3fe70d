import type { KeyedFormat } from "../ir/formats.js";
import { DEFAULT_LIMITS } from "../ir/limits.js";
import { utf8 } from "../plan/bytes.js";
import { Bounds } from "./bounds.js";
import { Cursor } from "./cursor.js";
import { parseJson, printJson } from "./json.js";
import { parseMsgPack, printMsgPack } from "./msgpack.js";
import type { Node, Tree } from "./tree.js";

/** Parses JSON or MessagePack without a schema. With `rawStrings`, a `str` that is not UTF-8 is read as bytes. */
export function parseTree(
  format: KeyedFormat,
  bytes: Uint8Array,
  bounds = new Bounds(DEFAULT_LIMITS, false),
  rawStrings = false,
): Node {
  return format === "json" ? parseJson(bytes, bounds) : parseMsgPack(new Cursor(bytes), bounds, 0, rawStrings);
}

export function printTree(format: KeyedFormat, tree: Tree): Uint8Array {
  return format === "json" ? utf8(printJson(tree)) : printMsgPack(tree);
}
