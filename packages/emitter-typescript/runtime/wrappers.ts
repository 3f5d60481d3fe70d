// packetsmith:file checksums
import { type Checksum, computeChecksum } from "./checksums.js";
import { type ByteSink, type ByteSource, chunksOf, toWritable, type Writable } from "./io.js";

/** Counts the bytes that pass, and keeps their checksum. */
class Meter {
  /** How many bytes have passed. */
  offset = 0;
  checksum: number;
  private readonly kind: Checksum;

  constructor(kind: Checksum) {
    this.kind = kind;
    this.checksum = computeChecksum(kind, new Uint8Array());
  }

  protected measure(chunk: Uint8Array): Uint8Array {
    this.checksum = computeChecksum(this.kind, chunk, this.checksum);
    this.offset += chunk.length;
    return chunk;
  }
}

/** Passes a caller's own bytes on to a sink, and keeps their count and, if a kind is given, their checksum. */
export class MeteredWriter extends Meter implements Writable {
  private readonly sink: Writable;

  constructor(sink: ByteSink, kind: Checksum = "none") {
    super(kind);
    this.sink = toWritable(sink);
  }

  write(chunk: Uint8Array, done?: (error?: Error | null) => void): unknown {
    return this.sink.write(this.measure(chunk), done);
  }
}

/** The same for the chunks of a source. */
export class MeteredReader extends Meter implements AsyncIterable<Uint8Array> {
  private readonly source: ByteSource;

  constructor(source: ByteSource, kind: Checksum = "none") {
    super(kind);
    this.source = source;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    const chunks = chunksOf(this.source) as AsyncIterator<Uint8Array>;
    for await (const chunk of { [Symbol.asyncIterator]: () => chunks }) yield this.measure(chunk);
  }
}
