import { Buffer } from "node:buffer";

const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

export function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return decoder.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Orders by UTF-8 bytes, which is by code point. JavaScript's `<` orders by UTF-16 unit instead. */
export function compareText(a: string, b: string): number {
  return Buffer.compare(Buffer.from(a), Buffer.from(b));
}

export function countCodePoints(text: string): number {
  let count = 0;
  for (const _ of text) count++;
  return count;
}

export function encodeBase64(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString("base64");
}

export function decodeBase64(text: string): Uint8Array | undefined {
  const digits = text.replace(/={1,2}$/, "");
  const padded = digits.length < text.length;
  if (/[^\w+/-]/.test(digits) || digits.length % 4 === 1 || (padded && text.length % 4 !== 0)) return undefined;
  return new Uint8Array(Buffer.from(digits, "base64"));
}

/** Digits past any double's range change nothing, and parsing a megabyte of them is slow. */
export function parseInteger(text: string): bigint {
  return BigInt(text.slice(0, 400));
}

/** A canonical decimal integer: no sign but a minus, no leading zero, and no negative zero. */
export function parseDecimal(text: string): bigint | undefined {
  return /^(0|-?[1-9]\d*)$/.test(text) ? parseInteger(text) : undefined;
}

export function formatFloat(value: number, bits: 32 | 64): string {
  if (Object.is(value, -0)) return "-0.0";
  if (bits === 64 || value === 0 || !Number.isFinite(value)) return String(value);
  for (let digits = 1; digits < 9; digits++) {
    const candidate = roundToDigits(value, digits);
    if (Math.fround(candidate) === value) return String(candidate);
  }
  return String(roundToDigits(value, 9));
}

/** Rounds ties to even, where `toExponential` rounds them up. */
function roundToDigits(value: number, digits: number): number {
  const [mantissa = "", exponent] = value.toExponential(100).split("e");
  const cut = mantissa.indexOf(".") + digits;
  const kept = mantissa.slice(0, cut);
  const isTie = /^50*$/.test(mantissa.slice(cut));
  return Number(isTie && /[02468]\.?$/.test(kept) ? `${kept}e${exponent}` : value.toExponential(digits - 1));
}
