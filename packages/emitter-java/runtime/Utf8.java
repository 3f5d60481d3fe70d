package packets;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;

/** Strict conversions between strings and UTF-8, on top of the platform's fast and lenient ones. */
final class Utf8 {
    /** Up to this length, testing for ASCII costs less than the platform's general decoder. */
    private static final int SHORT_TEXT = 48;

    private Utf8() {}

    /** Encodes text. A lone surrogate is a fault with the given code. */
    static byte[] encode(String text, ErrorCode code) throws PacketException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        // The platform writes a lone surrogate as a question mark, so most text needs no second
        // look.
        if (mayHaveQuestionMark(bytes) && !isWellFormed(text)) {
            throw loneSurrogate(code);
        }
        return bytes;
    }

    // The constructor is deprecated because it is right only for Latin-1, and so for ASCII.
    @SuppressWarnings("deprecation")
    static String decode(byte[] bytes, int from, int to) throws PacketException {
        if (to - from <= SHORT_TEXT
                && bytes.length - to >= Long.BYTES
                && isAscii(bytes, from, to)) {
            return new String(bytes, 0, from, to - from);
        }
        return decodeAny(bytes, from, to);
    }

    /** Reads up to eight bytes past {@code to}. */
    private static boolean isAscii(byte[] bytes, int from, int to) {
        long all = 0;
        int at = from;
        while (to - at >= Long.BYTES) {
            all |= ByteViews.getLong(bytes, at);
            at += Long.BYTES;
        }
        all |= ByteViews.getLong(bytes, at) & ~(-1L << 8 * (to - at));
        return (all & ByteViews.HIGH_BITS) == 0;
    }

    private static String decodeAny(byte[] bytes, int from, int to) throws PacketException {
        String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
        // The platform reads a bad sequence as U+FFFD, which does not encode back to that sequence.
        if (text.indexOf(0xfffd) >= 0) {
            byte[] again = text.getBytes(StandardCharsets.UTF_8);
            if (!Arrays.equals(bytes, from, to, again, 0, again.length)) {
                throw PacketFaults.of(ErrorCode.MALFORMED, "valid UTF-8", "other bytes");
            }
        }
        return text;
    }

    /** Checks bytes that nobody needs as a string. */
    static void check(byte[] bytes, int from, int to) throws PacketException {
        for (int at = from; at < to; at++) {
            if (bytes[at] < 0) {
                decode(bytes, at, to);
                return;
            }
        }
    }

    static boolean isWellFormed(String text) {
        int length = text.length();
        for (int i = 0; i < length; i++) {
            char unit = text.charAt(i);
            if (Character.isSurrogate(unit)
                    && (++i == length || !Character.isSurrogatePair(unit, text.charAt(i)))) {
                return false;
            }
        }
        return true;
    }

    static PacketException loneSurrogate(ErrorCode code) {
        return PacketFaults.of(code, "valid Unicode", "a lone surrogate");
    }

    static int codePoints(String text) {
        return text.codePointCount(0, text.length());
    }

    /** Orders by UTF-8 bytes, which is by code point. {@code compareTo} goes by UTF-16 unit. */
    static int compare(String a, String b) {
        int shared = Math.min(a.length(), b.length());
        for (int i = 0; i < shared; i++) {
            char x = a.charAt(i);
            char y = b.charAt(i);
            if (x != y) {
                return rank(x) - rank(y);
            }
        }
        return a.length() - b.length();
    }

    private static int rank(char unit) {
        return Character.isSurrogate(unit) ? unit + 0x10000 : unit;
    }

    /** Puts text in quotes, escaped as on the wire and in paths. */
    static String quote(String text) {
        StringBuilder quoted = new StringBuilder().append('"');
        for (char unit : text.toCharArray()) {
            if (needsEscape(unit)) {
                quoted.append(escape(unit));
            } else {
                quoted.append(unit);
            }
        }
        return quoted.append('"').toString();
    }

    static boolean needsEscape(int unit) {
        return unit < 0x20 || unit == '"' || unit == '\\';
    }

    static String escape(int unit) {
        return switch (unit) {
            case '"' -> "\\\"";
            case '\\' -> "\\\\";
            case '\b' -> "\\b";
            case '\t' -> "\\t";
            case '\n' -> "\\n";
            case '\f' -> "\\f";
            case '\r' -> "\\r";
            default -> "\\u".concat(HexFormat.of().toHexDigits((char) unit));
        };
    }

    // packetsmith:if json
    /** Returns the place of the first byte that needs an escape, or {@code to}. */
    static int findEscape(byte[] bytes, int from, int to) {
        int at = from;
        for (; at <= to - 8; at += 8) {
            long word = ByteViews.getLong(bytes, at);
            long flags =
                    ByteViews.flagBelow(word, 0x20)
                            | ByteViews.flagEqual(word, '"')
                            | ByteViews.flagEqual(word, '\\');
            if (flags != 0) {
                return at + (Long.numberOfTrailingZeros(flags) >>> 3);
            }
        }
        while (at < to && !needsEscape(bytes[at] & 0xff)) {
            at++;
        }
        return at;
    }

    // packetsmith:end
    private static boolean mayHaveQuestionMark(byte[] bytes) {
        int last = bytes.length - Long.BYTES;
        if (last < 0) {
            return true;
        }
        long flags = ByteViews.flagEqual(ByteViews.getLong(bytes, last), '?');
        for (int at = 0; at < last; at += Long.BYTES) {
            flags |= ByteViews.flagEqual(ByteViews.getLong(bytes, at), '?');
        }
        return flags != 0;
    }
}
