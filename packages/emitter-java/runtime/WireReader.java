package packets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the readers of all formats share: a position, the limits, and the loops over collections.
 *
 * <p>An {@code ownLimit} is the length that a field's own {@code max} allows past the shared limit.
 * A checked read leaves that to validation.
 */
abstract class WireReader {
    /** The count of a collection that does not state one. */
    static final int UNCOUNTED = -1;

    /** The most elements to reserve room for on the input's word alone. */
    private static final int TRUSTED_COUNT = 1024;

    final byte[] buf;
    final ReadOptions options;
    final SecurityLimits limits;
    int pos;
    int end;
    int depth;

    /** Reads a key or an element. */
    @FunctionalInterface
    interface ValueReader<T> {
        T read() throws PacketException;
    }

    WireReader(byte[] buf, int from, int to, ReadOptions options) {
        this.buf = buf;
        this.pos = from;
        this.end = to;
        this.options = options;
        this.limits = options.limits();
    }

    /** Reads an integer of at most 64 bits that a {@code long} can hold. */
    abstract long readInteger(int bits, long min, long max) throws PacketException;

    abstract String readString(int ownLimit, int capacity) throws PacketException;

    abstract byte[] readBytes(int ownLimit, int capacity) throws PacketException;

    final int readInt8() throws PacketException {
        return (int) readInteger(8, Byte.MIN_VALUE, Byte.MAX_VALUE);
    }

    final int readInt16() throws PacketException {
        return (int) readInteger(16, Short.MIN_VALUE, Short.MAX_VALUE);
    }

    final int readInt32() throws PacketException {
        return (int) readInteger(32, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    long readInt64() throws PacketException {
        return readInteger(64, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    final int readUint8() throws PacketException {
        return (int) readInteger(8, 0, 0xff);
    }

    final int readUint16() throws PacketException {
        return (int) readInteger(16, 0, 0xffff);
    }

    final long readUint32() throws PacketException {
        return readInteger(32, 0, WireNumbers.MAX_UINT32);
    }

    final long readInt() throws PacketException {
        return readInt(limits.minInt(), limits.maxInt());
    }

    final long readInt(long min, long max) throws PacketException {
        return readInteger(64, min, max);
    }

    final long ownMin(long min) {
        return options.unchecked() ? min : Long.MIN_VALUE;
    }

    final long ownMax(long max) {
        return options.unchecked() ? max : Long.MAX_VALUE;
    }

    final String readString() throws PacketException {
        return readString(DataPacket.SHARED_LIMIT, DataPacket.NO_CAPACITY);
    }

    final byte[] readBytes() throws PacketException {
        return readBytes(DataPacket.SHARED_LIMIT, DataPacket.NO_CAPACITY);
    }

    final String toText(byte[] source, int from, int to, int ownLimit, int capacity)
            throws PacketException {
        PacketFaults.atMost(to - from, capacity, "bytes");
        int limit = limit(ownLimit, limits.maxStringLength());
        if (to - from > limit) {
            PacketFaults.atMost(countCodePoints(source, from, to), limit, "characters");
        }
        return Utf8.decode(source, from, to);
    }

    /** Counts before a string is built, so that one past the limit takes no memory. */
    private static int countCodePoints(byte[] source, int from, int to) {
        int count = 0;
        for (int at = from; at < to; at++) {
            count += (source[at] & 0xc0) == 0x80 ? 0 : 1;
        }
        return count;
    }

    final void checkBytes(int length, int ownLimit, int capacity) throws PacketException {
        PacketFaults.atMost(
                length, Math.min(limit(ownLimit, limits.maxBytesLength()), capacity), "bytes");
    }

    final byte[] takeBytes(int length, int ownLimit, int capacity) throws PacketException {
        checkBytes(length, ownLimit, capacity);
        int from = take(length);
        return Arrays.copyOfRange(buf, from, pos);
    }

    private int limit(int own, int shared) {
        if (own == DataPacket.SHARED_LIMIT) {
            return shared;
        }
        return options.unchecked() ? own : Integer.MAX_VALUE;
    }

    /** Opens a list, and returns its count. */
    abstract int beginList() throws PacketException;

    /** Opens a map, and returns its count. */
    abstract int beginMap() throws PacketException;

    /** Moves to an element, or past the list's end. */
    boolean nextElement(int index, int count) throws PacketException {
        return index < count;
    }

    /** Moves to an entry's key, or past the map's end. */
    boolean nextEntry(int index, int count) throws PacketException {
        return nextElement(index, count);
    }

    <K> K readKey(ValueReader<K> key) throws PacketException {
        return key.read();
    }

    final <T> List<T> readList(ValueReader<T> element) throws PacketException {
        return readList(DataPacket.SHARED_LIMIT, DataPacket.NO_CAPACITY, element);
    }

    <T> List<T> readList(int ownLimit, int capacity, ValueReader<T> element)
            throws PacketException {
        int max = Math.min(limit(ownLimit, limits.maxListSize()), capacity);
        int count = beginList();
        PacketFaults.atMost(count, max, "elements");
        enter();
        List<T> list =
                count == UNCOUNTED
                        ? new ArrayList<>()
                        : new ArrayList<>(Math.min(count, TRUSTED_COUNT));
        for (int index = 0; nextElement(index, count); index++) {
            PacketFaults.atMost(index + 1, max, "elements");
            try {
                list.add(element.read());
            } catch (PacketException fault) {
                throw fault.inElement(index);
            }
        }
        depth--;
        return list;
    }

    final <K, V> Map<K, V> readMap(ValueReader<K> key, ValueReader<V> value)
            throws PacketException {
        return readMap(DataPacket.SHARED_LIMIT, DataPacket.NO_CAPACITY, key, value);
    }

    <K, V> Map<K, V> readMap(int ownLimit, int capacity, ValueReader<K> key, ValueReader<V> value)
            throws PacketException {
        int max = Math.min(limit(ownLimit, limits.maxMapSize()), capacity);
        int count = beginMap();
        PacketFaults.atMost(count, max, "entries");
        enter();
        Map<K, V> map = new LinkedHashMap<>();
        for (int index = 0; nextEntry(index, count); index++) {
            PacketFaults.atMost(index + 1, max, "entries");
            K found = readKey(key);
            try {
                map.put(found, value.read());
            } catch (PacketException fault) {
                throw fault.inElement(found);
            }
        }
        depth--;
        return map;
    }

    // packetsmith:if union
    static DataPacket requireMember(DataPacket packet, Class<?> union, Object pathOrId)
            throws PacketException {
        if (!union.isInstance(packet)) {
            throw PacketFaults.wrongPacket("a member of the union", pathOrId);
        }
        return packet;
    }

    // packetsmith:end
    final void enter() throws PacketException {
        PacketFaults.atMost(++depth, limits.maxDepth(), "levels of nesting");
    }

    /** Returns a length, taken as unsigned, if that many bytes remain. */
    final int available(long length) throws PacketException {
        if (length < 0 || length > end - pos) {
            throw cutShort(length);
        }
        return (int) length;
    }

    /** Moves past some bytes, and returns where they start. */
    final int take(long length) throws PacketException {
        int from = pos;
        pos = from + available(length);
        return from;
    }

    void expectEnd() throws PacketException {
        if (pos != end) {
            throw malformed("the end", (end - pos) + " more bytes");
        }
    }

    final PacketException cutShort(long length) {
        return malformed(Long.toUnsignedString(length) + " more bytes", end - pos);
    }

    static PacketException malformed(String expected, Object found) {
        return PacketFaults.of(ErrorCode.MALFORMED, expected, found);
    }
}
