import { countCodePoints } from "./text.js";
import { isRecord } from "./values.js";

// What validation rules need beyond plain operators.

/** A code point is one or two UTF-16 units, so the length alone often settles these. */
export function isLonger(text: string, than: number): boolean {
  return text.length > than && countCodePoints(text) > than;
}

export function isShorter(text: string, than: number): boolean {
  return text.length < 2 * than && countCodePoints(text) < than;
}

export function isDeeper(value: unknown, than: number): boolean {
  const items = Array.isArray(value)
    ? value
    : value instanceof Map
      ? [...value.values()]
      : isRecord(value)
        ? Object.values(value)
        : undefined;
  return items !== undefined && (than === 0 || items.some((item) => isDeeper(item, than - 1)));
}

/** `keyOf` gives what is compared. Items that fail `isSound` are another check's to report. */
export function hasDuplicates<Item>(
  items: readonly Item[],
  keyOf?: (item: Item) => unknown,
  isSound?: (item: unknown) => boolean,
): boolean {
  const sound = isSound ? items.filter(isSound) : items;
  const keys = (keyOf ? sound.map(keyOf) : sound).filter((key) => !Number.isNaN(key));
  return new Set(keys.length > 100 ? keys.map(seeded) : keys).size < keys.length;
}

/** Engines hash text with a secret seed, but not numbers, so a sender could choose numbers that all collide. */
function seeded(key: unknown): unknown {
  return typeof key === "number" || typeof key === "bigint" ? `#${key}` : key;
}
