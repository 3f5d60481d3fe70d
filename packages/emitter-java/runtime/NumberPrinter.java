// packetsmith:file json
package packets;

import java.util.Arrays;

/** Writes numbers as ASCII. Each method returns the place after what it wrote. */
final class NumberPrinter {
    static final int MAX_LENGTH = 32;

    private static final long[] POWERS = new long[19];
    private static final byte[] PAIRS = new byte[200];

    static {
        Arrays.setAll(POWERS, i -> i == 0 ? 1 : POWERS[i - 1] * 10);
        for (int i = 0; i < 100; i++) {
            PAIRS[2 * i] = (byte) ('0' + i / 10);
            PAIRS[2 * i + 1] = (byte) ('0' + i % 10);
        }
    }

    private NumberPrinter() {}

    static int integer(byte[] out, int at, long value) {
        if (value >= 0) {
            return digits(out, at, value, countDigits(value));
        }
        out[at] = '-';
        if (value > -10) {
            return digits(out, at + 1, -value, 1);
        }
        // The last digit goes apart, because the least long has no opposite.
        return digits(out, integer(out, at + 1, -(value / 10)), -(value % 10), 1);
    }

    /** Writes a positive {@code significand * 10^exponent} as ECMAScript does. */
    static int decimal(byte[] out, int at, long significand, int exponent) {
        int point = countDigits(significand) + exponent;
        long value = withoutTrailingZeros(significand);
        int count = countDigits(value);
        if (point > 21 || point <= -6) {
            int end = count == 1 ? digits(out, at, value, 1) : withPoint(out, at, value, count, 1);
            out[end] = 'e';
            out[end + 1] = (byte) (point > 0 ? '+' : '-');
            return integer(out, end + 2, Math.abs(point - 1));
        }
        if (point <= 0) {
            return withPoint(out, at, value, count - point + 1, 1);
        }
        if (point < count) {
            return withPoint(out, at, value, count, point);
        }
        return digits(out, digits(out, at, value, count), 0, point - count);
    }

    private static long withoutTrailingZeros(long significand) {
        long value = significand;
        while (value % 100_000_000 == 0) {
            value /= 100_000_000;
        }
        value = value % 10_000 == 0 ? value / 10_000 : value;
        value = value % 100 == 0 ? value / 100 : value;
        return value % 10 == 0 ? value / 10 : value;
    }

    private static int withPoint(byte[] out, int at, long value, int count, int point) {
        int end = digits(out, at + 1, value, count);
        byte carried = '.';
        for (int i = at + point; i >= at; i--) {
            byte moved = out[i];
            out[i] = carried;
            carried = moved;
        }
        return end;
    }

    private static int countDigits(long value) {
        int estimate = (Long.SIZE - Long.numberOfLeadingZeros(value | 1)) * 1233 >>> 12;
        return (value | 1) >= POWERS[estimate] ? estimate + 1 : estimate;
    }

    /** Writes exactly {@code count} digits, with leading zeros if need be. */
    private static int digits(byte[] out, int from, long value, int count) {
        long rest = value;
        int at = from + count;
        for (; at - from >= 2; at -= 2) {
            int pair = 2 * (int) (rest % 100);
            rest /= 100;
            out[at - 2] = PAIRS[pair];
            out[at - 1] = PAIRS[pair + 1];
        }
        if (at > from) {
            out[from] = (byte) ('0' + rest);
        }
        return from + count;
    }
}
