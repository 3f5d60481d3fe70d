// packetsmith:file checksums
package packets;

import java.util.Objects;
import java.util.zip.Checksum;

/** The XOR of all bytes, under a mask. */
final class ParityChecksum implements Checksum {
    private final int mask;
    private int parity;

    ParityChecksum(int mask) {
        this.mask = mask;
    }

    @Override
    public void update(int b) {
        parity ^= b;
    }

    @Override
    public void update(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        int sum = parity;
        for (int i = offset; i < offset + length; i++) {
            sum ^= bytes[i];
        }
        parity = sum;
    }

    @Override
    public long getValue() {
        return parity & mask;
    }

    @Override
    public void reset() {
        parity = 0;
    }
}
