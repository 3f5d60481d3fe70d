package packets;

/** Builds the faults that several formats share, away from the hot paths. */
final class PacketFaults {
    private static final int SHOWN_CHARACTERS = 40;

    private PacketFaults() {}

    static PacketException of(ErrorCode code, Object expected, Object found) {
        return new PacketException(code, "expected " + expected + ", found " + found);
    }

    static PacketException missing() {
        return of(ErrorCode.MISSING, "a value", "none");
    }

    static PacketException wrongType(String expected, Object found) {
        return of(ErrorCode.WRONG_TYPE, expected, found);
    }

    /** For an element that is null, or that an unchecked cast has let into a collection. */
    static PacketException strayElement(Object element) {
        return wrongType("a value of the collection's type", typeOf(element));
    }

    static PacketException unknownField(String name) {
        return new PacketException(ErrorCode.UNKNOWN_FIELD, "no such field").inField(name);
    }

    static PacketException wrongPacket(String expected, Object pathOrId) {
        return of(
                ErrorCode.WRONG_PACKET,
                expected,
                pathOrId instanceof String path ? show(path) : "id " + pathOrId);
    }

    static PacketException formatIsOff(Object format) {
        return of(ErrorCode.WRONG_FORMAT, "a format that is on for the packet", format);
    }

    static PacketException outOfRange(Object min, Object max, Object found) {
        return of(ErrorCode.OUT_OF_RANGE, min + " to " + max, found);
    }

    static PacketException pastLimit(long found, long limit, String unit) {
        return of(ErrorCode.LIMIT, "at most " + limit + " " + unit, found);
    }

    static void atMost(int found, int limit, String unit) throws PacketException {
        if (found > limit) {
            throw pastLimit(found, limit, unit);
        }
    }

    static void atMostCodePoints(String text, int limit) throws PacketException {
        if (text.length() > limit) {
            atMost(Utf8.codePoints(text), limit, "characters");
        }
    }

    static long inRange(long value, long min, long max) throws PacketException {
        if (value < min || value > max) {
            throw outOfRange(min, max, value);
        }
        return value;
    }

    /** Quotes the start of text that came from outside. */
    static String show(String text) {
        return Utf8.quote(text.substring(0, Math.min(text.length(), SHOWN_CHARACTERS)));
    }

    static String typeOf(Object value) {
        return value == null ? "null" : value.getClass().getName();
    }
}
