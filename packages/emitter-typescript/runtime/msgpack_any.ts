// packetsmith:file msgpack_values
import { inElement } from "./error.js";
import type { MsgPackWriter } from "./msgpack_writer.js";
import { type Integer, normalizeNumber } from "./numbers.js";
import { sortedKeys, toRecord } from "./values.js";

/** Writes a dynamic value. It stands apart from the writer so that bundlers can drop it. */
export function writeAny(w: MsgPackWriter, value: unknown, embedded: boolean): void {
  if (value === null) w.byte(0xc0);
  else if (typeof value === "string") w.string(value);
  else if (typeof value === "boolean") w.bool(value);
  else if (typeof value === "number" || typeof value === "bigint") writeNumber(w, normalizeNumber(value));
  else if (value instanceof Uint8Array) w.bytes(value);
  else if (Array.isArray(value)) writeList(w, value, embedded);
  else writeMap(w, toRecord(value, embedded), embedded);
}

function writeNumber(w: MsgPackWriter, value: Integer): void {
  if (typeof value === "bigint" || Number.isSafeInteger(value)) w.integer(value);
  else w.float64(value);
}

function writeList(w: MsgPackWriter, items: readonly unknown[], embedded: boolean): void {
  w.openList(items.length, w.listLimit());
  for (let index = 0; index < items.length; index++) writeElement(w, index, items[index], embedded);
  w.leave();
}

function writeMap(w: MsgPackWriter, entries: Record<string, unknown>, embedded: boolean): void {
  const keys = sortedKeys(entries);
  w.openMap(keys.length, w.mapLimit());
  for (const key of keys) {
    w.string(key);
    writeElement(w, key, entries[key], embedded);
  }
  w.leave();
}

function writeElement(w: MsgPackWriter, key: string | number, value: unknown, embedded: boolean): void {
  try {
    writeAny(w, value, embedded);
  } catch (error) {
    throw inElement(error, key);
  }
}
