import type { ReadOptions } from "./codec.js";
import type { Constant } from "./constant.js";
import { fail } from "./error.js";
import { Bounded } from "./limits.js";
import { DEFAULT_LIMITS } from "./settings.js";
import { decodeUtf8 } from "./text.js";
import { asBytes } from "./values.js";

/** Copying a small input here is quicker than making a `DataView` of it. A read runs no caller's code, so one will do. */
export const SCRATCH = new Uint8Array(4096);
const SCRATCH_VIEW = new DataView(SCRATCH.buffer);

export class ByteReader extends Bounded {
  input: Uint8Array = SCRATCH;
  view: DataView = SCRATCH_VIEW;
  at = 0;
  end = 0;

  /** Starts a read. Readers are reused, since making one would cost as much as reading a small packet. */
  begin(options: ReadOptions | undefined): this {
    this.limits = options?.limits ?? DEFAULT_LIMITS;
    this.validating = !options?.unchecked;
    this.at = this.depth = 0;
    this.release();
    return this;
  }

  load(bytes: Uint8Array): this {
    this.end = asBytes(bytes).length;
    this.checkPacketSize(this.end);
    if (this.end <= SCRATCH.length) {
      SCRATCH.set(bytes);
    } else {
      this.input = new Uint8Array(bytes.buffer, bytes.byteOffset, this.end);
      this.view = new DataView(bytes.buffer, bytes.byteOffset, this.end);
    }
    return this;
  }

  /** Ends a read that has taken all of the input. */
  finish<Packet>(packet: Packet): Packet {
    this.expectEnd();
    this.release();
    return packet;
  }

  /** Lets go of the caller's input. */
  protected release(): void {
    this.input = SCRATCH;
    this.view = SCRATCH_VIEW;
  }

  expectEnd(): void {
    if (this.at !== this.end) fail("malformed", "the end", `${this.end - this.at} more bytes`);
  }

  /** Steps over `size` bytes, and returns where they start. */
  protected take(size: number): number {
    const { at } = this;
    if (size > this.end - at) fail("malformed", `${size} more bytes`, this.end - at);
    this.at = at + size;
    return at;
  }

  /** Steps over a constant if it is next. In the last three bytes of a large input it may miss one. */
  protected accept({ words, length, mask }: Constant): boolean {
    const { view, at } = this;
    const last = words.length - 1;
    if (at + length > this.end || at + length + 3 > this.input.length) return false;
    for (let word = 0; word < last; word++) if (view.getInt32(at + 4 * word, true) !== words[word]) return false;
    if ((view.getInt32(at + 4 * last, true) & mask) !== words[last]) return false;
    this.at = at + length;
    return true;
  }

  protected bytesAt(start: number, length: number): Uint8Array {
    return this.input.slice(start, start + length);
  }

  /** Short ASCII is built by hand, since a call to the platform's decoder costs more than that. */
  protected textAt(start: number, length: number): string {
    const end = start + length;
    if (length <= 24 && end + 4 <= this.input.length) {
      let text = "";
      for (let at = start; at < end; at += 4) {
        const size = Math.min(end - at, 4);
        const word = this.view.getInt32(at, true) & (-1 >>> (32 - 8 * size));
        if (word & 0x80808080) break;
        text += asciiWord(word, size);
      }
      if (text.length === length) return text;
    }
    return decodeUtf8(this.input.subarray(start, end));
  }
}

function asciiWord(word: number, size: number): string {
  const { fromCharCode } = String;
  if (size === 4) return fromCharCode(word & 0xff, (word >> 8) & 0xff, (word >> 16) & 0xff, word >> 24);
  if (size === 3) return fromCharCode(word & 0xff, (word >> 8) & 0xff, word >> 16);
  return size === 2 ? fromCharCode(word & 0xff, word >> 8) : fromCharCode(word);
}
