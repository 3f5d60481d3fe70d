/** Bytes that are known when code is generated, kept as words so that they are compared and written four at a time. */
export class Constant {
  readonly length: number;
  readonly words: Int32Array;
  /** The bits of the last word that are in use. */
  readonly mask: number;

  /** Each character of `bytes` is one byte. */
  constructor(bytes: string) {
    const byteAt = (at: number) => bytes.charCodeAt(at) << (8 * at);
    this.length = bytes.length;
    this.words = new Int32Array((bytes.length + 3) >> 2).map(
      (_, word) => byteAt(4 * word) | byteAt(4 * word + 1) | byteAt(4 * word + 2) | byteAt(4 * word + 3),
    );
    this.mask = (-1 >>> (-8 * bytes.length)) | 0;
  }
}
