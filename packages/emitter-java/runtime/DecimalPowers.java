// packetsmith:file json
package packets;

/** The powers of ten that a double holds exactly. */
final class DecimalPowers {
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
        1e17, 1e18, 1e19, 1e20, 1e21, 1e22
    };

    private DecimalPowers() {}

    /**
     * Whether both parts of a decimal are exact doubles, so that {@link #scale} rounds only once.
     */
    static boolean isExact(long significand, int exponent) {
        return significand <= WireNumbers.MAX_SAFE_INTEGER && Math.abs(exponent) < POWERS.length;
    }

    static double scale(double value, int exponent) {
        return exponent < 0 ? value / POWERS[-exponent] : value * POWERS[exponent];
    }
}
