/** How many bytes are compared, copied or turned into text in one step, as three little-endian words. */
export const STEP = 12;

/** The bits of a word that hold its first `size` bytes. */
export function maskOf(size: number): number {
  return size > 3 ? -1 : size > 0 ? (1 << (8 * size)) - 1 : 0;
}

/** Bytes that are known when code is generated: one step of them, and then the rest. */
export interface Constant {
  /** With the rest. */
  readonly length: number;
  readonly word0: number;
  readonly word1: number;
  readonly word2: number;
  readonly mask0: number;
  readonly mask1: number;
  readonly mask2: number;
  readonly rest: Constant | undefined;
}

/** Each character of `bytes` is one byte. */
export function constant(bytes: string): Constant {
  const byteAt = (at: number) => bytes.charCodeAt(at) << (8 * (at % 4));
  const wordAt = (at: number) => byteAt(at) | byteAt(at + 1) | byteAt(at + 2) | byteAt(at + 3);
  const stepAt = (at: number): Constant => ({
    length: bytes.length - at,
    word0: wordAt(at),
    word1: wordAt(at + 4),
    word2: wordAt(at + 8),
    mask0: maskOf(bytes.length - at),
    mask1: maskOf(bytes.length - at - 4),
    mask2: maskOf(bytes.length - at - 8),
    rest: at + STEP < bytes.length ? stepAt(at + STEP) : undefined,
  });
  return stepAt(0);
}
