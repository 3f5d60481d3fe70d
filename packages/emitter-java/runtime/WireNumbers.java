package packets;

import java.math.BigDecimal;
import java.math.BigInteger;

/** Number conversions that Java does not have. */
final class WireNumbers {
    static final long MAX_SAFE_INTEGER = (1L << 53) - 1;
    static final long MAX_UINT32 = 0xffffffffL;

    private WireNumbers() {}

    static BigInteger unsigned(long bits) {
        BigInteger low = BigInteger.valueOf(bits & Long.MAX_VALUE);
        return bits < 0 ? low.setBit(63) : low;
    }

    static BigInteger checkUint64(BigInteger value) throws PacketException {
        if (value.signum() < 0 || value.bitLength() > 64) {
            throw PacketFaults.outOfRange(0, unsigned(-1), value);
        }
        return value;
    }

    /** Converts a double that is whole. */
    static BigInteger whole(double value) {
        return new BigDecimal(value).toBigInteger();
    }

    /** Whether a double is an integer inside {@code any}. */
    static boolean fitsLong(double value) {
        return value == Math.rint(value) && value >= -0x1p63 && value < 0x1p63;
    }
}
