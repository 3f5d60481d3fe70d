// packetsmith:file tlv
package packets;

/** Writes the {@code tlv} layout in one pass: content moves up if its length outgrows one byte. */
final class TlvWriter extends BinaryWriter {
    /**
     * Reserved before each field, key and element. It holds a tag, and then a scalar, short text,
     * or the start of a longer value, so that those need no checks of their own.
     */
    private static final int ROOM = 16 + SHORT_TEXT;

    WireWriter writeRoot(DataPacket packet, int start) throws PacketException {
        open(start);
        putHeader(WireFormat.TLV, packet.shape().id);
        int lengthAt = pos;
        pos += Integer.BYTES;
        writeBody(packet);
        ByteViews.putInt(buf, lengthAt, pos - lengthAt - Integer.BYTES);
        return this;
    }

    /** Writes a field's tag, and returns the field. */
    FieldSpec begin(FieldSpec field) throws PacketException {
        reserve(ROOM);
        putVarint(Integer.toUnsignedLong(field.tag()));
        return field;
    }

    void writePacket(DataPacket packet) throws PacketException {
        int mark = beginContent();
        writeBody(packet);
        endContent(mark);
    }

    /** Writes a packet with its id. */
    void writeMember(DataPacket packet) throws PacketException {
        int mark = beginContent();
        writeInt32(packet.shape().id);
        writeBody(packet);
        endContent(mark);
    }

    private void writeBody(DataPacket packet) throws PacketException {
        enter();
        packet.writeFields(this);
        depth--;
    }

    /** An empty collection is left out, but is a level all the same. */
    void omitEmpty() throws PacketException {
        enter();
        depth--;
    }

    @Override
    void putInteger(long value, int bits) {
        putVarint(value & -1L >>> -bits);
    }

    private void putVarint(long value) {
        if (value >>> 7 == 0) {
            buf[pos++] = (byte) value;
        } else if (value >>> 14 == 0) {
            buf[pos] = (byte) (value | 0x80);
            buf[pos + 1] = (byte) (value >>> 7);
            pos += 2;
        } else {
            pos = storeVarint(buf, pos, value);
        }
    }

    /** Spreads 56 bits over eight bytes at once, and so needs room for the longest varint. */
    private static int storeVarint(byte[] out, int at, long value) {
        long word = value & 0x000000000fffffffL | (value & 0x00fffffff0000000L) << 4;
        word = word & 0x00003fff00003fffL | (word & 0x0fffc0000fffc000L) << 2;
        word = word & 0x007f007f007f007fL | (word & 0x3f803f803f803f80L) << 1;
        if (value >>> 56 == 0) {
            int spareBits = Long.numberOfLeadingZeros(word) & ~7;
            ByteViews.putLong(out, at, word | ByteViews.HIGH_BITS >>> 8 >>> spareBits);
            return at + Long.BYTES - (spareBits >>> 3);
        }
        ByteViews.putLong(out, at, word | ByteViews.HIGH_BITS);
        // The top bit of the value is also the ninth byte's sign that a tenth follows.
        out[at + 8] = (byte) (value >>> 56);
        out[at + 9] = 1;
        return at + 9 + (int) (value >>> 63);
    }

    /** Leaves a byte for a length, and returns where the content starts. */
    private int beginContent() {
        return ++pos;
    }

    private void endContent(int mark) throws PacketException {
        int length = pos - mark;
        if (length < 0x80) {
            buf[mark - 1] = (byte) length;
        } else {
            insertLength(mark, length);
        }
    }

    private void insertLength(int mark, int length) throws PacketException {
        int extra = (Integer.SIZE - 1 - Integer.numberOfLeadingZeros(length)) / 7;
        reserve(extra);
        System.arraycopy(buf, mark, buf, mark + extra, length);
        pos += extra;
        for (int i = 0; i <= extra; i++) {
            buf[mark - 1 + i] = (byte) (length >>> 7 * i | (i < extra ? 0x80 : 0));
        }
    }

    @Override
    boolean tryPutAscii(String text) {
        if (!copyAscii(text, pos + 1)) {
            return false;
        }
        buf[pos] = (byte) text.length();
        pos += 1 + text.length();
        return true;
    }

    // packetsmith:if times
    @Override
    void putOffsetDatetime(long micros, int minutes) throws PacketException {
        int mark = beginContent();
        super.putOffsetDatetime(micros, minutes);
        endContent(mark);
    }

    // packetsmith:end
    // packetsmith:if tlv_any
    AnyWriter anyWriter(boolean embedded) {
        return value -> writeAny(value, embedded);
    }

    void writeAny(Object value, boolean embedded) throws PacketException {
        int mark = beginContent();
        MsgPackWriter inner = new MsgPackWriter();
        inner.continueFrom(this);
        inner.depth = depth;
        inner.writeAny(value, embedded);
        continueFrom(inner);
        endContent(mark);
    }

    // packetsmith:end
    @Override
    int beginList(int count) {
        int mark = beginContent();
        putVarint(count);
        return mark;
    }

    @Override
    void beginElement(int index) throws PacketException {
        reserve(ROOM);
    }

    // packetsmith:if map any
    @Override
    <K> void writeKey(K value, ValueWriter<K> key) throws PacketException {
        super.writeKey(value, key);
        reserve(ROOM);
    }

    // packetsmith:end
    @Override
    void endList(int mark) throws PacketException {
        endContent(mark);
    }
}
