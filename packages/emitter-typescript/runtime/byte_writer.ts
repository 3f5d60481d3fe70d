// packetsmith:file msgpack binary frames
import type { Constant } from "./constant.js";
import { atMost, Bounded } from "./limits.js";
import { checkUnicode, encoder } from "./text.js";

const SLAB_SIZE = 8192;
/** Room that every write leaves free, so that a whole word can be stored for a few bytes. */
const SLACK = 16;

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
    const bytes = new Uint8Array(this.buffer, this.start, this.size);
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
    if (this.at + size + SLACK > this.output.length) this.grow(size);
    return this.at;
  }

  byte(value: number): void {
    const at = this.reserve(1);
    this.output[at] = value;
    this.at = at + 1;
  }

  constant({ words, length }: Constant): void {
    const at = this.reserve(length);
    for (let word = 0; word < words.length; word++) this.view.setInt32(at + 4 * word, words[word] ?? 0, true);
    this.at = at + length;
  }

  raw(bytes: Uint8Array): void {
    const at = this.reserve(bytes.length);
    this.output.set(bytes, at);
    this.at = at + bytes.length;
  }

  /** Stores text at `at`, where three bytes for each of its units are reserved, and returns its size. */
  protected putText(text: string, at: number): number {
    const { length } = text;
    if (length <= 48) {
      const { output } = this;
      let units = 0;
      for (let index = 0; index < length; index++) {
        const unit = text.charCodeAt(index);
        output[at + index] = unit;
        units |= unit;
      }
      if (units < 0x80) return length;
    }
    const { written } = encoder.encodeInto(text, new Uint8Array(this.buffer, at, length * 3));
    if (written !== length) checkUnicode(text, "wrong_type");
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

  private grow(size: number): void {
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
    this.start = this.at = 0;
  }
}
