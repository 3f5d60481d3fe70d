// packetsmith:file msgpack_values
package packets;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Arrays;

/** Reads MessagePack. */
final class MsgPackReader extends KeyedReader {
    private static final Token[] TOKENS = new Token[256];

    static {
        Arrays.fill(TOKENS, Token.NUMBER);
        Arrays.fill(TOKENS, 0x80, 0x90, Token.MAP);
        Arrays.fill(TOKENS, 0x90, 0xa0, Token.LIST);
        Arrays.fill(TOKENS, 0xa0, 0xc0, Token.STRING);
        TOKENS[0xc0] = Token.NULL;
        TOKENS[0xc1] = Token.OTHER;
        Arrays.fill(TOKENS, 0xc2, 0xc4, Token.BOOL);
        Arrays.fill(TOKENS, 0xc4, 0xc7, Token.BYTES);
        Arrays.fill(TOKENS, 0xc7, 0xca, Token.OTHER);
        Arrays.fill(TOKENS, 0xd4, 0xd9, Token.OTHER);
        Arrays.fill(TOKENS, 0xd9, 0xdc, Token.STRING);
        Arrays.fill(TOKENS, 0xdc, 0xde, Token.LIST);
        Arrays.fill(TOKENS, 0xde, 0xe0, Token.MAP);
    }

    MsgPackReader(byte[] buf, int from, int to, ReadOptions options) {
        super(buf, from, to, options);
    }

    private int peekTag() throws PacketException {
        if (pos >= end) {
            throw cutShort(1);
        }
        return buf[pos] & 0xff;
    }

    /** Moves past the tag, which must start a token of this kind, and returns it. */
    private int takeTag(Token token, String expected) throws PacketException {
        int tag = peekTag();
        if (TOKENS[tag] != token) {
            throw mismatch(expected);
        }
        pos++;
        return tag;
    }

    /** Reads 1, 2, 4 or 8 bytes, big-endian and unsigned. */
    private long takeWord(int size) throws PacketException {
        int at = take(size);
        if (buf.length - at >= Long.BYTES) {
            return Long.reverseBytes(ByteViews.getLong(buf, at)) >>> Long.SIZE - 8 * size;
        }
        long word = 0;
        for (; at < pos; at++) {
            word = word << 8 | buf[at] & 0xff;
        }
        return word;
    }

    @Override
    Token peek() throws PacketException {
        return TOKENS[peekTag()];
    }

    @Override
    boolean acceptNull() throws PacketException {
        if (peekTag() != 0xc0) {
            return false;
        }
        pos++;
        return true;
    }

    @Override
    boolean readBool() throws PacketException {
        return takeTag(Token.BOOL, "a bool") == 0xc3;
    }

    @Override
    NumberKind scanNumber(String expected) throws PacketException {
        int tag = takeTag(Token.NUMBER, expected);
        if (tag < 0x80 || tag >= 0xe0) {
            integer = (byte) tag;
        } else if (tag >= 0xd0) {
            int size = 1 << tag - 0xd0;
            int spare = Long.SIZE - 8 * size;
            integer = takeWord(size) << spare >> spare;
        } else if (tag >= 0xcc) {
            integer = takeWord(1 << tag - 0xcc);
            if (integer < 0) {
                real = WireNumbers.unsigned(integer).doubleValue();
                return NumberKind.WIDE;
            }
        } else {
            real =
                    tag == 0xca
                            ? Float.intBitsToFloat((int) takeWord(4))
                            : Double.longBitsToDouble(takeWord(8));
            return NumberKind.REAL;
        }
        return NumberKind.LONG;
    }

    @Override
    BigInteger readUint64() throws PacketException {
        return switch (scanNumber("an integer")) {
            case WIDE -> WireNumbers.unsigned(integer);
            case LONG -> WireNumbers.checkUint64(BigInteger.valueOf(integer));
            case REAL -> WireNumbers.checkUint64(BigInteger.valueOf(exactInteger(real)));
        };
    }

    @Override
    void scanString(String expected) throws PacketException {
        int tag = takeTag(Token.STRING, expected);
        text = buf;
        textFrom = take(tag < 0xc0 ? tag & 0x1f : takeWord(1 << tag - 0xd9));
        textTo = pos;
    }

    @Override
    byte[] readBytes(int ownLimit, int capacity) throws PacketException {
        return takeBytes(beginBytes(), ownLimit, capacity);
    }

    private int beginBytes() throws PacketException {
        return available(takeWord(1 << takeTag(Token.BYTES, "bytes") - 0xc4));
    }

    @Override
    int beginList() throws PacketException {
        int tag = takeTag(Token.LIST, "a list");
        return available(tag < 0xa0 ? tag & 0x0f : takeWord(2 << tag - 0xdc));
    }

    @Override
    int beginMap() throws PacketException {
        int tag = takeTag(Token.MAP, "a map");
        return available(tag < 0x90 ? tag & 0x0f : takeWord(2 << tag - 0xde));
    }

    @Override
    void skipScalar() throws PacketException {
        switch (peek()) {
            case NUMBER -> scanNumber("a number");
            case BYTES -> take(beginBytes());
            case OTHER -> take(beginExtension() + 1);
            default -> pos++;
        }
    }

    /** Moves to an extension's type code, and returns the length of what follows that. */
    private long beginExtension() throws PacketException {
        int tag = takeTag(Token.OTHER, "an extension");
        if (tag == 0xc1) {
            throw malformed("a value", "the unused byte c1");
        }
        return tag >= 0xd4 ? 1 << tag - 0xd4 : takeWord(1 << tag - 0xc7);
    }

    // packetsmith:if any
    @Override
    String readEmbeddedKey(int ownLimit, int capacity) throws PacketException {
        int tag = peekTag();
        if (TOKENS[tag] != Token.NUMBER || tag == 0xca || tag == 0xcb) {
            return readString(ownLimit, capacity);
        }
        String key =
                scanNumber("a key") == NumberKind.WIDE
                        ? Long.toUnsignedString(integer)
                        : Long.toString(integer);
        return toText(key.getBytes(StandardCharsets.US_ASCII), 0, key.length(), ownLimit, capacity);
    }

    // packetsmith:end
    // packetsmith:if time_text
    @Override
    ZonedDateTime readDatetime() throws PacketException {
        return peek() == Token.OTHER ? WireTime.datetime(readTimestamp()) : super.readDatetime();
    }

    @Override
    OffsetDateTime readOffsetDatetime() throws PacketException {
        return peek() == Token.OTHER
                ? WireTime.offsetDatetime(readTimestamp(), 0)
                : super.readOffsetDatetime();
    }

    private long readTimestamp() throws PacketException {
        long length = beginExtension();
        if (takeWord(1) != 0xff || length != 4 && length != 8 && length != 12) {
            throw PacketFaults.wrongType("a datetime", "an extension that is no timestamp");
        }
        long nanos;
        long seconds;
        if (length == 12) {
            nanos = takeWord(4);
            seconds = takeWord(8);
        } else {
            long word = takeWord((int) length);
            nanos = word >>> 34;
            seconds = word & (1L << 34) - 1;
        }
        if (nanos > 999_999_999) {
            throw PacketFaults.wrongType(
                    "a datetime", "a timestamp with " + nanos + " nanoseconds");
        }
        return WireTime.micros(seconds, nanos);
    }

    // packetsmith:end
    // packetsmith:if msgpack_keys
    @Override
    boolean acceptKey(FieldSpec field) {
        return accept(field.msgPackKey());
    }

    @Override
    boolean acceptTypeEntry(PacketShape shape) {
        return accept(shape.msgPackTypeEntry);
    }
    // packetsmith:end
}
