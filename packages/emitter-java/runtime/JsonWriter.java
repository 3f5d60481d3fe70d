// packetsmith:file json
package packets;

import java.nio.charset.StandardCharsets;
import java.util.Base64;

/**
 * Writes JSON as UTF-8. Every element and entry starts with a comma, and closing a collection turns
 * the first into its opening bracket.
 */
final class JsonWriter extends KeyedWriter {
    /** Integer keys are quoted. */
    private boolean inKey;

    /** Spells a key, and then a string value unless that is null. */
    static ConstantBytes constant(String key, String value) {
        String entry = Utf8.quote(key).concat(":").concat(value == null ? "" : Utf8.quote(value));
        return ConstantBytes.of(entry.getBytes(StandardCharsets.UTF_8));
    }

    private void putLiteral(String ascii) throws PacketException {
        reserve(ascii.length());
        copyAscii(ascii, pos);
        pos += ascii.length();
    }

    @Override
    void writeNull() throws PacketException {
        putLiteral("null");
    }

    @Override
    void writeBool(boolean value) throws PacketException {
        reserve(5);
        if (value) {
            ByteViews.putInt(buf, pos, 't' | 'r' << 8 | 'u' << 16 | 'e' << 24);
            pos += 4;
        } else {
            buf[pos] = 'f';
            ByteViews.putInt(buf, pos + 1, 'a' | 'l' << 8 | 's' << 16 | 'e' << 24);
            pos += 5;
        }
    }

    @Override
    void putInteger(long value, int bits) throws PacketException {
        if (inKey) {
            writeInt64(value);
        } else {
            reserve(NumberPrinter.MAX_LENGTH);
            pos = NumberPrinter.integer(buf, pos, value);
        }
    }

    @Override
    void writeInt64(long value) throws PacketException {
        reserve(NumberPrinter.MAX_LENGTH + 2);
        closeQuotes(NumberPrinter.integer(buf, pos + 1, value));
    }

    @Override
    void putUint64(long bits) throws PacketException {
        tryPutAscii(Long.toUnsignedString(bits));
    }

    @Override
    void writeFloat(float value) throws PacketException {
        if (value == 0 || !Float.isFinite(value)) {
            writeDouble(value);
        } else {
            reserve(NumberPrinter.MAX_LENGTH);
            pos = ShortestDecimal.print(buf, pos, value);
        }
    }

    @Override
    void writeDouble(double value) throws PacketException {
        if (!Double.isFinite(value)) {
            tryPutAscii(Double.toString(value));
        } else if (value == 0) {
            putLiteral(Double.doubleToRawLongBits(value) < 0 ? "-0.0" : "0");
        } else {
            reserve(NumberPrinter.MAX_LENGTH);
            pos = ShortestDecimal.print(buf, pos, value);
        }
    }

    @Override
    boolean tryPutAscii(String text) throws PacketException {
        reserve(SHORT_TEXT + 2);
        byte[] target = buf;
        int from = pos + 1;
        for (int i = 0; i < text.length(); i++) {
            char unit = text.charAt(i);
            if (unit >= 0x80 || Utf8.needsEscape(unit)) {
                return false;
            }
            target[from + i] = (byte) unit;
        }
        closeQuotes(from + text.length());
        return true;
    }

    /** Puts quotes around what was written from {@code pos + 1} up to {@code to}. */
    private void closeQuotes(int to) {
        buf[pos] = '"';
        buf[to] = '"';
        pos = to + 1;
    }

    // packetsmith:if time_text
    @Override
    void endAscii(int to) {
        closeQuotes(to);
    }

    // packetsmith:end
    @Override
    void putText(byte[] utf8) throws PacketException {
        put('"');
        for (int from = 0; from < utf8.length; ) {
            int stop = Utf8.findEscape(utf8, from, utf8.length);
            put(utf8, from, stop - from);
            if (stop < utf8.length) {
                putLiteral(Utf8.escape(utf8[stop]));
            }
            from = stop + 1;
        }
        put('"');
    }

    @Override
    void putBytes(byte[] bytes) throws PacketException {
        // Reserving first refuses what is too large, and leaves room to close the packet.
        reserve((int) Math.min((bytes.length + 2L) / 3 * 4 + 3, Integer.MAX_VALUE));
        byte[] base64 = Base64.getEncoder().encode(bytes);
        System.arraycopy(base64, 0, buf, pos + 1, base64.length);
        closeQuotes(pos + 1 + base64.length);
    }

    @Override
    int beginList(int count) {
        return pos;
    }

    @Override
    int beginMap(int count) {
        return pos;
    }

    @Override
    void beginElement(int index) throws PacketException {
        put(',');
    }

    @Override
    void endList(int mark) throws PacketException {
        enclose(mark, '[', ']');
    }

    @Override
    void endMap(int mark) throws PacketException {
        enclose(mark, '{', '}');
    }

    private void enclose(int mark, char opener, char closer) throws PacketException {
        if (pos == mark) {
            put(opener);
        } else {
            buf[mark] = (byte) opener;
        }
        put(closer);
    }

    // packetsmith:if map any
    @Override
    <K> void writeKey(K value, ValueWriter<K> key) throws PacketException {
        inKey = true;
        super.writeKey(value, key);
        inKey = false;
        put(':');
    }

    // packetsmith:end
    // packetsmith:if any
    @Override
    boolean holdsEveryValue() {
        return false;
    }

    // packetsmith:end
    @Override
    FieldSpec begin(FieldSpec field) throws PacketException {
        put(',');
        put(field.jsonKey());
        return field;
    }

    @Override
    void putPacket(DataPacket packet, boolean withType) throws PacketException {
        int mark = pos;
        if (withType) {
            put(',');
            put(packet.shape().jsonTypeEntry);
        }
        packet.writeFields(this);
        endMap(mark);
    }
}
