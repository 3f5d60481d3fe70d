// packetsmith:file msgpack binary
import { maskOf } from "./constant.js";
import { decodeUtf8 } from "./text.js";

// Ways around the platform's decoder, where one call costs as much as reading several fields.

/** A string that is cut from a span keeps all of it alive, so spans are small. */
export const SPAN_SIZE = 1024;
const SPAN_BUFFER = new ArrayBuffer(SPAN_SIZE);
const SPAN = new DataView(SPAN_BUFFER);

/** Recent map keys and enum members. The engine has already hashed these, so looking them up again is quick. */
const NAMES = new Array<{ a: number; b: number; c: number; text: string } | undefined>(256);

/** Text of at most one step, if it is ASCII. The view must have a whole step at `start`. */
export function shortAscii(view: DataView, start: number, length: number, isName: boolean): string | undefined {
  const a = view.getInt32(start, true) & maskOf(length);
  const b = view.getInt32(start + 4, true) & maskOf(length - 4);
  const c = view.getInt32(start + 8, true) & maskOf(length - 8);
  if ((a | b | c) & 0x80808080) return undefined;
  const slot = Math.imul(a + 3 * b + 5 * c, 0x9e3779b1) >>> 24;
  const known = isName ? NAMES[slot] : undefined;
  if (known?.a === a && known.b === b && known.c === c && known.text.length === length) return known.text;
  // biome-ignore format: a line for each word
  const text = String.fromCharCode(
    a & 0xff, (a >> 8) & 0xff, (a >> 16) & 0xff, a >> 24,
    b & 0xff, (b >> 8) & 0xff, (b >> 16) & 0xff, b >> 24,
    c & 0xff, (c >> 8) & 0xff, (c >> 16) & 0xff, c >> 24,
  ).substring(0, length);
  if (isName) NAMES[slot] = { a, b, c, text };
  return text;
}

/** `length` is at least 4. */
export function isAscii(view: DataView, start: number, length: number): boolean {
  const last = start + length - 4;
  let bits = view.getInt32(last, true);
  for (let at = start; at < last; at += 4) bits |= view.getInt32(at, true);
  return (bits & 0x80808080) === 0;
}

/** A character for each of at least 4 bytes, from which every ASCII string among them can be cut. */
export function decodeSpan(view: DataView, start: number, length: number): string {
  const last = length - 4;
  for (let at = 0; at < last; at += 4) SPAN.setInt32(at, view.getInt32(start + at, true) & 0x7f7f7f7f, true);
  SPAN.setInt32(last, view.getInt32(start + last, true) & 0x7f7f7f7f, true);
  return decodeUtf8(new Uint8Array(SPAN_BUFFER, 0, length));
}
