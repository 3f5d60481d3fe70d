// packetsmith:file frames
import type { Source } from "./codec.js";
import { BaseFrameDecoder, type Frame, type Segment, type StreamOptions } from "./frame_decoder.js";
import { truncated } from "./frames.js";
import { type ByteSource, chunksOf } from "./io.js";
import { atMost } from "./limits.js";
import { DEFAULT_LIMITS } from "./settings.js";

/** Reads frames from a stream. Use `for await`, or plain `for` if the source is not asynchronous. */
export class BaseFrameReader<Packet> {
  private readonly decoder: BaseFrameDecoder<Packet>;
  private readonly chunks: ReturnType<typeof chunksOf>;
  private ended = false;

  constructor(source: Source<Packet>, input: ByteSource, options?: StreamOptions) {
    this.decoder = new BaseFrameDecoder(source, options);
    this.chunks = chunksOf(input);
  }

  /** The next frame, or nothing at a clean end. After an error in a payload it goes on with the next. */
  async read(): Promise<Frame<Packet> | undefined> {
    for (;;) {
      const frame = this.decoder.next();
      if (frame || this.ended) return frame;
      this.feed(await this.chunks.next());
    }
  }

  readSync(): Frame<Packet> | undefined {
    for (;;) {
      const frame = this.decoder.next();
      if (frame || this.ended) return frame;
      const chunk = this.chunks.next();
      if ("then" in chunk) throw new TypeError("this source is asynchronous: use read() or for await");
      this.feed(chunk);
    }
  }

  [Symbol.asyncIterator](): AsyncIterator<Frame<Packet>> {
    return {
      next: async () => step(await this.read()),
      return: async () => {
        await this.chunks.return?.();
        return step<Frame<Packet>>(undefined);
      },
    };
  }

  [Symbol.iterator](): Iterator<Frame<Packet>> {
    return {
      next: () => step(this.readSync()),
      return: () => {
        this.chunks.return?.();
        return step<Frame<Packet>>(undefined);
      },
    };
  }

  private feed(chunk: IteratorResult<Uint8Array>): void {
    this.ended = chunk.done === true;
    if (chunk.done) this.decoder.end();
    else this.decoder.push(chunk.value);
  }
}

function step<Value>(value: Value | undefined): IteratorResult<Value> {
  return value === undefined ? { done: true, value } : { done: false, value };
}

/** Bytes in memory, a `Blob` or `File`, or a Node `FileHandle`. */
export type RandomAccess =
  | Uint8Array
  | { slice(start: number, end: number): { arrayBuffer(): Promise<ArrayBuffer> } }
  | { read(buffer: Uint8Array, offset: number, length: number, position: number): Promise<{ bytesRead: number }> };

const FRAME_OVERHEAD = 16;

export async function readSegment(
  input: RandomAccess,
  { offset, size }: Segment,
  limits = DEFAULT_LIMITS,
): Promise<Uint8Array> {
  atMost(size, limits.maxPacketBytes + FRAME_OVERHEAD, "bytes");
  let bytes: Uint8Array;
  if (input instanceof Uint8Array) {
    bytes = input.subarray(offset, offset + size);
  } else if ("slice" in input) {
    bytes = new Uint8Array(await input.slice(offset, offset + size).arrayBuffer());
  } else {
    bytes = new Uint8Array(size);
    bytes = bytes.subarray(0, (await input.read(bytes, 0, size, offset)).bytesRead);
  }
  if (bytes.length < size) throw truncated(offset, bytes.length);
  return bytes;
}
