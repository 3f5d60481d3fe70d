// packetsmith:file msgpack binary frames
import type { Constant } from "./constant.js";
import { atMost, Bounded } from "./limits.js";
import { checkUnicode, encoder } from "./text.js";

const SLAB_SIZE = 8192;
/** Room that every write leaves free, so that a whole step can be stored for a few bytes. */
const SLACK = 16;
/** Up to this length, copying ASCII by hand is quicker than a call to the platform's encoder. */
const SHORT_TEXT = 24;

/**
 * Writes packets one after another into a slab, and hands out views of it. Allocating a buffer for each would cost
 * more than encoding it. What has been handed out is never written again.
 */
export class ByteWriter extends Bounded {
  buffer = new ArrayBuffer(0);
  output = new Uint8Array(this.buffer);
  view = new DataView(this.buffer);
  /** The current packet is `output[start..at]`. */
  start = 0;
  at = 0;
  /** Where the slack starts. */
  protected room = -SLACK;
  /** Set during a write, since a getter in the packet could start another. */
  busy = false;

  begin(): this {
    this.busy = true;
    this.at = this.start;
    this.depth = 0;
    return this;
  }

  get size(): number {
    return this.at - this.start;
  }

  finish(into: Uint8Array | undefined): Uint8Array {
    const bytes = new Uint8Array(this.buffer, this.start, this.at - this.start);
    if (into) {
      atMost(bytes.length, into.length, "bytes, the size of the buffer");
      into.set(bytes);
    } else {
      this.start = this.at;
    }
    // A slab that grew for a large packet is not kept alive.
    if (this.output.length > SLAB_SIZE) this.useSlab(0);
    return into ? into.subarray(0, bytes.length) : bytes;
  }

  /** Makes room for `size` bytes, and returns where they go. */
  reserve(size: number): number {
    if (this.at + size > this.room) this.grow(size);
    return this.at;
  }

  byte(value: number): void {
    if (this.at >= this.room) this.grow(1);
    this.output[this.at++] = value;
  }

  constant(constant: Constant): void {
    if (this.at + constant.length > this.room) this.grow(constant.length);
    const { view } = this;
    this.at += constant.length;
    for (let step: Constant | undefined = constant; step !== undefined; step = step.rest) {
      const at = this.at - step.length;
      view.setInt32(at, step.word0, true);
      view.setInt32(at + 4, step.word1, true);
      view.setInt32(at + 8, step.word2, true);
    }
  }

  raw(bytes: Uint8Array): void {
    const at = this.reserve(bytes.length);
    this.output.set(bytes, at);
    this.at = at + bytes.length;
  }

  /** Stores text at `at`, where three bytes for each of its units are reserved, and returns its size. */
  protected putText(text: string, at: number): number {
    const { length } = text;
    if (length > SHORT_TEXT) return this.encodeText(text, at);
    const { output } = this;
    for (let index = 0; index < length; index++) {
      const unit = text.charCodeAt(index);
      if (unit >= 0x80) return this.encodeText(text, at);
      output[at + index] = unit;
    }
    return length;
  }

  private encodeText(text: string, at: number): number {
    const { written } = encoder.encodeInto(text, new Uint8Array(this.buffer, at, text.length * 3));
    if (written !== text.length) checkUnicode(text, "wrong_type");
    return written;
  }

  protected putFloat32(at: number, value: number, littleEndian: boolean): void {
    if (Number.isNaN(value)) this.view.setInt32(at, 0x7fc00000, littleEndian);
    else this.view.setFloat32(at, value, littleEndian);
  }

  protected putFloat64(at: number, value: number, littleEndian: boolean): void {
    if (Number.isNaN(value)) this.view.setBigUint64(at, 0x7ff8000000000000n, littleEndian);
    else this.view.setFloat64(at, value, littleEndian);
  }

  protected grow(size: number): void {
    const { output, start, size: written } = this;
    this.checkPacketSize(written);
    this.useSlab(Math.max(SLAB_SIZE, 3 * written + size + 4 * SLACK));
    if (written > 0) this.output.set(output.subarray(start, start + written));
    this.at = written;
  }

  private useSlab(size: number): void {
    this.buffer = new ArrayBuffer(size);
    this.output = new Uint8Array(this.buffer);
    this.view = new DataView(this.buffer);
    this.room = size - SLACK;
    this.start = this.at = 0;
  }
}
