// packetsmith:file frames
import type { Checksum } from "./checksums.js";
import { type Format, formatIsOff, type WriteOptions } from "./codec.js";
import type { Segment } from "./frame_decoder.js";
import { type ByteSink, toWritable, type Writable } from "./io.js";

export interface FrameWriterOptions extends WriteOptions {
  /** Defaults to each packet's own. */
  readonly checksum?: Checksum;
  /** Where the first frame goes, when appending to a stream that already has some. */
  readonly offset?: number;
}

/** Any packet. One that has frames or the format off is refused with `wrong_format`. */
export interface Framable {
  validate(): unknown;
  toFrame?(format: never, checksum?: Checksum, options?: WriteOptions): Uint8Array;
}

/** Writes packets to a stream as frames. A packet that is refused writes nothing. */
export class FrameWriter {
  /** Where the next frame goes. */
  offset: number;
  private readonly sink: Writable;
  private readonly format: Format;
  private readonly options: FrameWriterOptions;

  constructor(sink: ByteSink, format: Format, options: FrameWriterOptions = {}) {
    this.sink = toWritable(sink);
    this.format = format;
    this.options = options;
    this.offset = options.offset ?? 0;
  }

  /** Hands a frame to the sink without waiting. */
  write(packet: Framable): Segment {
    const frame = this.encode(packet);
    this.sink.write(frame);
    return this.advance(frame);
  }

  /** Also waits until the sink has room again, and rejects if the sink does. */
  async send(packet: Framable): Promise<Segment> {
    const frame = this.encode(packet);
    const segment = this.advance(frame);
    await new Promise((resolve, reject) => {
      // A Node stream that is full returns false, and calls back later. A Web stream returns a promise.
      const result = this.sink.write(frame, (error) => (error ? reject(error) : resolve(undefined)));
      if (result !== false) resolve(result);
    });
    return segment;
  }

  private encode(packet: Framable): Uint8Array {
    return packet.toFrame?.(this.format as never, this.options.checksum, this.options) ?? formatIsOff("frames");
  }

  private advance({ length: size }: Uint8Array): Segment {
    this.offset += size;
    return { offset: this.offset - size, size };
  }
}
