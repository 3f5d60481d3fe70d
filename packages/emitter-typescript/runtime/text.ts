import { fail } from "./error.js";

// Declared here so that the output needs neither the DOM's types nor Node's.
declare const TextEncoder: new () => {
  encode(text: string): Uint8Array;
  encodeInto(text: string, target: Uint8Array): { read: number; written: number };
};
declare const TextDecoder: new (label: string, options: object) => { decode(bytes: Uint8Array): string };

export const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

export function decodeUtf8(bytes: Uint8Array): string {
  try {
    return decoder.decode(bytes);
  } catch {
    return fail("malformed", "valid UTF-8", "other bytes");
  }
}

export function checkUnicode(text: string, code: "malformed" | "wrong_type"): string {
  return /[\ud800-\udfff]/.test(text) && /\p{Cs}/u.test(text) ? fail(code, "valid Unicode", "a lone surrogate") : text;
}

export function countCodePoints(text: string): number {
  let count = 0;
  for (const _ of text) count++;
  return count;
}

export function utf8Length(text: string): number {
  let length = text.length;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit >= 0x80) length += unit < 0x800 || unit >> 11 === 0x1b ? 1 : 2;
  }
  return length;
}

/** Orders by code point. `<` orders by UTF-16 unit, which puts surrogates too early. */
export function compareText(a: string, b: string): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    if (a.charCodeAt(index) !== b.charCodeAt(index)) return (a.codePointAt(index) ?? 0) - (b.codePointAt(index) ?? 0);
  }
  return a.length - b.length;
}
