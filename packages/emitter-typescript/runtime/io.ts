// packetsmith:file checksums
// Web and Node streams by their shapes, so that the output depends on the types of neither.

interface WebReadable {
  getReader(): {
    read(): Promise<{ done: boolean; value?: Uint8Array | undefined }>;
    cancel(): Promise<void>;
  };
}

/** Bytes in memory, an iterable of chunks such as a Node stream, or a Web `ReadableStream`. */
export type ByteSource = Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array> | WebReadable;

/** A Node stream, a Web stream's writer, or anything else that takes chunks. */
export interface Writable {
  write(chunk: Uint8Array, done?: (error?: Error | null) => void): unknown;
}

export type ByteSink = Writable | { getWriter(): Writable };

export function toWritable(sink: ByteSink): Writable {
  return "getWriter" in sink ? sink.getWriter() : sink;
}

export function chunksOf(source: ByteSource): Iterator<Uint8Array> | AsyncIterator<Uint8Array> {
  if (source instanceof Uint8Array) return slicesOf(source);
  if (Symbol.iterator in source) return source[Symbol.iterator]();
  if (Symbol.asyncIterator in source) return source[Symbol.asyncIterator]();
  const reader = source.getReader();
  return {
    next: () => reader.read() as Promise<IteratorResult<Uint8Array>>,
    return: () => reader.cancel().then(() => ({ done: true, value: undefined })),
  };
}

/** In pieces, so that a reader never copies the whole of a large input. */
function* slicesOf(bytes: Uint8Array): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += 65_536) yield bytes.subarray(at, at + 65_536);
}
