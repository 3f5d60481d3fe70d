// packetsmith:file frames
package packets;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Finds frames in chunks of any size, without blocking: for NIO channels and event loops. {@link
 * FrameReader} does the same for an {@code InputStream}. One thread may use it at a time.
 */
public final class FrameDecoder {
    private static final int CHUNK_SIZE = 8192;
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;

    private final VerifyMode verify;
    private final ReadOptions options;
    private Consumer<Segment> onDamage;

    // The unread bytes lie from start to end, and begin at offset in the stream.
    private byte[] buffer = new byte[CHUNK_SIZE];
    private int start;
    private int end;
    private long offset;
    private boolean finished;

    /** How many bytes just before {@code offset} were skipped, and are not yet reported. */
    private long skipped;

    /** The end of the last damaged frame whose inside has been searched for headers. */
    private long searchedEnd;

    /** Verifies checksums where frames have them, and validates. */
    public FrameDecoder() {
        this(VerifyMode.AUTO, ReadOptions.DEFAULT);
    }

    /** Reads in the given way. */
    public FrameDecoder(VerifyMode verify, ReadOptions options) {
        this.verify = Objects.requireNonNull(verify, "verify");
        this.options = Objects.requireNonNull(options, "options");
    }

    /** Skips damage from now on, and tells the listener of each skipped segment. */
    public FrameDecoder skipDamage(Consumer<Segment> listener) {
        onDamage = Objects.requireNonNull(listener, "listener");
        return this;
    }

    /** Takes all that remains of a chunk. Call {@link #poll} until it gives null afterwards. */
    public void feed(ByteBuffer chunk) {
        if (finished) {
            throw new IllegalStateException("the input has ended");
        }
        int length = chunk.remaining();
        makeRoom(length);
        chunk.get(buffer, end, length);
        end += length;
    }

    /** Says that the input has ended. Call {@link #poll} until it gives null afterwards. */
    public void finish() {
        finished = true;
    }

    /**
     * Returns the next whole frame, or null if there is none yet. After a fault in a payload the
     * decoder is past that frame, and can go on.
     */
    public PacketFrame poll() throws PacketException {
        while (start < end) {
            if (onDamage != null && !FrameHeader.canStart(buffer, start, end, options.limits())) {
                skip(1);
                continue;
            }
            FrameHeader header = FrameHeader.parse(buffer, start, end, options.limits());
            if (header != null && header.frameSize() <= end - start) {
                PacketFrame frame = take(header);
                if (frame != null) {
                    return frame;
                }
            } else if (!finished || onDamage == null || !skipToNextHeader()) {
                break;
            }
        }
        if (finished) {
            reportDamage();
            if (start < end) {
                throw FrameHeader.truncated(offset, end - start);
            }
        }
        return null;
    }

    /** Reads once from a stream, and returns false if the input had already ended. */
    boolean fill(InputStream in) throws IOException {
        if (finished) {
            return false;
        }
        makeRoom(CHUNK_SIZE / 2);
        int count = in.read(buffer, end, buffer.length - end);
        finished = count < 0;
        end += Math.max(count, 0);
        return true;
    }

    /** Reads the frame at the start, or skips it as damage and returns null. */
    private PacketFrame take(FrameHeader header) throws PacketException {
        PacketException fault = null;
        try {
            header.verifyPayload(buffer, start, verify, options);
        } catch (PacketException e) {
            fault = e;
        }
        int size = header.frameSize();
        if (fault != null && fault.getCode() == ErrorCode.CHECKSUM_MISMATCH && onDamage != null) {
            // Searching inside every damaged frame could take quadratic time.
            if (offset < searchedEnd) {
                skip(size);
            } else {
                searchedEnd = offset + size;
                skip(1);
            }
            return null;
        }
        reportDamage();
        Segment segment = new Segment(offset, size);
        int from = start;
        advance(size);
        if (fault != null) {
            throw fault;
        }
        DataPacket packet = PacketDecoding.payload(null, header, buffer, from, options);
        return new PacketFrame(packet, header.format(), segment);
    }

    /** A frame that never ends is damage if another starts inside it, as after a restart. */
    private boolean skipToNextHeader() {
        for (int at = start + 1; at <= end - FrameHeader.SIZE; at++) {
            if (FrameHeader.canStart(buffer, at, end, options.limits())) {
                skip(at - start);
                return true;
            }
        }
        return false;
    }

    private void reportDamage() {
        if (skipped > 0) {
            Segment damage = new Segment(offset - skipped, skipped);
            skipped = 0;
            onDamage.accept(damage);
        }
    }

    private void skip(int size) {
        skipped += size;
        advance(size);
    }

    private void advance(int size) {
        start += size;
        offset += size;
    }

    /** The buffer grows with the bytes that arrive, never with the length that a header claims. */
    private void makeRoom(int length) {
        if (buffer.length - end >= length) {
            return;
        }
        int unread = end - start;
        long wanted = Math.min(2L * unread + length, LARGEST_ARRAY);
        byte[] target = wanted > buffer.length ? new byte[(int) wanted] : buffer;
        System.arraycopy(buffer, start, target, 0, unread);
        buffer = target;
        start = 0;
        end = unread;
    }
}
