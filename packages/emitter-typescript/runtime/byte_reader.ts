// packetsmith:if msgpack binary
import { decodeSpan, isAscii, SPAN_SIZE, shortAscii } from "./ascii.js";
// packetsmith:end
import type { ReadOptions } from "./codec.js";
import { type Constant, STEP } from "./constant.js";
import { fail } from "./error.js";
import { Bounded } from "./limits.js";
import { DEFAULT_LIMITS } from "./settings.js";
// packetsmith:if msgpack binary
import { decodeUtf8 } from "./text.js";
// packetsmith:end
import { asBytes } from "./values.js";

/** Copying a small input here is quicker than making a `DataView` of it. A read runs no caller's code, so one will do. */
export const SCRATCH = new Uint8Array(4096);
const SCRATCH_VIEW = new DataView(SCRATCH.buffer);

export class ByteReader extends Bounded {
  input: Uint8Array = SCRATCH;
  view: DataView = SCRATCH_VIEW;
  at = 0;
  end = 0;
  /** The input from `spanStart` on as text, as far as it has been decoded. */
  protected span = "";
  protected spanStart = 0;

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
    this.span = "";
  }

  expectEnd(): void {
    if (this.at !== this.end) fail("malformed", "the end", `${this.end - this.at} more bytes`);
  }

  /** Steps over `size` bytes, and returns where they start. */
  protected take(size: number): number {
    const { at } = this;
    if (size > this.end - at) this.cutShort(size);
    this.at = at + size;
    return at;
  }

  protected cutShort(size: number): never {
    return fail("malformed", `${size} more bytes`, this.end - this.at);
  }

  /** Steps over a constant if it is next. In the last step of a large input it may miss one. */
  protected accept(constant: Constant): boolean {
    const { view } = this;
    const after = this.at + constant.length;
    if (after > this.end || after + STEP > this.input.length) return false;
    for (let step: Constant | undefined = constant; step !== undefined; step = step.rest) {
      const { length } = step;
      const at = after - length;
      if ((view.getInt32(at, true) & step.mask0) !== step.word0) return false;
      if (length <= 4) break;
      if ((view.getInt32(at + 4, true) & step.mask1) !== step.word1) return false;
      if (length <= 8) break;
      if ((view.getInt32(at + 8, true) & step.mask2) !== step.word2) return false;
    }
    this.at = after;
    return true;
  }
  // packetsmith:if msgpack binary

  protected bytesAt(start: number, length: number): Uint8Array {
    return this.input.slice(start, start + length);
  }

  /** `isName` is for text that is likely to come again, as a map's key is. */
  protected textAt(start: number, length: number, isName = false): string {
    const isShort = length <= STEP && start + STEP <= this.input.length;
    const text = isShort ? shortAscii(this.view, start, length, isName) : undefined;
    return text ?? this.otherText(start, length);
  }

  private otherText(start: number, length: number): string {
    if (length <= STEP || length > SPAN_SIZE || !isAscii(this.view, start, length))
      return decodeUtf8(this.input.subarray(start, start + length));
    if (start < this.spanStart || start + length > this.spanStart + this.span.length) {
      this.span = decodeSpan(this.view, start, Math.min(this.end - start, SPAN_SIZE));
      this.spanStart = start;
    }
    return this.span.substring(start - this.spanStart, start - this.spanStart + length);
  }
  // packetsmith:end
}
