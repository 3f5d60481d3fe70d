package bench;

import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.zip.CRC32C;
import packets.ChecksumKind;

/** Our checksums, beside the platform's CRC-32C and a CRC-16 that goes bit by bit. */
final class Checksums {
    private Checksums() {}

    static Callable<Long> of(String format, String library, byte[] data) throws Exception {
        ChecksumKind kind = ChecksumKind.valueOf(format.toUpperCase(Locale.ROOT));
        Callable<Long> work =
                switch (library) {
                    case "platform" -> () -> platform(data);
                    case "bitwise" -> () -> bitwise(data);
                    default -> () -> kind.compute(data, 0, data.length);
                };
        if (work.call() != kind.compute(data, 0, data.length)) {
            throw new IllegalStateException(library + " disagrees about " + format);
        }
        return work;
    }

    private static long platform(byte[] data) {
        CRC32C crc = new CRC32C();
        crc.update(data);
        return crc.getValue();
    }

    private static long bitwise(byte[] data) {
        int crc = 0xffff;
        for (byte next : data) {
            crc ^= (next & 0xff) << 8;
            for (int bit = 0; bit < 8; bit++) {
                crc = crc << 1 ^ -(crc >>> 15 & 1) & 0x1021;
            }
        }
        return crc & 0xffff;
    }
}
