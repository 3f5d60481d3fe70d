// packetsmith:file json
import { wrongType } from "./error.js";
import { decodeUtf8, encoder } from "./text.js";

const ALPHABET = encoder.encode("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/");
/** The value of each digit, in the URL-safe alphabet too, and -1 for other characters. */
const VALUES = Int8Array.from({ length: 256 }, (_, code) =>
  code === 45 ? 62 : code === 95 ? 63 : ALPHABET.indexOf(code),
);
/** The two digits of each 12 bits. */
const PAIRS = new Uint16Array(4096).map((_, bits) => ((ALPHABET[bits >> 6] ?? 0) << 8) | (ALPHABET[bits & 63] ?? 0));
const PADDING = 61;
const ZERO_DIGIT = 65;

const SMALL_WORKSPACE = new DataView(new ArrayBuffer(4096));

/** Both directions convert in place, a word at a time. */
function workspace(size: number): DataView {
  return size <= SMALL_WORKSPACE.byteLength ? SMALL_WORKSPACE : new DataView(new ArrayBuffer(size));
}

export function encodeBase64(bytes: Uint8Array): string {
  const { length } = bytes;
  const size = Math.ceil(length / 3) * 4;
  const view = workspace(size + 4);
  // The bytes go at the end and are read ahead of the digits, which overwrite them.
  const digits = new Uint8Array(view.buffer, 0, size + 4);
  const start = size / 4 + 1;
  digits.fill(0, start + length).set(bytes, start);
  for (let from = start, to = 0; to < size; from += 3, to += 4) {
    const group = view.getUint32(from);
    view.setInt32(to, ((PAIRS[group >>> 20] ?? 0) << 16) | (PAIRS[(group >>> 8) & 0xfff] ?? 0));
  }
  return decodeUtf8(digits.subarray(0, size).fill(PADDING, Math.ceil((length * 4) / 3)));
}

/** `checkLength` is told the length before any memory is reserved for it. */
export function decodeBase64(text: string, checkLength: (length: number) => number): Uint8Array {
  const padding = text.length % 4 !== 0 ? 0 : text.endsWith("==") ? 2 : text.endsWith("=") ? 1 : 0;
  const size = text.length - padding;
  const length = checkLength(Math.floor((size * 3) / 4));
  const view = workspace(size + 4);
  const digits = new Uint8Array(view.buffer, 0, size + 4);
  // Only ASCII fits, a byte for each character.
  let faults = encoder.encodeInto(text, digits.subarray(0, size)).read < size || size % 4 === 1 ? -1 : 0;
  digits.fill(ZERO_DIGIT, size);
  for (let from = 0, to = 0; from < size; from += 4, to += 3) {
    const word = view.getInt32(from);
    const group =
      ((VALUES[word >>> 24] ?? -1) << 18) |
      ((VALUES[(word >> 16) & 0xff] ?? -1) << 12) |
      ((VALUES[(word >> 8) & 0xff] ?? -1) << 6) |
      (VALUES[word & 0xff] ?? -1);
    faults |= group;
    view.setInt32(to, group << 8);
  }
  return faults < 0 ? wrongType("base64", text) : digits.slice(0, length);
}
