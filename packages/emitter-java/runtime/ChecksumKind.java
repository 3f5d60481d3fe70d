// packetsmith:file checksums
package packets;

import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/** The checksums, in the order of their codes. They detect accidents, and are no signature. */
public enum ChecksumKind {
    /** No checksum. */
    NONE(0),
    /** The XOR of all bytes. */
    PARITY(1),
    /** CRC-16/CCITT-FALSE. */
    CRC16(2),
    /** CRC-32, as in zlib. */
    CRC32(4),
    /** CRC-32C (Castagnoli). */
    CRC32C(4);

    private final int size;

    ChecksumKind(int size) {
        this.size = size;
    }

    /** Returns how many bytes the checksum takes. */
    public int size() {
        return size;
    }

    /** Returns a running checksum of this kind. That of {@link #NONE} is always 0. */
    public Checksum newChecksum() {
        return switch (this) {
            case NONE -> new ParityChecksum(0);
            case PARITY -> new ParityChecksum(0xff);
            case CRC16 -> new Crc16Checksum();
            case CRC32 -> new CRC32();
            case CRC32C -> new CRC32C();
        };
    }

    /** Returns the checksum of some bytes. */
    public long compute(byte[] bytes, int offset, int length) {
        if (this == NONE) {
            return 0;
        }
        Checksum checksum = newChecksum();
        checksum.update(bytes, offset, length);
        return checksum.getValue();
    }

    /** Stores a checksum, big-endian. */
    void store(long value, byte[] bytes, int at) {
        for (int i = 0; i < size; i++) {
            bytes[at + i] = (byte) (value >>> 8 * (size - 1 - i));
        }
    }

    long load(byte[] bytes, int at) {
        long value = 0;
        for (int i = 0; i < size; i++) {
            value = value << 8 | bytes[at + i] & 0xff;
        }
        return value;
    }

    /** Whether the checksum at {@code to} is that of the bytes from {@code from} up to it. */
    boolean holds(byte[] bytes, int from, int to) {
        return load(bytes, to) == compute(bytes, from, to - from);
    }

    void verify(byte[] bytes, int from, int to) throws PacketException {
        verify(load(bytes, to), compute(bytes, from, to - from));
    }

    void verify(long stored, long computed) throws PacketException {
        if (stored != computed) {
            String detail =
                    "expected "
                            + this
                            + " "
                            + Long.toHexString(stored)
                            + ", computed "
                            + Long.toHexString(computed);
            throw new PacketException(ErrorCode.CHECKSUM_MISMATCH, detail)
                    .withChecksums(stored, computed);
        }
    }
}
