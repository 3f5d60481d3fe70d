package packets;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;

/** Strict conversions between strings and UTF-8, on top of the platform's fast and lenient ones. */
final class Utf8 {
    private Utf8() {}

    /** Encodes text. A lone surrogate is a fault with the given code. */
    static byte[] encode(String text, ErrorCode code) throws PacketException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        // The platform writes a lone surrogate as a question mark, so most text needs no second
        // look.
        if (hasQuestionMark(bytes) && !isWellFormed(text)) {
            throw loneSurrogate(code);
        }
        return bytes;
    }

    static String decode(byte[] bytes, int from, int to) throws PacketException {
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
    private static boolean hasQuestionMark(byte[] bytes) {
        long flags = 0;
        int at = 0;
        for (; at <= bytes.length - 8; at += 8) {
            flags |= ByteViews.flagEqual(ByteViews.getLong(bytes, at), '?');
        }
        for (; at < bytes.length; at++) {
            flags |= bytes[at] == '?' ? 1 : 0;
        }
        return flags != 0;
    }
}
