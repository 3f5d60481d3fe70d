// packetsmith:file json
package packets;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Finds the digits that the wire format prescribes for a finite number other than zero. Before Java
 * 19, {@code Double.toString} sometimes gives more.
 */
final class ShortestDecimal {
    private static final int LEAST_POWER = -292;
    private static final int GREATEST_POWER = 324;

    /** Filled in on demand. A race is harmless, as entries are immutable and always the same. */
    private static final Power[] POWERS = new Power[GREATEST_POWER - LEAST_POWER + 1];

    /** A float32 that reads back from fewer digits also does from these, padded with zeros. */
    private static final int SURE_FLOAT_DIGITS = 6;

    private static final int MOST_FLOAT_DIGITS = 9;

    /** The leading 128 bits of a power of ten, rounded up. */
    private record Power(long high, long low) {
        /** Returns the top word of the product, made odd if that drops anything. */
        long times(long factor) {
            long carried = unsignedMultiplyHigh(low, factor);
            long middle = high * factor + carried;
            long top =
                    unsignedMultiplyHigh(high, factor)
                            + (Long.compareUnsigned(middle, carried) < 0 ? 1 : 0);
            return middle >>> 1 == 0 ? top : top | 1;
        }
    }

    private ShortestDecimal() {}

    /** Follows Raffaello Giulietti's Schubfach method. Returns the place after what it wrote. */
    static int print(byte[] out, int from, double value) {
        int at = putSign(out, from, value);
        long bits = Double.doubleToRawLongBits(value);
        long fraction = bits & (1L << 52) - 1;
        int biased = (int) (bits >>> 52) & 0x7ff;
        long significand = biased == 0 ? fraction : fraction | 1L << 52;
        int binaryExponent = Math.max(biased, 1) - 1075;

        // Just above a power of two, the neighbour below is twice as near.
        boolean lopsided = fraction == 0 && biased > 1;
        int exponent = binaryExponent * 1_262_611 - (lopsided ? 524_031 : 0) >> 22;
        int shift = binaryExponent + log2OfPower(-exponent) + 1;
        Power power = power(-exponent);

        // The value and the ends of what rounds to it, in quarters of 10^exponent.
        long exact = power.times(4 * significand << shift);
        long lower = power.times(4 * significand - (lopsided ? 1 : 2) << shift) + (significand & 1);
        long upper = power.times(4 * significand + 2 << shift) - (significand & 1);

        long digits = exact >> 2;
        long tens = digits / 10;
        boolean upFits = 40 * tens + 40 <= upper;
        if (tens > 0 && lower <= 40 * tens != upFits) {
            return NumberPrinter.decimal(out, at, upFits ? tens + 1 : tens, exponent + 1);
        }
        boolean up = 4 * digits + 4 <= upper;
        if (lower <= 4 * digits == up) {
            long halfway = 4 * digits + 2;
            up = exact > halfway || exact == halfway && (digits & 1) != 0;
        }
        return NumberPrinter.decimal(out, at, up ? digits + 1 : digits, exponent);
    }

    /** Writes the fewest correctly rounded digits that read back by way of a double. */
    static int print(byte[] out, int from, float value) {
        int at = putSign(out, from, value);
        double size = Math.abs(value);
        if (size < 1e-4 || size >= 1e15) {
            return printExtreme(out, at, Math.abs(value));
        }
        // In this range a double holds the scaled value closely enough to round it correctly.
        int first = SURE_FLOAT_DIGITS - 1 - (Math.getExponent(size) * 1_262_611 >> 22);
        if (DecimalPowers.scale(size, first) >= 1e6) {
            first--;
        }
        for (int scale = first; ; scale++) {
            double digits = Math.rint(DecimalPowers.scale(size, scale));
            if ((float) DecimalPowers.scale(digits, -scale) == size
                    || scale - first == MOST_FLOAT_DIGITS - SURE_FLOAT_DIGITS) {
                return NumberPrinter.decimal(out, at, (long) digits, -scale);
            }
        }
    }

    private static int printExtreme(byte[] out, int at, float size) {
        BigDecimal exact = new BigDecimal(size);
        for (int count = size < Float.MIN_NORMAL ? 1 : SURE_FLOAT_DIGITS; ; count++) {
            BigDecimal rounded = exact.round(new MathContext(count, RoundingMode.HALF_EVEN));
            if ((float) rounded.doubleValue() == size || count == MOST_FLOAT_DIGITS) {
                return NumberPrinter.decimal(
                        out, at, rounded.unscaledValue().longValue(), -rounded.scale());
            }
        }
    }

    private static int putSign(byte[] out, int at, double value) {
        out[at] = '-';
        return value < 0 ? at + 1 : at;
    }

    private static Power power(int exponent) {
        Power power = POWERS[exponent - LEAST_POWER];
        if (power == null) {
            power = computePower(exponent);
            POWERS[exponent - LEAST_POWER] = power;
        }
        return power;
    }

    private static Power computePower(int exponent) {
        int shift = 127 - log2OfPower(exponent);
        BigInteger dividend =
                BigInteger.TEN.pow(Math.max(exponent, 0)).shiftLeft(Math.max(shift, 0));
        BigInteger divisor =
                BigInteger.TEN.pow(Math.max(-exponent, 0)).shiftLeft(Math.max(-shift, 0));
        BigInteger ceiling = dividend.add(divisor).subtract(BigInteger.ONE).divide(divisor);
        return new Power(ceiling.shiftRight(64).longValue(), ceiling.longValue());
    }

    /** Returns floor(log2(10^exponent)). */
    private static int log2OfPower(int exponent) {
        return exponent * 1_741_647 >> 19;
    }

    private static long unsignedMultiplyHigh(long unsigned, long positive) {
        return Math.multiplyHigh(unsigned, positive) + (unsigned >> 63 & positive);
    }
}
