import { bigEndian, concatBytes, msgpackHeader, utf8 } from "../plan/bytes.js";
import type { Bounds } from "./bounds.js";
import type { Cursor } from "./cursor.js";
import { floatFromBits, floatToBits } from "./floats.js";
import { decodeUtf8 } from "./text.js";
import type { Node, Tree } from "./tree.js";

/** Reads the one value that fills `cursor`. With `rawStrings`, a `str` that is not UTF-8 is read as bytes. */
export function parseMsgPack(cursor: Cursor, bounds: Bounds, outerDepth = 0, rawStrings = false): Node {
  const length = (size: number) => Number(cursor.bigEndian(size));

  function string(size: number): Tree {
    const bytes = cursor.take(size);
    const value = decodeUtf8(bytes);
    if (value !== undefined) return { kind: "string", value };
    if (rawStrings) return { kind: "bytes", value: bytes.slice() };
    throw cursor.malformed("expected valid UTF-8", cursor.offset - size);
  }

  function extension(size: number): Tree {
    return { kind: "extension", code: Number(BigInt.asIntN(8, cursor.bigEndian(1))), value: cursor.take(size) };
  }

  function container(kind: "list" | "map", count: number, depth: number): Tree {
    if (count > cursor.remaining) throw cursor.malformed(`expected ${count} elements, found ${cursor.remaining} bytes`);
    const inner = bounds.enter(depth, { path: "", offset: cursor.offset - 1 });
    const items: Node[] = [];
    const entries: [Node, Node][] = [];
    for (let index = 0; index < count; index++) {
      if (kind === "list") items.push(node(inner));
      else entries.push([node(inner), node(inner)]);
    }
    return kind === "list" ? { kind, items } : { kind, entries };
  }

  function tree(depth: number): Tree {
    const tag = cursor.byte();
    /** Within a family of tags, each one's size is twice the last's. */
    const size = (first: number) => 2 ** (tag - first);
    if (tag < 0x80 || tag >= 0xe0) return { kind: "int", value: BigInt.asIntN(8, BigInt(tag)) };
    if (tag < 0xa0) return container(tag < 0x90 ? "map" : "list", tag & 0x0f, depth);
    if (tag < 0xc0) return string(tag & 0x1f);
    if (tag === 0xc0) return { kind: "null" };
    if (tag === 0xc1) throw cursor.malformed("expected a value, found the unused byte c1", cursor.offset - 1);
    if (tag <= 0xc3) return { kind: "bool", value: tag === 0xc3 };
    if (tag <= 0xc6) return { kind: "bytes", value: new Uint8Array(cursor.take(length(size(0xc4)))) };
    if (tag <= 0xc9) return extension(length(size(0xc7)));
    if (tag === 0xca) return { kind: "float", value: floatFromBits(cursor.bigEndian(4), 32), bits: 32 };
    if (tag === 0xcb) return { kind: "float", value: floatFromBits(cursor.bigEndian(8), 64) };
    if (tag <= 0xcf) return { kind: "int", value: cursor.bigEndian(size(0xcc)) };
    if (tag <= 0xd3) return { kind: "int", value: BigInt.asIntN(8 * size(0xd0), cursor.bigEndian(size(0xd0))) };
    if (tag <= 0xd8) return extension(size(0xd4));
    if (tag <= 0xdb) return string(length(size(0xd9)));
    return tag <= 0xdd
      ? container("list", length(2 * size(0xdc)), depth)
      : container("map", length(2 * size(0xde)), depth);
  }

  function node(depth: number): Node {
    const start = cursor.offset;
    return { ...tree(depth), start, end: cursor.offset };
  }

  const root = node(outerDepth);
  cursor.expectEnd();
  return root;
}

export function printMsgPack(tree: Tree): Uint8Array {
  switch (tree.kind) {
    case "null":
      return Uint8Array.of(0xc0);
    case "bool":
      return Uint8Array.of(tree.value ? 0xc3 : 0xc2);
    case "int":
      if (tree.value >= -32n && tree.value < 128n) return bigEndian(tree.value, 1);
      return shortest(tree.value < 0n ? 0xd0 : 0xcc, tree.value);
    case "float": {
      const bits = tree.bits ?? 64;
      return Uint8Array.of(bits === 32 ? 0xca : 0xcb, ...bigEndian(floatToBits(tree.value, bits), bits / 8));
    }
    case "string": {
      const bytes = utf8(tree.value);
      return concatBytes([bytes.length < 32 ? [0xa0 | bytes.length] : shortest(0xd9, BigInt(bytes.length)), bytes]);
    }
    case "bytes":
      return concatBytes([shortest(0xc4, BigInt(tree.value.length)), tree.value]);
    case "extension":
      return concatBytes([shortest(0xc7, BigInt(tree.value.length)), [tree.code], tree.value]);
    case "list":
      return concatBytes([msgpackHeader("list", tree.items.length), ...tree.items.map(printMsgPack)]);
    case "map":
      return concatBytes([msgpackHeader("map", tree.entries.length), ...tree.entries.flat().map(printMsgPack)]);
  }
}

/** The first tag of a family of 1, 2, 4 and 8 bytes that holds the value, then the value. */
function shortest(firstTag: number, value: bigint): Uint8Array {
  const narrow = value < 0n ? BigInt.asIntN : BigInt.asUintN;
  const step = [8, 16, 32, 64].findIndex((bits) => narrow(bits, value) === value);
  return Uint8Array.of(firstTag + step, ...bigEndian(value, 2 ** step));
}
