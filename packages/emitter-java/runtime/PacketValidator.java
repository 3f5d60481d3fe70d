// packetsmith:file security_utils
package packets;

import java.util.List;
import java.util.Map;

/** Stand-alone checks for values that are not in a packet yet. A fault's path is {@code name}. */
public final class PacketValidator {
    private PacketValidator() {}

    /** Returns the value if it is within the limits' range for {@code int}. */
    public static long validateInt(long value, String name, SecurityLimits limits)
            throws PacketException {
        if (value < limits.minInt() || value > limits.maxInt()) {
            throw PacketFaults.outOfRange(limits.minInt(), limits.maxInt(), value).inField(name);
        }
        return value;
    }

    /** Returns the value unless it is NaN or an infinity that is not allowed. */
    public static double validateFloat(
            double value, String name, boolean allowNan, boolean allowInfinity)
            throws PacketException {
        if (!allowNan && Double.isNaN(value)) {
            throw invalid("allow_nan", "expected a number, found NaN").inField(name);
        }
        if (!allowInfinity && Double.isInfinite(value)) {
            throw invalid("allow_infinity", "expected a finite number, found " + value)
                    .inField(name);
        }
        return value;
    }

    /** Returns the string if it is set, valid Unicode and within the limit. */
    public static String validateString(String value, String name, SecurityLimits limits)
            throws PacketException {
        if (!Utf8.isWellFormed(validateRequired(value, name))) {
            throw Utf8.loneSurrogate(ErrorCode.WRONG_TYPE).inField(name);
        }
        atMost(Utf8.codePoints(value), limits.maxStringLength(), "characters", name);
        return value;
    }

    /** Returns the bytes if they are set and within the limit. */
    public static byte[] validateBytes(byte[] value, String name, SecurityLimits limits)
            throws PacketException {
        atMost(validateRequired(value, name).length, limits.maxBytesLength(), "bytes", name);
        return value;
    }

    /** Returns the list if it is set and within the limit. */
    public static <T> List<T> validateList(List<T> value, String name, SecurityLimits limits)
            throws PacketException {
        atMost(validateRequired(value, name).size(), limits.maxListSize(), "elements", name);
        return value;
    }

    /** Returns the map if it is set and within the limit. */
    public static <K, V> Map<K, V> validateMap(Map<K, V> value, String name, SecurityLimits limits)
            throws PacketException {
        atMost(validateRequired(value, name).size(), limits.maxMapSize(), "entries", name);
        return value;
    }

    /** Returns the value unless it is null. */
    public static <T> T validateRequired(T value, String name) throws PacketException {
        if (value == null) {
            throw PacketFaults.missing().inField(name);
        }
        return value;
    }

    private static void atMost(int found, int limit, String unit, String name)
            throws PacketException {
        if (found > limit) {
            throw PacketFaults.pastLimit(found, limit, unit).inField(name);
        }
    }

    private static PacketException invalid(String rule, String message) {
        return new PacketException(ErrorCode.INVALID, message, rule);
    }
}
