import { wrongType } from "./error.js";
import { compareText } from "./text.js";

export function asBool(value: unknown): boolean {
  return typeof value === "boolean" ? value : wrongType("a boolean", value);
}

export function asString(value: unknown): string {
  return typeof value === "string" ? value : wrongType("a string", value);
}

export function asBytes(value: unknown): Uint8Array {
  return value instanceof Uint8Array ? value : wrongType("a Uint8Array", value);
}

export function asList<Item>(value: readonly Item[]): readonly Item[] {
  return Array.isArray(value) ? value : wrongType("an array", value);
}

export function asPacket<Packet>(value: Packet, type: { new (): Packet; TYPE: string }): Packet {
  return value instanceof type ? value : wrongType(type.TYPE, value);
}

/** A plain object, from this realm or another. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Plain assignment would take the key `__proto__` for a new prototype. */
export function setEntry<Item>(record: Record<string, Item>, key: string, value: Item): void {
  if (key !== "__proto__") record[key] = value;
  else Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
}

/** An object's keys in the order in which they are written. */
export function sortedKeys(record: object): string[] {
  const keys = isRecord(record) ? Object.keys(record) : wrongType("a plain object", record);
  for (let index = 1; index < keys.length; index++) {
    if (compareText(keys[index - 1] as string, keys[index] as string) > 0) return keys.sort(compareText);
  }
  return keys;
}

export function sortedIntKeys<Key extends number | bigint>(map: ReadonlyMap<Key, unknown>): Key[] {
  if (!(map instanceof Map)) wrongType("a Map", map);
  return [...map.keys()].sort((a, b) => (a < b ? -1 : 1));
}

/** A `Map` inside a dynamic value, as an object. Only an `embedded_map` takes integer keys. */
export function toRecord(map: unknown, embedded: boolean): Record<string, unknown> {
  if (!(map instanceof Map)) return isRecord(map) ? map : wrongType("a value that a packet can hold", map);
  const record: Record<string, unknown> = {};
  for (const [key, item] of map) {
    const integer = embedded && (typeof key === "bigint" || Number.isInteger(key));
    setEntry(record, integer ? String(BigInt(key)) : asString(key), item);
  }
  return record;
}
