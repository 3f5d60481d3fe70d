// packetsmith:file frames
package packets;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Counts the bytes that are written through it. */
public final class OffsetOutputStream extends FilterOutputStream {
    private long offset;

    /** Wraps a stream that is at its start. */
    public OffsetOutputStream(OutputStream out) {
        this(out, 0);
    }

    /** Wraps a stream that is at {@code offset}, as when appending to a file. */
    public OffsetOutputStream(OutputStream out, long offset) {
        super(out);
        this.offset = offset;
    }

    /** Returns the offset of the next byte. */
    public long offset() {
        return offset;
    }

    @Override
    public void write(int b) throws IOException {
        out.write(b);
        offset++;
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        out.write(bytes, from, length);
        offset += length;
    }
}
