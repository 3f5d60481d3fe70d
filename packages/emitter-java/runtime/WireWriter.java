package packets;

import java.math.BigInteger;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the writers of all formats share: ranges, limits, and the loops over collections. A {@code
 * write} method checks a value, and a {@code put} method spells one that has passed.
 */
abstract class WireWriter extends OutputBuffer {
    /** Text below this length is copied a character at a time, which saves an array. */
    static final int SHORT_TEXT = 32;

    private static final SecurityLimits LIMITS = SecurityLimits.DEFAULT;

    int depth;

    /** Writes a key or an element. */
    @FunctionalInterface
    interface ValueWriter<T> {
        void write(T value) throws PacketException;
    }

    abstract void putInteger(long value, int bits) throws PacketException;

    abstract void putUint64(long bits) throws PacketException;

    /** Writes short text if it is plain ASCII, and otherwise nothing. */
    abstract boolean tryPutAscii(String text) throws PacketException;

    abstract void putText(byte[] utf8) throws PacketException;

    abstract void putBytes(byte[] bytes) throws PacketException;

    final void writeInt8(int value) throws PacketException {
        putInteger(PacketFaults.inRange(value, Byte.MIN_VALUE, Byte.MAX_VALUE), 8);
    }

    final void writeInt16(int value) throws PacketException {
        putInteger(PacketFaults.inRange(value, Short.MIN_VALUE, Short.MAX_VALUE), 16);
    }

    final void writeInt32(int value) throws PacketException {
        putInteger(value, 32);
    }

    void writeInt64(long value) throws PacketException {
        putInteger(value, 64);
    }

    final void writeUint8(int value) throws PacketException {
        putInteger(PacketFaults.inRange(value, 0, 0xff), 8);
    }

    final void writeUint16(int value) throws PacketException {
        putInteger(PacketFaults.inRange(value, 0, 0xffff), 16);
    }

    final void writeUint32(long value) throws PacketException {
        putInteger(PacketFaults.inRange(value, 0, WireNumbers.MAX_UINT32), 32);
    }

    final void writeUint64(BigInteger value) throws PacketException {
        putUint64(WireNumbers.checkUint64(value).longValue());
    }

    final void writeInt(long value) throws PacketException {
        writeInt(value, LIMITS.minInt(), LIMITS.maxInt());
    }

    final void writeInt(long value, long min, long max) throws PacketException {
        putInteger(PacketFaults.inRange(value, min, max), 64);
    }

    final void writeString(String value) throws PacketException {
        writeString(value, DataPacket.SHARED_LIMIT, DataPacket.NO_CAPACITY);
    }

    final void writeString(String value, int ownLimit, int capacity) throws PacketException {
        PacketFaults.atMostCodePoints(value, limit(ownLimit, LIMITS.maxStringLength()));
        if (value.length() >= SHORT_TEXT || value.length() > capacity || !tryPutAscii(value)) {
            byte[] utf8 = Utf8.encode(value, ErrorCode.WRONG_TYPE);
            PacketFaults.atMost(utf8.length, capacity, "bytes");
            putText(utf8);
        }
    }

    /** Copies the low byte of each character to {@code at}, and returns whether all were ASCII. */
    final boolean copyAscii(String text, int at) {
        byte[] target = buf;
        int all = 0;
        for (int i = 0; i < text.length(); i++) {
            char unit = text.charAt(i);
            all |= unit;
            target[at + i] = (byte) unit;
        }
        return all < 0x80;
    }

    final void writeBytes(byte[] value) throws PacketException {
        writeBytes(value, DataPacket.SHARED_LIMIT, DataPacket.NO_CAPACITY);
    }

    final void writeBytes(byte[] value, int ownLimit, int capacity) throws PacketException {
        PacketFaults.atMost(
                value.length,
                Math.min(limit(ownLimit, LIMITS.maxBytesLength()), capacity),
                "bytes");
        putBytes(value);
    }

    // packetsmith:if times
    abstract void putDatetime(long micros) throws PacketException;

    abstract void putOffsetDatetime(long micros, int minutes) throws PacketException;

    final void writeDatetime(ZonedDateTime value) throws PacketException {
        long micros = WireTime.micros(value);
        WireTime.check(micros, 0);
        putDatetime(micros);
    }

    final void writeOffsetDatetime(OffsetDateTime value) throws PacketException {
        long micros = WireTime.micros(value);
        int minutes = WireTime.offsetMinutes(value);
        WireTime.check(micros, minutes);
        putOffsetDatetime(micros, minutes);
    }

    // packetsmith:end
    /** Opens a list, and returns a mark for {@link #endList}. */
    abstract int beginList(int count) throws PacketException;

    /** Opens a map, and returns a mark for {@link #endMap}. */
    abstract int beginMap(int count) throws PacketException;

    /** Comes before each element or entry. */
    void beginElement(int index) throws PacketException {}

    void endList(int mark) throws PacketException {}

    void endMap(int mark) throws PacketException {
        endList(mark);
    }

    // packetsmith:if list any
    final <T> void writeList(List<T> list, ValueWriter<T> element) throws PacketException {
        writeList(list, DataPacket.SHARED_LIMIT, DataPacket.NO_CAPACITY, element);
    }

    final <T> void writeList(List<T> list, int ownLimit, int capacity, ValueWriter<T> element)
            throws PacketException {
        PacketFaults.atMost(
                list.size(), Math.min(limit(ownLimit, LIMITS.maxListSize()), capacity), "elements");
        enter();
        int mark = beginList(list.size());
        int index = 0;
        for (T value : list) {
            beginElement(index);
            try {
                writeElement(value, element);
            } catch (PacketException fault) {
                throw fault.inElement(index);
            }
            index++;
        }
        endList(mark);
        depth--;
    }

    // packetsmith:end
    // packetsmith:if map any
    <K> void writeKey(K value, ValueWriter<K> key) throws PacketException {
        writeElement(value, key);
    }

    final <K, V> void writeMap(Map<K, V> map, ValueWriter<K> key, ValueWriter<V> value)
            throws PacketException {
        writeMap(map, DataPacket.SHARED_LIMIT, DataPacket.NO_CAPACITY, key, value);
    }

    final <K, V> void writeMap(
            Map<K, V> map, int ownLimit, int capacity, ValueWriter<K> key, ValueWriter<V> value)
            throws PacketException {
        PacketFaults.atMost(
                map.size(), Math.min(limit(ownLimit, LIMITS.maxMapSize()), capacity), "entries");
        enter();
        List<Map.Entry<K, V>> entries = PacketValues.sortedEntries(map);
        int mark = beginMap(entries.size());
        for (int index = 0; index < entries.size(); index++) {
            Map.Entry<K, V> entry = entries.get(index);
            beginElement(index);
            writeKey(entry.getKey(), key);
            try {
                writeElement(entry.getValue(), value);
            } catch (PacketException fault) {
                throw fault.inElement(entry.getKey());
            }
        }
        endMap(mark);
        depth--;
    }

    // packetsmith:end
    // packetsmith:if any
    /** A writer of elements that takes null. */
    @FunctionalInterface
    interface AnyWriter extends ValueWriter<Object> {}

    /** Returns a map whose integer keys, if {@code embedded} allows them, are decimal strings. */
    static Map<String, Object> withStringKeys(Map<?, ?> map, boolean embedded)
            throws PacketException {
        Map<String, Object> converted = new LinkedHashMap<>();
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            Object key = entry.getKey();
            if (!(key instanceof String
                    || embedded && (isLong(key) || key instanceof BigInteger))) {
                throw PacketFaults.wrongType("a string key", PacketFaults.typeOf(key));
            }
            converted.put(key.toString(), entry.getValue());
        }
        return converted;
    }

    static boolean isLong(Object value) {
        return value instanceof Long
                || value instanceof Integer
                || value instanceof Short
                || value instanceof Byte;
    }

    // packetsmith:end
    // packetsmith:if list map any
    private static <T> void writeElement(T value, ValueWriter<T> writer) throws PacketException {
        boolean refused = value == null;
        // packetsmith:if any
        refused = refused && !(writer instanceof AnyWriter);
        // packetsmith:end
        if (refused) {
            throw PacketFaults.strayElement(null);
        }
        try {
            writer.write(value);
        } catch (ClassCastException stray) {
            throw PacketFaults.strayElement(value);
        }
    }

    // packetsmith:end
    final void enter() throws PacketException {
        PacketFaults.atMost(++depth, LIMITS.maxDepth(), "levels of nesting");
    }

    private static int limit(int own, int shared) {
        return own == DataPacket.SHARED_LIMIT ? shared : own;
    }
}
