package packets;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * The bytes of one write. It borrows its thread's scratch array, so that a write allocates little
 * but its result, and gives it back when it is drained.
 */
abstract class OutputBuffer {
    private static final int FIRST_SIZE = 1024;
    private static final int LARGEST_KEPT = 256 * 1024;

    /**
     * Covers a frame's header and checksum, and the most that a write reserves and leaves unused.
     */
    private static final int SLACK = 128;

    private static final long LARGEST =
            Math.min((long) SecurityLimits.DEFAULT.maxPacketBytes() + SLACK, Integer.MAX_VALUE - 8);

    /** Holds only platform types, so that a pooled thread never pins this class's loader. */
    private static final ThreadLocal<byte[][]> SCRATCH =
            ThreadLocal.withInitial(() -> new byte[1][]);

    byte[] buf;
    int pos;
    private byte[][] home;

    /**
     * The scratch array leaves its home meanwhile, in case a caller's collection or stream writes
     * too.
     */
    final void open(int start) {
        home = SCRATCH.get();
        buf = home[0] == null ? new byte[FIRST_SIZE] : home[0];
        home[0] = null;
        pos = start;
    }

    // packetsmith:if tlv_any
    /** Takes over another's bytes, to go on in another format. */
    final void continueFrom(OutputBuffer other) {
        buf = other.buf;
        pos = other.pos;
        home = other.home;
    }

    // packetsmith:end
    private void release() {
        if (buf.length <= LARGEST_KEPT) {
            home[0] = buf;
        }
    }

    final void reserve(int length) throws PacketException {
        if (buf.length - pos < length) {
            grow(length);
        }
    }

    private void grow(int length) throws PacketException {
        long needed = (long) pos + length;
        if (needed > LARGEST) {
            throw PacketFaults.pastLimit(needed, SecurityLimits.DEFAULT.maxPacketBytes(), "bytes");
        }
        byte[] grown =
                Arrays.copyOf(buf, (int) Math.max(needed, Math.min(2L * buf.length, LARGEST)));
        if (grown.length > LARGEST_KEPT) {
            release();
        }
        buf = grown;
    }

    final void put(int value) throws PacketException {
        reserve(1);
        buf[pos++] = (byte) value;
    }

    final void put(byte[] bytes, int from, int length) throws PacketException {
        reserve(length);
        System.arraycopy(bytes, from, buf, pos, length);
        pos += length;
    }

    // packetsmith:if checksums
    final void appendChecksum(ChecksumKind checksum, int from) throws PacketException {
        if (checksum != ChecksumKind.NONE) {
            reserve(checksum.size());
            checksum.store(checksum.compute(buf, from, pos - from), buf, pos);
            pos += checksum.size();
        }
    }

    // packetsmith:end
    final byte[] drainToBytes() {
        if (pos == buf.length && pos > LARGEST_KEPT) {
            return buf;
        }
        release();
        return Arrays.copyOf(buf, pos);
    }

    // packetsmith:if json
    final String drainToString() {
        release();
        return new String(buf, 0, pos, StandardCharsets.UTF_8);
    }

    // packetsmith:end
    final int drainTo(ByteBuffer target) throws PacketException {
        release();
        PacketFaults.atMost(pos, target.remaining(), "bytes, which the buffer has room for");
        target.put(buf, 0, pos);
        return pos;
    }

    // packetsmith:if frames
    final void drainTo(OutputStream target) throws IOException {
        target.write(buf, 0, pos);
        release();
    }
    // packetsmith:end
}
