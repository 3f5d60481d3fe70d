// packetsmith:file tlv
package packets;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;

/** Reads the {@code tlv} layout. */
final class TlvReader extends BinaryReader {
    /** The last tag that {@link #readTag} gave as 0, because it is 0 or is past 32 bits. */
    private long unusualTag;

    TlvReader(byte[] buf, int from, int to, ReadOptions options) {
        super(buf, from, to, options);
    }

    void readRoot(DataPacket packet) throws PacketException {
        pos += BinaryLayout.HEADER_SIZE;
        int length = ByteViews.getInt(buf, take(4));
        if (length != end - pos) {
            throw malformed("a body of " + Integer.toUnsignedString(length) + " bytes", end - pos);
        }
        readBody(packet);
    }

    <T extends DataPacket> T readPacket(T packet) throws PacketException {
        int outer = narrow();
        readBody(packet);
        end = outer;
        return packet;
    }

    // packetsmith:if union
    <U> U readMember(Class<U> union) throws PacketException {
        int outer = narrow();
        int id = readInt32();
        DataPacket packet = requireMember(PacketRegistry.create(id), union, id);
        readBody(packet);
        end = outer;
        return union.cast(packet);
    }

    // packetsmith:end
    private void readBody(DataPacket packet) throws PacketException {
        enter();
        packet.readFields(this);
        depth--;
    }

    /** Reads a length, ends the input there, and returns the end to restore. */
    private int narrow() throws PacketException {
        int outer = end;
        int length = readLength(DataPacket.NO_CAPACITY);
        end = pos + length;
        return outer;
    }

    private void widen(int outer) throws PacketException {
        expectEnd();
        end = outer;
    }

    boolean hasMore() {
        return pos < end;
    }

    /** Call only while {@link #hasMore}. */
    int readTag() throws PacketException {
        int tag = buf[pos];
        if (tag > 0) {
            pos++;
            return tag;
        }
        unusualTag = readVarint(ErrorCode.MALFORMED);
        return unusualTag >>> 32 == 0 ? (int) unusualTag : 0;
    }

    /** Deals with a tag that is no field's. */
    void skipField(PacketShape shape, int shortTag) throws PacketException {
        long tag = shortTag == 0 ? unusualTag : Integer.toUnsignedLong(shortTag);
        long kind = tag & 7;
        if (kind > 1) {
            throw malformed("kind 0 or 1", kind);
        }
        if (shape.indexOfTag(tag) >= 0) {
            throw PacketFaults.wrongType("kind " + (1 - kind), "kind " + kind);
        }
        if (SchemaSettings.REJECT_UNKNOWN_FIELDS) {
            throw PacketFaults.unknownField("#" + (tag >>> 3));
        }
        long value = readVarint(ErrorCode.MALFORMED);
        if (kind == 1) {
            take(value);
        }
    }

    /** Throws for the first field whose bit is set in {@code unseen}. */
    void checkRequired(PacketShape shape, long unseen) throws PacketException {
        if (unseen != 0) {
            throw PacketFaults.missing().inField(shape.fields[Long.numberOfTrailingZeros(unseen)]);
        }
    }

    /** The loop for a packet with no fields, or with too many for a loop of its own. */
    void readFields(DataPacket packet) throws PacketException {
        PacketShape shape = packet.shape();
        FieldSpec[] fields = shape.fields;
        boolean[] seen = new boolean[fields.length];
        for (int index = -1; hasMore(); ) {
            int tag = readTag();
            boolean inOrder = index + 1 < fields.length && fields[index + 1].tag() == tag;
            index = inOrder ? index + 1 : shape.indexOfTag(Integer.toUnsignedLong(tag));
            try {
                if (index >= 0 && fields[index].tag() == tag) {
                    packet.readField(this, index);
                    seen[index] = true;
                } else {
                    skipField(shape, tag);
                }
            } catch (PacketException fault) {
                throw fault.inField(shape.fieldOfTag(tag));
            }
        }
        for (int index = 0; index < fields.length; index++) {
            if (!seen[index] && fields[index].isRequiredInTlv()) {
                throw PacketFaults.missing().inField(fields[index]);
            }
        }
    }

    /** Reads a varint. One past 64 bits is a fault with the given code. */
    private long readVarint(ErrorCode overflow) throws PacketException {
        int at = pos;
        if (at < end && buf[at] >= 0) {
            pos = at + 1;
            return buf[at];
        }
        return readLongVarint(overflow);
    }

    private long readLongVarint(ErrorCode overflow) throws PacketException {
        int at = pos;
        if (buf.length - at <= Long.BYTES) {
            return finishVarint(0, 0, overflow);
        }
        long word = ByteViews.getLong(buf, at);
        long stops = ~word & ByteViews.HIGH_BITS;
        if (stops != 0) {
            take((Long.numberOfTrailingZeros(stops) >>> 3) + 1);
            return closeGaps(word & (stops ^ stops - 1));
        }
        // Most doubles take nine bytes.
        long ninth = buf[at + Long.BYTES];
        if (ninth >= 0) {
            take(Long.BYTES + 1);
            return closeGaps(word) | ninth << 56;
        }
        take(Long.BYTES);
        return finishVarint(closeGaps(word), 56, overflow);
    }

    /** Joins the low seven bits of eight bytes. */
    private static long closeGaps(long word) {
        long pairs = word & 0x007f007f007f007fL | (word & 0x7f007f007f007f00L) >>> 1;
        long quads = pairs & 0x00003fff00003fffL | (pairs & 0x3fff00003fff0000L) >>> 2;
        return quads & 0x000000000fffffffL | (quads & 0x0fffffff00000000L) >>> 4;
    }

    private long finishVarint(long lowBits, int lowCount, ErrorCode overflow)
            throws PacketException {
        long value = lowBits;
        for (int shift = lowCount; shift < Long.SIZE; shift += 7) {
            byte next = buf[take(1)];
            value |= (next & 0x7fL) << shift;
            if (next >= 0) {
                if (shift == 63 && next > 1) {
                    throw PacketFaults.of(overflow, "a varint of at most 64 bits", "more");
                }
                return value;
            }
        }
        throw malformed("a varint of at most 10 bytes", "more");
    }

    @Override
    long readBits(int bits) throws PacketException {
        long value = readVarint(ErrorCode.OUT_OF_RANGE);
        if (bits < Long.SIZE && value >>> bits != 0) {
            throw PacketFaults.of(
                    ErrorCode.OUT_OF_RANGE,
                    "at most " + bits + " bits",
                    Long.toUnsignedString(value));
        }
        return value;
    }

    boolean readBool() throws PacketException {
        return toFlag(readVarint(ErrorCode.MALFORMED));
    }

    @Override
    int readLength(int capacity) throws PacketException {
        return available(readVarint(ErrorCode.MALFORMED));
    }

    // packetsmith:if times
    @Override
    OffsetDateTime readOffsetDatetime() throws PacketException {
        int outer = narrow();
        OffsetDateTime value = super.readOffsetDatetime();
        widen(outer);
        return value;
    }

    // packetsmith:end
    // packetsmith:if tlv_any
    Object readAny(boolean embedded) throws PacketException {
        int from = take(readLength(DataPacket.NO_CAPACITY));
        MsgPackReader inner = new MsgPackReader(buf, from, pos, options);
        inner.depth = depth;
        try {
            Object value = inner.readAny(embedded);
            inner.expectEnd();
            return value;
        } catch (PacketException fault) {
            throw inner.preferBrokenSyntax(fault, from, depth);
        }
    }

    // packetsmith:end
    @Override
    int beginList() throws PacketException {
        return toCount(readVarint(ErrorCode.MALFORMED));
    }

    @Override
    <T> List<T> readList(int ownLimit, int capacity, ValueReader<T> element)
            throws PacketException {
        int outer = narrow();
        List<T> list = super.readList(ownLimit, capacity, element);
        widen(outer);
        return list;
    }

    @Override
    <K, V> Map<K, V> readMap(int ownLimit, int capacity, ValueReader<K> key, ValueReader<V> value)
            throws PacketException {
        int outer = narrow();
        Map<K, V> map = super.readMap(ownLimit, capacity, key, value);
        widen(outer);
        return map;
    }
}
