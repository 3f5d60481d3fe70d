// packetsmith:file checksums
package packets;

import java.util.Objects;
import java.util.zip.Checksum;

/** CRC-16/CCITT-FALSE, eight bytes at a time. */
final class Crc16Checksum implements Checksum {
    private static final int POLYNOMIAL = 0x1021;
    private static final int INITIAL = 0xffff;

    /** Entry {@code 256 * n + b} is the remainder of byte {@code b} and then {@code n} zeros. */
    private static final char[] TABLE = buildTable();

    private int crc = INITIAL;

    private static char[] buildTable() {
        char[] table = new char[8 * 256];
        for (int i = 0; i < table.length; i++) {
            int remainder = i < 256 ? i << 8 : table[i - 256];
            for (int bit = 0; bit < 8; bit++) {
                remainder = remainder << 1 ^ ((remainder & 0x8000) == 0 ? 0 : POLYNOMIAL);
            }
            table[i] = (char) remainder;
        }
        return table;
    }

    @Override
    public void update(int b) {
        crc = (crc << 8 ^ entry(0, crc >>> 8 ^ b)) & 0xffff;
    }

    @Override
    public void update(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        int end = offset + length;
        int at = offset;
        int sum = crc;
        for (; at <= end - 8; at += 8) {
            long word = ByteViews.getLong(bytes, at);
            // Only two of the eight look-ups wait for the previous round.
            int rest =
                    entry(5, word >>> 16)
                            ^ entry(4, word >>> 24)
                            ^ entry(3, word >>> 32)
                            ^ entry(2, word >>> 40)
                            ^ entry(1, word >>> 48)
                            ^ entry(0, word >>> 56);
            sum = rest ^ entry(7, word ^ sum >>> 8) ^ entry(6, word >>> 8 ^ sum);
        }
        crc = sum;
        for (; at < end; at++) {
            update(bytes[at]);
        }
    }

    private static int entry(int zeros, long lowByte) {
        return TABLE[256 * zeros + ((int) lowByte & 0xff)];
    }

    @Override
    public long getValue() {
        return crc;
    }

    @Override
    public void reset() {
        crc = INITIAL;
    }
}
