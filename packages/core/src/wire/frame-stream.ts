import type { Format } from "../ir/formats.js";
import type { Schema } from "../ir/schema.js";
import { PacketError } from "./error.js";
import {
  cutFrame,
  decodePayload,
  FRAME_PREFIX,
  type FrameHeader,
  type FrameReadOptions,
  findPayloadFault,
  parseFrameHeader,
} from "./frames.js";
import type { PacketValue } from "./value.js";

export interface Segment {
  readonly offset: number;
  readonly size: number;
}

export type StreamEvent =
  | { readonly kind: "frame"; readonly segment: Segment; readonly format: Format; readonly value: PacketValue }
  | { readonly kind: "skipped"; readonly segment: Segment };

export interface StreamOptions extends FrameReadOptions {
  readonly skipDamage?: boolean;
}

/** Reads frames from chunks of any size, and holds one frame at a time. */
export class FrameDecoder {
  private buffer = new Uint8Array(4096);
  /** `buffer[start..end]` is unread, and starts at `offset` in the stream. */
  private start = 0;
  private end = 0;
  private offset = 0;
  private damageStart?: number;
  /** The end of the last damaged frame whose inside has been searched for headers. */
  private searchedEnd = 0;

  constructor(
    private readonly schema: Schema,
    private readonly options: StreamOptions = {},
  ) {}

  /** Adds a chunk, and gives what it completes. */
  push(chunk: Uint8Array): Generator<StreamEvent> {
    if (this.end + chunk.length > this.buffer.length) {
      const { unread } = this;
      this.buffer = new Uint8Array(2 * (unread.length + chunk.length));
      this.buffer.set(unread);
      [this.start, this.end] = [0, unread.length];
    }
    this.buffer.set(chunk, this.end);
    this.end += chunk.length;
    return this.drain(false);
  }

  /** Ends the stream. Throws `truncated` if it ends inside a frame. */
  *finish(): Generator<StreamEvent> {
    yield* this.drain(true);
    yield* this.reportDamage();
    if (this.unread.length > 0) throw cutFrame(this.offset, this.unread.length);
  }

  private get unread(): Uint8Array {
    return this.buffer.subarray(this.start, this.end);
  }

  private *drain(ended: boolean): Generator<StreamEvent> {
    const { skipDamage } = this.options;
    while (this.start < this.end) {
      if (skipDamage && this.buffer[this.start] !== FRAME_PREFIX[0]) {
        this.skip(1);
        continue;
      }
      const header = this.headerAt(0);
      if (header instanceof PacketError) {
        if (!skipDamage) throw header;
        this.skip(1);
      } else if (header && header.size <= this.unread.length) {
        yield* this.take(header);
      } else {
        // A frame that never ends is damage if another starts inside it, as after a crash and a restart.
        const next = ended && skipDamage ? this.nextHeader() : -1;
        if (next < 0) return;
        this.skip(next);
      }
    }
  }

  private *take(header: FrameHeader): Generator<StreamEvent> {
    const segment = { offset: this.offset, size: header.size };
    const frame = this.unread.subarray(0, header.size);
    const fault = findPayloadFault(frame, header, this.options, segment.offset);
    if (fault?.code === "checksum_mismatch" && this.options.skipDamage) {
      // Searching inside each damaged frame could take quadratic time, so one found by such a search is skipped whole.
      const nested = this.offset < this.searchedEnd;
      if (!nested) this.searchedEnd = this.offset + header.size;
      this.skip(nested ? header.size : 1);
      return;
    }
    yield* this.reportDamage();
    this.advance(header.size);
    if (fault) throw fault;
    const value = decodePayload(this.schema, frame, header, this.options, segment.offset);
    yield { kind: "frame", segment, format: header.format, value };
  }

  private headerAt(index: number): ReturnType<typeof parseFrameHeader> {
    const { maxPacketBytes } = this.options.limits ?? this.schema.limits;
    return parseFrameHeader(this.unread.subarray(index), maxPacketBytes, this.offset + index);
  }

  private nextHeader(): number {
    return this.unread.findIndex((byte, index) => {
      const header = index > 0 && byte === FRAME_PREFIX[0] ? this.headerAt(index) : undefined;
      return header !== undefined && !(header instanceof PacketError);
    });
  }

  private *reportDamage(): Generator<StreamEvent> {
    const offset = this.damageStart;
    this.damageStart = undefined;
    if (offset !== undefined) yield { kind: "skipped", segment: { offset, size: this.offset - offset } };
  }

  private skip(size: number): void {
    this.damageStart ??= this.offset;
    this.advance(size);
  }

  private advance(size: number): void {
    this.start += size;
    this.offset += size;
  }
}
