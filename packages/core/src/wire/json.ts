import { Buffer } from "node:buffer";
import type { Bounds } from "./bounds.js";
import { Cursor } from "./cursor.js";
import { decodeUtf8, formatFloat, parseInteger } from "./text.js";
import type { Node, Tree } from "./tree.js";

const SPACE = /[ \t\n\r]*/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const BYTE_ORDER_MARK = "\xef\xbb\xbf";

/** `JSON.parse` will not do: it rounds integers, drops repeated keys and keeps no offsets. */
export function parseJson(bytes: Uint8Array, bounds: Bounds): Node {
  const cursor = new Cursor(bytes);
  // One character for each byte, so that positions are byte offsets.
  const text = Buffer.from(bytes).toString("latin1");

  function match(pattern: RegExp): string {
    pattern.lastIndex = cursor.offset;
    const found = pattern.exec(text)?.[0] ?? "";
    cursor.offset += found.length;
    return found;
  }

  function accept(token: string): boolean {
    match(SPACE);
    const found = text.startsWith(token, cursor.offset);
    if (found) cursor.offset += token.length;
    return found;
  }

  function unexpected(expected: string): Error {
    const found = cursor.remaining === 0 ? "the end" : JSON.stringify(text.slice(cursor.offset, cursor.offset + 1));
    return cursor.malformed(`expected ${expected}, found ${found}`);
  }

  function sequence<Item>(close: string, item: () => Item): Item[] {
    const items: Item[] = [];
    if (accept(close)) return items;
    do items.push(item());
    while (accept(","));
    if (!accept(close)) throw unexpected(`"," or "${close}"`);
    return items;
  }

  function entry(depth: number): [Node, Node] {
    match(SPACE);
    if (text[cursor.offset] !== '"') throw unexpected("a key");
    const key = node(depth);
    if (!accept(":")) throw unexpected('":"');
    return [key, node(depth)];
  }

  function string(start: number): string {
    while (cursor.remaining > 0 && text[cursor.offset] !== '"') cursor.offset += text[cursor.offset] === "\\" ? 2 : 1;
    const value = parseStringLiteral(decodeUtf8(bytes.subarray(start, ++cursor.offset)));
    if (value?.isWellFormed()) return value;
    throw cursor.malformed("expected a closed string of valid Unicode, with valid escapes", start);
  }

  function tree(start: number, depth: number): Tree {
    const enter = () => bounds.enter(depth, { path: "", offset: start });
    if (accept('"')) return { kind: "string", value: string(start) };
    if (accept("{")) return { kind: "map", entries: sequence("}", entry.bind(undefined, enter())) };
    if (accept("[")) return { kind: "list", items: sequence("]", node.bind(undefined, enter())) };
    if (accept("null")) return { kind: "null" };
    if (accept("true")) return { kind: "bool", value: true };
    if (accept("false")) return { kind: "bool", value: false };
    const number = match(NUMBER);
    if (number === "") throw unexpected("a value");
    if (number !== "-0" && !/[.eE]/.test(number)) return { kind: "int", value: parseInteger(number) };
    return { kind: "float", value: Number(number), overflows: !Number.isFinite(Number(number)) };
  }

  function node(depth: number): Node {
    match(SPACE);
    const start = cursor.offset;
    return { ...tree(start, depth), start, end: cursor.offset };
  }

  if (text.startsWith(BYTE_ORDER_MARK)) cursor.take(BYTE_ORDER_MARK.length);
  const root = node(0);
  match(SPACE);
  cursor.expectEnd();
  return root;
}

function parseStringLiteral(literal: string | undefined): string | undefined {
  try {
    return JSON.parse(literal ?? "");
  } catch {
    return undefined;
  }
}

export function printJson(tree: Tree): string {
  switch (tree.kind) {
    case "null":
      return "null";
    case "bool":
    case "int":
      return String(tree.value);
    case "float":
      return formatFloat(tree.value, tree.bits ?? 64);
    case "string":
      return JSON.stringify(tree.value);
    case "list":
      return `[${tree.items.map(printJson).join(",")}]`;
    case "map":
      return `{${tree.entries.map(([key, value]) => `${printJson(key)}:${printJson(value)}`).join(",")}}`;
    default:
      throw new TypeError(`JSON has no ${tree.kind}`);
  }
}
