// packetsmith:if datetime datetime_offset
import { isDate, toMicros } from "./time.js";
// packetsmith:end

/** Compares packets and what they hold by value. NaN equals itself. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b) && !(a instanceof Uint8Array && b instanceof Uint8Array))
    return false;
  // packetsmith:if datetime datetime_offset
  if (a instanceof Date) return isDate(a) && isDate(b) && toMicros(a) === toMicros(b);
  // packetsmith:end
  if (a instanceof Uint8Array && b instanceof Uint8Array)
    return a.length === b.length && a.every((byte, at) => byte === b[at]);
  const [left, right] = [a, b].map((each) => (each instanceof Map ? each : new Map(Object.entries(each))));
  return (
    left?.size === right?.size &&
    [...(left ?? [])].every(([key, item]) => right?.has(key) && isEqual(item, right.get(key)))
  );
}
