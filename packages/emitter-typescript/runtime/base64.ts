// packetsmith:file json
import { wrongType } from "./error.js";
import { decodeUtf8, encoder } from "./text.js";

const ALPHABET = encoder.encode("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/");
/** The value of each digit, in the URL-safe alphabet too, and -1 for other characters. */
const VALUES = Int8Array.from({ length: 256 }, (_, code) =>
  code === 45 ? 62 : code === 95 ? 63 : ALPHABET.indexOf(code),
);
const PADDING = 61;

export function encodeBase64(bytes: Uint8Array): string {
  const digits = new Uint8Array(Math.ceil(bytes.length / 3) * 4);
  for (let from = 0, to = 0; from < bytes.length; from += 3) {
    const group = ((bytes[from] ?? 0) << 16) | ((bytes[from + 1] ?? 0) << 8) | (bytes[from + 2] ?? 0);
    digits[to++] = ALPHABET[group >> 18] ?? 0;
    digits[to++] = ALPHABET[(group >> 12) & 63] ?? 0;
    digits[to++] = ALPHABET[(group >> 6) & 63] ?? 0;
    digits[to++] = ALPHABET[group & 63] ?? 0;
  }
  return decodeUtf8(digits.fill(PADDING, Math.ceil((bytes.length * 4) / 3)));
}

/** `checkLength` is told the length before any memory is reserved for it. */
export function decodeBase64(text: string, checkLength: (length: number) => number): Uint8Array {
  const padding = text.length % 4 !== 0 ? 0 : text.endsWith("==") ? 2 : text.endsWith("=") ? 1 : 0;
  const bytes = new Uint8Array(checkLength(Math.floor(((text.length - padding) * 3) / 4)));
  const digits = encoder.encode(text.slice(0, text.length - padding));
  let faults = digits.length % 4 === 1 ? -1 : 0;
  const digitAt = (index: number) => VALUES[digits[index] ?? 65] ?? -1;
  for (let from = 0, to = 0; from < digits.length; from += 4) {
    const group = (digitAt(from) << 18) | (digitAt(from + 1) << 12) | (digitAt(from + 2) << 6) | digitAt(from + 3);
    faults |= group;
    // A typed array ignores writes past its end, which drops the last group's spare bytes.
    bytes[to++] = group >> 16;
    bytes[to++] = group >> 8;
    bytes[to++] = group;
  }
  return faults < 0 ? wrongType("base64", text) : bytes;
}
