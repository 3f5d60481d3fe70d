// packetsmith:file json msgpack_values
package packets;

import java.math.BigInteger;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;

/** Gives the schema's meaning to the tokens of a self-describing format. */
abstract class KeyedReader extends WireReader {
    enum Token {
        NULL("null"),
        BOOL("a bool"),
        NUMBER("a number"),
        STRING("a string"),
        BYTES("bytes"),
        LIST("a list"),
        MAP("a map"),
        OTHER("something else");

        final String description;

        Token(String description) {
            this.description = description;
        }
    }

    enum NumberKind {
        /** It is in {@link #integer}. */
        LONG,
        /** An integer that no {@code long} holds. The nearest double is in {@link #real}. */
        WIDE,
        /** It is in {@link #real}. */
        REAL
    }

    // The last number that was scanned.
    long integer;
    double real;

    // The last string that was scanned, as UTF-8 that is not yet checked.
    byte[] text;
    int textFrom;
    int textTo;

    KeyedReader(byte[] buf, int from, int to, ReadOptions options) {
        super(buf, from, to, options);
    }

    abstract Token peek() throws PacketException;

    /** Moves past a null, if one is next. */
    abstract boolean acceptNull() throws PacketException;

    abstract boolean readBool() throws PacketException;

    abstract NumberKind scanNumber(String expected) throws PacketException;

    abstract void scanString(String expected) throws PacketException;

    /** Moves past a value that is not a string, list or map. */
    abstract void skipScalar() throws PacketException;

    /** Moves from the end of a key to its value. */
    void endKey() throws PacketException {}

    final PacketException mismatch(String expected) throws PacketException {
        return PacketFaults.wrongType(expected, peek().description);
    }

    @Override
    long readInteger(int bits, long min, long max) throws PacketException {
        NumberKind kind = scanNumber("an integer");
        if (kind == NumberKind.WIDE) {
            throw PacketFaults.outOfRange(min, max, real);
        }
        return PacketFaults.inRange(
                kind == NumberKind.LONG ? integer : exactInteger(real), min, max);
    }

    abstract BigInteger readUint64() throws PacketException;

    static long exactInteger(double value) throws PacketException {
        if (value != Math.rint(value) || Double.isInfinite(value)) {
            throw PacketFaults.wrongType("an integer", value);
        }
        if (Math.abs(value) > WireNumbers.MAX_SAFE_INTEGER) {
            throw PacketFaults.of(
                    ErrorCode.OUT_OF_RANGE, "a number within 2^53, where doubles are exact", value);
        }
        return (long) value;
    }

    double readDouble() throws PacketException {
        return scanNumber("a number") == NumberKind.LONG ? integer : real;
    }

    final float readFloat() throws PacketException {
        double value = readDouble();
        float rounded = (float) value;
        if (Float.isInfinite(rounded) && !Double.isInfinite(value)) {
            throw PacketFaults.of(ErrorCode.OUT_OF_RANGE, "a float32", value);
        }
        return rounded;
    }

    @Override
    final String readString(int ownLimit, int capacity) throws PacketException {
        scanString("a string");
        return toText(text, textFrom, textTo, ownLimit, capacity);
    }

    /** Reads a string to which no limit applies. */
    final String readName(String expected) throws PacketException {
        scanString(expected);
        return Utf8.decode(text, textFrom, textTo);
    }

    // packetsmith:if enum
    final <E extends WireEnum> E readEnum(EnumTable<E> table) throws PacketException {
        return table.find(readName("the name of an enum member"));
    }

    // packetsmith:end
    // packetsmith:if time_text
    ZonedDateTime readDatetime() throws PacketException {
        return WireTime.datetime(scanTime("a datetime").parseDatetime());
    }

    OffsetDateTime readOffsetDatetime() throws PacketException {
        TimeParser parser = scanTime("a datetime");
        return WireTime.offsetDatetime(parser.parseDatetime(), parser.offsetMinutes());
    }

    final LocalTime readTime() throws PacketException {
        return WireTime.time(scanTime("a time").parseTime());
    }

    private TimeParser scanTime(String expected) throws PacketException {
        scanString(expected);
        return new TimeParser(text, textFrom, textTo);
    }

    // packetsmith:end
    @Override
    final <K, V> Map<K, V> readMap(
            int ownLimit, int capacity, ValueReader<K> key, ValueReader<V> value)
            throws PacketException {
        if (peek() != Token.LIST) {
            return super.readMap(ownLimit, capacity, key, value);
        }
        // Some languages cannot tell an empty map from an empty list.
        if (nextElement(0, beginList())) {
            throw PacketFaults.wrongType("a map", "a list");
        }
        enter();
        depth--;
        return new LinkedHashMap<>();
    }

    // packetsmith:if any
    /** Reads a key of an {@code embedded_map}, where an integer stands for its decimal string. */
    String readEmbeddedKey(int ownLimit, int capacity) throws PacketException {
        return readString(ownLimit, capacity);
    }

    final String readEmbeddedKey() throws PacketException {
        return readEmbeddedKey(DataPacket.SHARED_LIMIT, DataPacket.NO_CAPACITY);
    }

    final Object readAny(boolean embedded) throws PacketException {
        if (acceptNull()) {
            return null;
        }
        return switch (peek()) {
            case BOOL -> readBool();
            case NUMBER -> readAnyNumber();
            case STRING -> readString();
            case BYTES -> readBytes();
            case LIST -> readList(() -> readAny(embedded));
            case MAP ->
                    readMap(
                            () -> embedded ? readEmbeddedKey() : readString(),
                            () -> readAny(embedded));
            default -> throw mismatch("a plain value");
        };
    }

    private Object readAnyNumber() throws PacketException {
        if (scanNumber("a number") == NumberKind.LONG) {
            return integer;
        }
        if (WireNumbers.fitsLong(real)) {
            return (long) real;
        }
        return real;
    }

    // packetsmith:end
    /** Moves past a value, which need only be well formed and not too deep. */
    final void skipValue() throws PacketException {
        switch (peek()) {
            case STRING -> {
                scanString("a string");
                Utf8.check(text, textFrom, textTo);
            }
            case LIST -> {
                int count = beginList();
                enter();
                for (int index = 0; nextElement(index, count); index++) {
                    skipValue();
                }
                depth--;
            }
            case MAP -> {
                int count = beginMap();
                enter();
                for (int index = 0; nextEntry(index, count); index++) {
                    skipValue();
                    endKey();
                    skipValue();
                }
                depth--;
            }
            default -> skipScalar();
        }
    }

    /**
     * Returns a fault in the syntax of the input from {@code start}, or else the given one. Broken
     * input often looks like a value of the wrong type at first, and only a failure pays to tell.
     */
    final PacketException preferBrokenSyntax(PacketException fault, int start, int startDepth) {
        if (fault.getCode() == ErrorCode.MALFORMED) {
            return fault;
        }
        pos = start;
        depth = startDepth;
        try {
            skipValue();
            expectEnd();
            return fault;
        } catch (PacketException broken) {
            return broken;
        }
    }

    // packetsmith:if json msgpack
    /** Moves past a field's key, if it is next and spelled as writers spell it. */
    abstract boolean acceptKey(FieldSpec field);

    /** Does the same for the type field and its value. */
    abstract boolean acceptTypeEntry(PacketShape shape);

    final boolean accept(ConstantBytes expected) {
        if (!expected.startsAt(buf, pos, end)) {
            return false;
        }
        pos += expected.length();
        return true;
    }

    /** Returns the path in the next map's type field, and stays before that map. */
    final String peekType() throws PacketException {
        int start = pos;
        int count = beginMap();
        enter();
        for (int entry = 0; nextEntry(entry, count); entry++) {
            boolean isType = readName("a string key").equals(SchemaSettings.TYPE_FIELD);
            endKey();
            if (isType && peek() != Token.NULL) {
                String path = readPath();
                pos = start;
                depth--;
                return path;
            }
            skipValue();
        }
        throw PacketFaults.of(
                ErrorCode.WRONG_PACKET, "a path in " + SchemaSettings.TYPE_FIELD, "none");
    }

    private String readPath() throws PacketException {
        if (peek() != Token.STRING) {
            throw PacketFaults.of(ErrorCode.WRONG_PACKET, "a packet's path", peek().description);
        }
        return readName("a path");
    }

    // packetsmith:if union
    final <U> U readMember(Class<U> union) throws PacketException {
        String path = peekType();
        return union.cast(readPacket(requireMember(PacketRegistry.create(path), union, path)));
    }

    // packetsmith:end
    final <T extends DataPacket> T readPacket(T packet) throws PacketException {
        PacketShape shape = packet.shape();
        FieldSpec[] fields = shape.fields;
        long seen = 0;
        BitSet seenPast64 = fields.length > Long.SIZE ? new BitSet() : null;
        int count = beginMap();
        enter();
        int next = 0;
        for (int entry = 0; nextEntry(entry, count); entry++) {
            int index =
                    next < fields.length && acceptKey(fields[next]) ? next : findField(shape, next);
            if (index < 0) {
                continue;
            }
            next = index + 1;
            boolean isSet = readField(packet, fields[index], index);
            if (index >= Long.SIZE) {
                seenPast64.set(index, isSet);
            } else {
                seen = isSet ? seen | 1L << index : seen & ~(1L << index);
            }
        }
        depth--;
        if ((shape.requiredBits & ~seen) != 0 || seenPast64 != null) {
            checkRequired(fields, seen, seenPast64);
        }
        return packet;
    }

    /** Returns false if a required field is null. A packet resets its other fields on null. */
    private boolean readField(DataPacket packet, FieldSpec field, int index)
            throws PacketException {
        if (field.isRequired()
                && field.absence() != FieldSpec.Absence.MISSING_UNLESS_NULL
                && acceptNull()) {
            return false;
        }
        try {
            packet.readField(this, index);
            return true;
        } catch (PacketException fault) {
            throw fault.inField(field);
        }
    }

    /**
     * Reads a key other than the expected one. If it is no field's, reads its value too and returns
     * -1.
     */
    private int findField(PacketShape shape, int expected) throws PacketException {
        if (acceptTypeEntry(shape)) {
            return -1;
        }
        FieldSpec[] fields = shape.fields;
        for (int i = expected + 1; i < fields.length && !fields[i - 1].isRequired(); i++) {
            if (acceptKey(fields[i])) {
                return i;
            }
        }
        String key = readName("a string key");
        endKey();
        int index = shape.indexOfKey(key);
        if (index < 0) {
            readOther(shape, key);
        }
        return index;
    }

    private void readOther(PacketShape shape, String key) throws PacketException {
        if (key.equals(SchemaSettings.TYPE_FIELD)) {
            String path = acceptNull() ? shape.path : readPath();
            if (!path.equals(shape.path)) {
                throw PacketFaults.wrongPacket(shape.path, path);
            }
        } else if (SchemaSettings.REJECT_UNKNOWN_FIELDS) {
            throw PacketFaults.unknownField(key);
        } else {
            skipValue();
        }
    }

    private static void checkRequired(FieldSpec[] fields, long seen, BitSet seenPast64)
            throws PacketException {
        for (int i = 0; i < fields.length; i++) {
            boolean isSet = i < Long.SIZE ? (seen >>> i & 1) != 0 : seenPast64.get(i);
            if (!isSet && fields[i].isRequired()) {
                throw PacketFaults.missing().inField(fields[i]);
            }
        }
    }
    // packetsmith:end
}
