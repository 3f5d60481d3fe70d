// packetsmith:file msgpack_values
package packets;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Writes MessagePack, always in the shortest form. */
final class MsgPackWriter extends KeyedWriter {
    // packetsmith:if msgpack_keys
    /** Spells a key, and then a string value unless that is null. */
    static ConstantBytes constant(String key, String value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String text : value == null ? List.of(key) : List.of(key, value)) {
            byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
            byte[] header = new byte[1 + Long.BYTES];
            bytes.write(header, 0, textHeader(header, 0, utf8.length));
            bytes.writeBytes(utf8);
        }
        return ConstantBytes.of(bytes.toByteArray());
    }

    // packetsmith:end
    /**
     * Stores a tag and 1, 2, 4 or 8 bytes of a value, where there is room for 9. Returns the end.
     */
    private static int tagged(byte[] out, int at, int tag, long value, int size) {
        out[at] = (byte) tag;
        ByteViews.putLong(out, at + 1, Long.reverseBytes(value << Long.SIZE - 8 * size));
        return at + 1 + size;
    }

    /** Stores a value under the first tag of a family of doubling sizes that holds its bits. */
    private static int shortest(byte[] out, int at, int firstTag, long value, long bits) {
        int step = bits >>> 16 == 0 ? (bits >>> 8 == 0 ? 0 : 1) : (bits >>> 32 == 0 ? 2 : 3);
        return tagged(out, at, firstTag + step, value, 1 << step);
    }

    private static int textHeader(byte[] out, int at, int length) {
        if (length >= 32) {
            return shortest(out, at, 0xd9, length, length);
        }
        out[at] = (byte) (0xa0 | length);
        return at + 1;
    }

    private void reserveTagged() throws PacketException {
        reserve(1 + Long.BYTES);
    }

    @Override
    void writeNull() throws PacketException {
        put(0xc0);
    }

    @Override
    void writeBool(boolean value) throws PacketException {
        put(value ? 0xc3 : 0xc2);
    }

    @Override
    void putInteger(long value, int bits) throws PacketException {
        reserveTagged();
        if (value >= -32 && value < 128) {
            buf[pos++] = (byte) value;
        } else if (value > 0) {
            pos = shortest(buf, pos, 0xcc, value, value);
        } else {
            pos = shortest(buf, pos, 0xd0, value, ~value << 1);
        }
    }

    @Override
    void putUint64(long bits) throws PacketException {
        if (bits >= 0) {
            putInteger(bits, 64);
        } else {
            reserveTagged();
            pos = tagged(buf, pos, 0xcf, bits, 8);
        }
    }

    @Override
    void writeFloat(float value) throws PacketException {
        reserveTagged();
        pos = tagged(buf, pos, 0xca, Float.floatToIntBits(value), 4);
    }

    @Override
    void writeDouble(double value) throws PacketException {
        reserveTagged();
        pos = tagged(buf, pos, 0xcb, Double.doubleToLongBits(value), 8);
    }

    @Override
    boolean tryPutAscii(String text) throws PacketException {
        reserve(1 + SHORT_TEXT);
        if (!copyAscii(text, pos + 1)) {
            return false;
        }
        pos = textHeader(buf, pos, text.length()) + text.length();
        return true;
    }

    // packetsmith:if time_text
    @Override
    void endAscii(int to) {
        int length = to - pos - 1;
        if (length < 32) {
            buf[pos] = (byte) (0xa0 | length);
            pos = to;
        } else {
            System.arraycopy(buf, pos + 1, buf, pos + 2, length);
            buf[pos] = (byte) 0xd9;
            buf[pos + 1] = (byte) length;
            pos = to + 1;
        }
    }

    // packetsmith:end
    @Override
    void putText(byte[] utf8) throws PacketException {
        reserveTagged();
        pos = textHeader(buf, pos, utf8.length);
        put(utf8, 0, utf8.length);
    }

    @Override
    void putBytes(byte[] bytes) throws PacketException {
        reserveTagged();
        pos = shortest(buf, pos, 0xc4, bytes.length, bytes.length);
        put(bytes, 0, bytes.length);
    }

    @Override
    int beginList(int count) throws PacketException {
        return putCount(0x90, 0xdc, count);
    }

    @Override
    int beginMap(int count) throws PacketException {
        return putCount(0x80, 0xde, count);
    }

    private int putCount(int fixedTag, int wideTag, int count) throws PacketException {
        reserveTagged();
        if (count < 16) {
            buf[pos++] = (byte) (fixedTag | count);
        } else {
            pos =
                    count < 0x10000
                            ? tagged(buf, pos, wideTag, count, 2)
                            : tagged(buf, pos, wideTag + 1, count, 4);
        }
        return pos;
    }

    // packetsmith:if any
    @Override
    boolean holdsEveryValue() {
        return true;
    }

    // packetsmith:end
    // packetsmith:if msgpack_keys
    @Override
    FieldSpec begin(FieldSpec field) throws PacketException {
        put(field.msgPackKey());
        return field;
    }

    @Override
    void putPacket(DataPacket packet, boolean withType) throws PacketException {
        PacketShape shape = packet.shape();
        beginMap(shape.fields.length - packet.countUnset() + (withType ? 1 : 0));
        if (withType) {
            put(shape.msgPackTypeEntry);
        }
        packet.writeFields(this);
    }
    // packetsmith:end
}
