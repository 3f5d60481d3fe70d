// packetsmith:file frames
package packets;

import java.io.IOException;
import java.io.InputStream;

/** Counts the bytes that are read or skipped through it. */
public final class OffsetInputStream extends InputStream {
    private final InputStream in;
    private long offset;

    /** Wraps a stream that is at its start. */
    public OffsetInputStream(InputStream in) {
        this(in, 0);
    }

    /** Wraps a stream that is at {@code offset}. */
    public OffsetInputStream(InputStream in, long offset) {
        this.in = in;
        this.offset = offset;
    }

    /** Returns the offset of the next byte. */
    public long offset() {
        return offset;
    }

    @Override
    public int read() throws IOException {
        int b = in.read();
        offset += b < 0 ? 0 : 1;
        return b;
    }

    @Override
    public int read(byte[] bytes, int from, int length) throws IOException {
        int count = in.read(bytes, from, length);
        offset += Math.max(count, 0);
        return count;
    }

    @Override
    public long skip(long length) throws IOException {
        long count = in.skip(length);
        offset += count;
        return count;
    }

    @Override
    public int available() throws IOException {
        return in.available();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
