// packetsmith:file frames
package packets;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;

/** The twelve bytes that start a frame. */
record FrameHeader(WireFormat format, ChecksumKind checksum, int payloadSize) {
    static final int SIZE = 12;

    /** The magic and the frame version. */
    private static final byte[] PREFIX = {(byte) 0xc1, 0x50, 1};

    private static final int CRC_AT = 10;
    private static final int LARGEST_PAYLOAD = Integer.MAX_VALUE - 64;
    private static final ChecksumKind[] CHECKSUMS = ChecksumKind.values();

    /** Returns the header at {@code from}, or null while it is incomplete. */
    static FrameHeader parse(byte[] bytes, int from, int to, SecurityLimits limits)
            throws PacketException {
        if (!hasPrefix(bytes, from, to)) {
            String found =
                    HexFormat.ofDelimiter(" ")
                            .formatHex(bytes, from, Math.min(to, from + PREFIX.length));
            throw PacketFaults.of(ErrorCode.MALFORMED, "a frame, which starts c1 50 01", found);
        }
        if (to - from < SIZE) {
            return null;
        }
        ChecksumKind.CRC16.verify(bytes, from, from + CRC_AT);
        int formatCode = bytes[from + 3] & 0xff;
        int checksumCode = bytes[from + 4] & 0xff;
        if (bytes[from + 5] != 0) {
            throw PacketFaults.of(ErrorCode.MALFORMED, "a reserved zero", bytes[from + 5] & 0xff);
        }
        if (checksumCode >= CHECKSUMS.length) {
            throw PacketFaults.of(ErrorCode.MALFORMED, "a checksum code from 0 to 4", checksumCode);
        }
        WireFormat format = WireFormat.ofCode(formatCode);
        if (format == null) {
            throw PacketFaults.of(ErrorCode.WRONG_FORMAT, "a format from 1 to 6", formatCode);
        }
        long size = Integer.toUnsignedLong(ByteViews.getInt(bytes, from + 6));
        int limit = Math.min(limits.maxPacketBytes(), LARGEST_PAYLOAD);
        if (size > limit) {
            throw PacketFaults.pastLimit(size, limit, "bytes");
        }
        return new FrameHeader(format, CHECKSUMS[checksumCode], (int) size);
    }

    /** Whether a valid header starts at {@code from}, or may once more bytes arrive. */
    static boolean canStart(byte[] bytes, int from, int to, SecurityLimits limits) {
        // Noise fails these two tests, and so costs no exception.
        if (!hasPrefix(bytes, from, to)
                || to - from >= SIZE && !ChecksumKind.CRC16.holds(bytes, from, from + CRC_AT)) {
            return false;
        }
        try {
            parse(bytes, from, to, limits);
            return true;
        } catch (PacketException wrong) {
            return false;
        }
    }

    private static boolean hasPrefix(byte[] bytes, int from, int to) {
        int length = Math.min(PREFIX.length, to - from);
        return Arrays.equals(bytes, from, from + length, PREFIX, 0, length);
    }

    static PacketException truncated(long offset, int found) {
        return PacketFaults.of(
                        ErrorCode.TRUNCATED, "a whole frame at offset " + offset, found + " bytes")
                .withOffset(offset);
    }

    int frameSize() {
        return SIZE + payloadSize + checksum.size();
    }

    /** Writes the header at the start of {@code bytes}. */
    void write(byte[] bytes) {
        System.arraycopy(PREFIX, 0, bytes, 0, PREFIX.length);
        bytes[3] = (byte) format.code;
        bytes[4] = (byte) checksum.ordinal();
        bytes[5] = 0;
        ByteViews.putInt(bytes, 6, payloadSize);
        ChecksumKind.CRC16.store(ChecksumKind.CRC16.compute(bytes, 0, CRC_AT), bytes, CRC_AT);
    }

    /** Checks the payload of the frame that starts at {@code from}. */
    void verifyPayload(byte[] bytes, int from, VerifyMode mode, ReadOptions options)
            throws PacketException {
        Objects.requireNonNull(mode, "verify");
        if (mode == VerifyMode.NEVER || options.unchecked()) {
            return;
        }
        if (mode == VerifyMode.ALWAYS && checksum == ChecksumKind.NONE) {
            throw PacketFaults.of(ErrorCode.CHECKSUM_MISSING, "a checksum", "none");
        }
        checksum.verify(bytes, from + SIZE, from + SIZE + payloadSize);
    }
}
