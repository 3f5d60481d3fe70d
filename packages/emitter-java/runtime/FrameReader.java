// packetsmith:file frames
package packets;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Objects;
import java.util.function.Consumer;

/** Reads frames from a stream, which it buffers. One thread may use it at a time. */
public final class FrameReader implements Closeable {
    private final InputStream in;
    private final FrameDecoder decoder;

    /** Verifies checksums where frames have them, and validates. */
    public FrameReader(InputStream in) {
        this(in, VerifyMode.AUTO, ReadOptions.DEFAULT);
    }

    /** Reads in the given way. */
    public FrameReader(InputStream in, VerifyMode verify, ReadOptions options) {
        this.in = Objects.requireNonNull(in, "in");
        this.decoder = new FrameDecoder(verify, options);
    }

    /** Reads the one frame at a segment of a file. */
    public static DataPacket readAt(SeekableByteChannel file, Segment segment) throws IOException {
        return readAt(file, segment, VerifyMode.AUTO, ReadOptions.DEFAULT);
    }

    /** Reads the one frame at a segment of a file, in the given way. */
    public static DataPacket readAt(
            SeekableByteChannel file, Segment segment, VerifyMode verify, ReadOptions options)
            throws IOException {
        long present = Math.min(segment.size(), Math.max(file.size() - segment.offset(), 0));
        byte[] start = readFully(file, segment.offset(), (int) Math.min(present, FrameHeader.SIZE));
        FrameHeader header = FrameHeader.parse(start, 0, start.length, options.limits());
        if (header == null || present < header.frameSize()) {
            throw FrameHeader.truncated(segment.offset(), (int) present);
        }
        if (segment.size() != header.frameSize()) {
            throw PacketFaults.of(
                    ErrorCode.MALFORMED,
                    "a frame of " + segment.size() + " bytes",
                    header.frameSize());
        }
        byte[] frame = readFully(file, segment.offset(), header.frameSize());
        return DataPacket.decodeFrame(frame, verify, options);
    }

    private static byte[] readFully(SeekableByteChannel file, long offset, int size)
            throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(size);
        file.position(offset);
        while (bytes.hasRemaining()) {
            if (file.read(bytes) < 0) {
                throw FrameHeader.truncated(offset, bytes.position());
            }
        }
        return bytes.array();
    }

    /** Skips damage from now on, and tells the listener of each skipped segment. */
    public FrameReader skipDamage(Consumer<Segment> listener) {
        decoder.skipDamage(listener);
        return this;
    }

    /**
     * Returns the next frame, or null at a clean end. After a fault in a payload the reader is past
     * that frame, and can go on.
     */
    public PacketFrame read() throws IOException {
        PacketFrame frame = decoder.poll();
        while (frame == null && decoder.fill(in)) {
            frame = decoder.poll();
        }
        return frame;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
