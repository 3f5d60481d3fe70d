// packetsmith:file json
package packets;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;

/** Finds the tokens of JSON in UTF-8. */
abstract class JsonScanner extends KeyedReader {
    /** A {@code long} holds any number of this many digits. */
    private static final int SAFE_DIGITS = 18;

    /** Past the range of doubles, and small enough to add to. */
    private static final int HUGE_EXPONENT = 100_000;

    private final int first;

    /** Holds a string whose escapes have been undone. */
    private byte[] unescaped;

    JsonScanner(byte[] buf, int from, int to, ReadOptions options) {
        super(buf, from, to, options);
        this.first = from;
    }

    /** Moves past white space, and returns the next byte, or -1 at the end. */
    final int peekByte() {
        return pos < end && buf[pos] > ' ' ? buf[pos] : skipSpace();
    }

    private int skipSpace() {
        if (pos == first
                && end - pos >= 3
                && buf[pos] == (byte) 0xef
                && buf[pos + 1] == (byte) 0xbb
                && buf[pos + 2] == (byte) 0xbf) {
            pos += 3;
        }
        for (; pos < end; pos++) {
            int next = buf[pos] & 0xff;
            if (next != ' ' && next != '\n' && next != '\r' && next != '\t') {
                return next;
            }
        }
        return -1;
    }

    private boolean acceptByte(char wanted) {
        if (peekByte() != wanted) {
            return false;
        }
        pos++;
        return true;
    }

    /** Moves past four bytes, given little-endian. */
    private void expectWord(int word, String expected) throws PacketException {
        if (end - pos < 4 || ByteViews.getInt(buf, pos) != word) {
            throw unexpected(expected);
        }
        pos += 4;
    }

    private PacketException unexpected(String expected) {
        String found =
                pos >= end
                        ? "the end"
                        : PacketFaults.show(
                                new String(
                                        buf, pos, Math.min(end - pos, 8), StandardCharsets.UTF_8));
        return malformed(expected + " at offset " + (pos - first), found);
    }

    @Override
    Token peek() throws PacketException {
        return switch (peekByte()) {
            case '"' -> Token.STRING;
            case '{' -> Token.MAP;
            case '[' -> Token.LIST;
            case 'n' -> Token.NULL;
            case 't', 'f' -> Token.BOOL;
            case '-', '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> Token.NUMBER;
            default -> throw unexpected("a value");
        };
    }

    @Override
    boolean acceptNull() throws PacketException {
        if (peekByte() != 'n') {
            return false;
        }
        expectWord('n' | 'u' << 8 | 'l' << 16 | 'l' << 24, "null");
        return true;
    }

    @Override
    boolean readBool() throws PacketException {
        if (peekByte() == 't') {
            expectWord('t' | 'r' << 8 | 'u' << 16 | 'e' << 24, "true");
            return true;
        }
        if (!acceptByte('f')) {
            throw mismatch("a bool");
        }
        expectWord('a' | 'l' << 8 | 's' << 16 | 'e' << 24, "false");
        return false;
    }

    @Override
    NumberKind scanNumber(String expected) throws PacketException {
        int next = peekByte();
        if (next != '-' && !isDigit(next)) {
            throw mismatch(expected);
        }
        NumberKind kind = parseNumber();
        if (kind != NumberKind.LONG && Double.isInfinite(real)) {
            throw PacketFaults.of(
                    ErrorCode.OUT_OF_RANGE, "a number that a double can hold", "a larger one");
        }
        return kind;
    }

    private NumberKind parseNumber() throws PacketException {
        int start = pos;
        boolean negative = buf[start] == '-';
        int digitsFrom = negative ? ++pos : pos;
        integer = 0;
        int digits = scanDigits();
        if (digits > 1 && buf[digitsFrom] == '0') {
            pos = digitsFrom;
            throw unexpected("a number with no leading zero");
        }
        int next = pos < end ? buf[pos] : -1;
        if (next == '.'
                || (next | 0x20) == 'e'
                || digits > SAFE_DIGITS
                || negative && integer == 0) {
            return parseRest(start, digits);
        }
        integer = negative ? -integer : integer;
        return NumberKind.LONG;
    }

    /** Goes on after the whole part of a number that is not a short integer. */
    private NumberKind parseRest(int start, int wholeDigits) throws PacketException {
        int wholeEnd = pos;
        int fractionDigits = 0;
        if (pos < end && buf[pos] == '.') {
            pos++;
            fractionDigits = scanDigits();
        }
        long significand = integer;
        int exponent = scanExponent() - fractionDigits;
        boolean negative = buf[start] == '-';
        if (wholeDigits + fractionDigits <= SAFE_DIGITS
                && DecimalPowers.isExact(significand, exponent)) {
            double size = DecimalPowers.scale(significand, exponent);
            real = negative ? -size : size;
            return NumberKind.REAL;
        }
        String literal = new String(buf, start, pos - start, StandardCharsets.ISO_8859_1);
        real = Double.parseDouble(literal);
        if (pos > wholeEnd) {
            return NumberKind.REAL;
        }
        // Nineteen digits fit 64 bits, so the sign tells whether they fit 63.
        integer = negative ? -significand : significand;
        return wholeDigits == SAFE_DIGITS + 1 && integer < 0 == negative
                ? NumberKind.LONG
                : NumberKind.WIDE;
    }

    /** Appends at least one digit to {@link #integer}, which may wrap, and returns how many. */
    private int scanDigits() throws PacketException {
        int from = pos;
        int at = from;
        long value = integer;
        for (; at < end && isDigit(buf[at]); at++) {
            value = value * 10 + (buf[at] - '0');
        }
        if (at == from) {
            throw unexpected("a digit");
        }
        integer = value;
        pos = at;
        return at - from;
    }

    private int scanExponent() throws PacketException {
        if (pos == end || (buf[pos] | 0x20) != 'e') {
            return 0;
        }
        pos++;
        boolean negative = pos < end && buf[pos] == '-';
        if (negative || pos < end && buf[pos] == '+') {
            pos++;
        }
        integer = 0;
        int size = scanDigits() > 5 ? HUGE_EXPONENT : (int) integer;
        return negative ? -size : size;
    }

    static boolean isDigit(int next) {
        return next >= '0' && next <= '9';
    }

    @Override
    void scanString(String expected) throws PacketException {
        if (!acceptByte('"')) {
            throw mismatch(expected);
        }
        int stop = Utf8.findEscape(buf, pos, end);
        if (stop < end && buf[stop] == '"') {
            text = buf;
            textFrom = pos;
            textTo = stop;
            pos = stop + 1;
        } else {
            scanEscapedString();
        }
    }

    private void scanEscapedString() throws PacketException {
        if (unescaped == null) {
            unescaped = new byte[64];
        }
        textFrom = 0;
        textTo = 0;
        while (true) {
            int stop = Utf8.findEscape(buf, pos, end);
            append(buf, pos, stop - pos);
            pos = stop;
            if (pos == end || buf[pos] < ' ') {
                throw unexpected("the end of a string");
            }
            if (buf[pos++] == '"') {
                text = unescaped;
                return;
            }
            int codePoint = readEscape();
            if (codePoint < 0x80) {
                unescaped[textTo++] = (byte) codePoint;
            } else {
                byte[] bytes = Character.toString(codePoint).getBytes(StandardCharsets.UTF_8);
                append(bytes, 0, bytes.length);
            }
        }
    }

    /** Leaves room for one more byte. */
    private void append(byte[] source, int from, int length) {
        if (unescaped.length - textTo <= length) {
            unescaped = Arrays.copyOf(unescaped, Math.max(2 * textTo, textTo + length + 1));
        }
        System.arraycopy(source, from, unescaped, textTo, length);
        textTo += length;
    }

    /** Reads what follows a backslash, and returns its code point. */
    private int readEscape() throws PacketException {
        int letter = buf[take(1)];
        if (letter != 'u') {
            int index = "\"\\/bfnrt".indexOf(letter);
            if (index < 0) {
                pos--;
                throw unexpected("an escape");
            }
            return "\"\\/\b\f\n\r\t".charAt(index);
        }
        char unit = readHexUnit();
        if (!Character.isSurrogate(unit)) {
            return unit;
        }
        char low = buf[take(1)] == '\\' && buf[take(1)] == 'u' ? readHexUnit() : 0;
        if (!Character.isSurrogatePair(unit, low)) {
            throw Utf8.loneSurrogate(ErrorCode.MALFORMED);
        }
        return Character.toCodePoint(unit, low);
    }

    private char readHexUnit() throws PacketException {
        int unit = 0;
        for (int i = 0; i < 4; i++) {
            if (pos == end || !HexFormat.isHexDigit(buf[pos])) {
                throw unexpected("a hexadecimal digit");
            }
            unit = unit << 4 | HexFormat.fromHexDigit(buf[pos++]);
        }
        return (char) unit;
    }

    @Override
    int beginList() throws PacketException {
        if (!acceptByte('[')) {
            throw mismatch("a list");
        }
        return UNCOUNTED;
    }

    @Override
    int beginMap() throws PacketException {
        if (!acceptByte('{')) {
            throw mismatch("a map");
        }
        return UNCOUNTED;
    }

    @Override
    boolean nextElement(int index, int count) throws PacketException {
        return continues(index, ']');
    }

    @Override
    boolean nextEntry(int index, int count) throws PacketException {
        if (!continues(index, '}')) {
            return false;
        }
        if (peekByte() != '"') {
            throw unexpected("a key");
        }
        return true;
    }

    private boolean continues(int index, char closer) throws PacketException {
        int next = peekByte();
        if (next == closer) {
            pos++;
            return false;
        }
        if (index > 0) {
            if (next != ',') {
                throw unexpected("a comma or " + closer);
            }
            pos++;
        }
        return true;
    }

    @Override
    void endKey() throws PacketException {
        if (!acceptByte(':')) {
            throw unexpected("a colon");
        }
    }

    @Override
    void skipScalar() throws PacketException {
        if (peek() == Token.NUMBER) {
            parseNumber();
        } else if (!acceptNull()) {
            readBool();
        }
    }

    @Override
    void expectEnd() throws PacketException {
        if (peekByte() >= 0) {
            throw unexpected("the end");
        }
    }
}
