import type { ListType, MapType } from "@packetsmith/core";
import type { Module } from "./context.js";
import { argumentList } from "./literals.js";
import { isRecord, leafCall, nativeType } from "./types.js";

// The loops over lists and maps, which every format shares. Each collection gets a small function of its own.

type Collection = ListType | MapType;

/** The most elements that reader or writer `io` takes. */
export function limitOf(io: "r" | "w", type: Collection, capacity = type.capacity): string {
  return `${io}.${type.kind}Limit(${argumentList(capacity, type.ownLimit)})`;
}

/** Reads a key in a binary format, where only a string key has a call of its own. */
export function readKey(module: Module, { key }: MapType): string {
  return `r.${leafCall(module, key, [], key.kind === "string" ? { suffix: "Key" } : {})}`;
}

export interface Reading {
  /** The head of a loop that counts `index` from 0. */
  readonly loop: string;
  readonly before?: readonly string[];
  /** Starts each pass of the loop. */
  readonly each?: readonly string[];
  readonly key?: string;
  readonly item: string;
  readonly after: readonly string[];
}

export function printReadLoop(module: Module, type: Collection, reading: Reading): void {
  const empty = type.kind === "list" ? "[]" : isRecord(type) ? "{}" : "new Map()";
  module.line(`const items: ${nativeType(module, type)} = ${empty};`, ...(reading.before ?? []));
  module.block(`${reading.loop} {`, () => {
    module.lines(reading.each ?? []);
    if (type.kind === "list") {
      module.locating("inElement", "index", () => module.line(`items[index] = ${reading.item};`));
      return;
    }
    const store = isRecord(type)
      ? `${module.runtime("setEntry")}(items, key, ${reading.item});`
      : `items.set(key, ${reading.item});`;
    module.line(`const key = ${reading.key};`).locating("inElement", "key", () => module.line(store));
  });
  module.line(...reading.after, "return items;");
}

export interface Writing {
  open(count: string): readonly string[];
  /** Starts each pass of the loop, which counts `index` from 0. */
  readonly each?: readonly string[];
  key(key: string): void;
  item(item: string): void;
  readonly after: readonly string[];
}

/** Writes `items`, with a map's entries in sorted order. */
export function printWriteLoop(module: Module, type: Collection, writing: Writing): void {
  const cast = type.item.kind === "any" ? "" : ` as ${nativeType(module, type.item)}`;
  if (type.kind === "list") {
    module.lines(writing.open(`${module.runtime("asList")}(items).length`));
    module.block("for (let index = 0; index < items.length; index++) {", () => {
      module.lines(writing.each ?? []).locating("inElement", "index", () => writing.item(`items[index]${cast}`));
    });
  } else {
    const { keys, item } = sortedEntries(module, type, "items");
    module.lines(keys).lines(writing.open("keys.length"));
    module.block("for (let index = 0; index < keys.length; index++) {", () => {
      module.line(`const key = keys[index] as ${nativeType(module, type.key)};`, ...(writing.each ?? []));
      writing.key("key");
      module.locating("inElement", "key", () => writing.item(item + cast));
    });
  }
  module.lines(writing.after);
}

/** Statements that declare a map's sorted `keys`, and the expression for the item at `key`. */
export function sortedEntries(module: Module, type: MapType, map: string): { keys: string[]; item: string } {
  if (type.key.kind === "int") {
    return { keys: [`const keys = ${module.runtime("sortedIntKeys")}(${map});`], item: `${map}.get(key)` };
  }
  const record = type.embedded ? "record" : map;
  const conversion = type.embedded ? [`const record = ${module.runtime("toRecord")}(${map}, true);`] : [];
  return { keys: [...conversion, `const keys = ${module.runtime("sortedKeys")}(${record});`], item: `${record}[key]` };
}
