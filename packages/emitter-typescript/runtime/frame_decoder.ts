// packetsmith:file frames
import type { Format, ReadOptions, Source } from "./codec.js";
import {
  type FrameHeader,
  findPayloadMismatch,
  PREFIX,
  parseHeader,
  parsePayload,
  truncated,
  type VerifyMode,
  verifyMode,
} from "./frames.js";
import { asBytes } from "./values.js";

/** A stretch of a stream, in bytes. */
export interface Segment {
  readonly offset: number;
  readonly size: number;
}

export interface Frame<Packet> {
  readonly packet: Packet;
  readonly format: Format;
  readonly segment: Segment;
}

export interface StreamOptions extends ReadOptions {
  readonly verify?: VerifyMode;
  /** Skips damage to the next valid header, in place of throwing. */
  readonly skipDamage?: boolean;
  /** Is told of each segment that is skipped. */
  readonly onSkip?: (segment: Segment) => void;
}

/** Finds frames in chunks of any size. It does no I/O: `push` what arrives, and take frames with `next`. */
export class BaseFrameDecoder<Packet> {
  private readonly source: Source<Packet>;
  private readonly options: StreamOptions;
  private readonly verify: VerifyMode;
  private buffer = new Uint8Array(0);
  /** `buffer[start..stop]` is unread, and starts at `offset` in the stream. */
  private start = 0;
  private stop = 0;
  private offset = 0;
  private ended = false;
  /** How much has been skipped just before `offset`, and not yet reported. */
  private skipped = 0;
  /** The end of the last damaged frame whose inside has been searched for headers. */
  private searchedEnd = 0;

  constructor(source: Source<Packet>, options: StreamOptions = {}) {
    this.source = source;
    this.options = options;
    this.verify = verifyMode(options.verify ?? "auto", options);
  }

  push(chunk: Uint8Array): void {
    if (this.stop + asBytes(chunk).length > this.buffer.length) {
      const unread = this.buffer.subarray(this.start, this.stop);
      const needed = 2 * unread.length + chunk.length;
      if (needed > this.buffer.length) this.buffer = new Uint8Array(Math.max(needed, 4096));
      this.buffer.set(unread);
      [this.start, this.stop] = [0, unread.length];
    }
    this.buffer.set(chunk, this.stop);
    this.stop += chunk.length;
  }

  /** Says that no more will be pushed. `next` then gives what is left, and throws `truncated` at a cut frame. */
  end(): void {
    this.ended = true;
  }

  /** The next whole frame, or nothing if there is none yet. After an error in a payload it goes on with the next. */
  next(): Frame<Packet> | undefined {
    const { skipDamage } = this.options;
    while (this.start < this.stop) {
      const header = skipDamage && this.buffer[this.start] !== PREFIX[0] ? null : this.headerAt(this.start);
      if (header === null || typeof header === "function") {
        if (header && !skipDamage) throw header();
        this.skip(1);
      } else if (header && header.size <= this.stop - this.start) {
        const frame = this.take(header);
        if (frame) return frame;
      } else if (!this.ended) {
        return undefined;
      } else if (!skipDamage || !this.skipToLaterHeader()) {
        this.reportSkipped();
        throw truncated(this.offset, this.stop - this.start);
      }
    }
    if (this.ended) this.reportSkipped();
    return undefined;
  }

  private take(header: FrameHeader): Frame<Packet> | undefined {
    const { buffer, start, offset, verify, options } = this;
    const { size, format } = header;
    const mismatch = findPayloadMismatch(buffer, start, header, verify);
    if (mismatch && options.skipDamage) {
      // Searching inside each damaged frame could take quadratic time, so one found by such a search is skipped whole.
      const nested = offset < this.searchedEnd;
      if (!nested) this.searchedEnd = offset + size;
      this.skip(nested ? size : 1);
      return undefined;
    }
    this.reportSkipped();
    this.start += size;
    this.offset += size;
    if (mismatch) throw mismatch();
    return {
      packet: parsePayload(this.source, buffer, start, header, verify, options),
      format,
      segment: { offset, size },
    };
  }

  private headerAt(at: number): ReturnType<typeof parseHeader> {
    return parseHeader(this.buffer, at, this.stop, this.options);
  }

  /** A frame that never ends is damage if another starts inside it, as after a crash and a restart. */
  private skipToLaterHeader(): boolean {
    for (let at = this.start + 1; at < this.stop; at++) {
      if (this.buffer[at] !== PREFIX[0] || typeof this.headerAt(at) !== "object") continue;
      this.skip(at - this.start);
      return true;
    }
    return false;
  }

  private skip(size: number): void {
    this.skipped += size;
    this.start += size;
    this.offset += size;
  }

  private reportSkipped(): void {
    const size = this.skipped;
    this.skipped = 0;
    if (size > 0) this.options.onSkip?.({ offset: this.offset - size, size });
  }
}
