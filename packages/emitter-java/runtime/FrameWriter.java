// packetsmith:file frames
package packets;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;

/** Writes frames to a stream, each in one call to it. One thread may use it at a time. */
public final class FrameWriter implements Closeable, Flushable {
    private final OffsetOutputStream out;
    private final WireFormat format;

    /** Wraps a stream. Offsets count from 0, or go on from an {@link OffsetOutputStream}'s. */
    public FrameWriter(OutputStream out, WireFormat format) {
        Objects.requireNonNull(out, "out");
        this.out =
                out instanceof OffsetOutputStream counted ? counted : new OffsetOutputStream(out);
        this.format = Objects.requireNonNull(format, "format");
    }

    /** Validates a packet, writes it with its own checksum, and returns where its frame is. */
    public Segment write(DataPacket packet) throws IOException {
        return write(packet, packet.shape().frameChecksum, WriteOptions.DEFAULT);
    }

    /** Writes a packet in the given way. A packet that is refused leaves nothing in the stream. */
    public Segment write(DataPacket packet, ChecksumKind checksum, WriteOptions options)
            throws IOException {
        long start = out.offset();
        PacketEncoding.frame(packet, format, checksum, options).drainTo(out);
        return new Segment(start, out.offset() - start);
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
