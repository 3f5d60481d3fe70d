// packetsmith:file json msgpack_values
package packets;

import java.math.BigInteger;
import java.time.LocalTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** What the writers of self-describing formats share. */
abstract class KeyedWriter extends WireWriter {
    abstract void writeNull() throws PacketException;

    abstract void writeBool(boolean value) throws PacketException;

    abstract void writeFloat(float value) throws PacketException;

    abstract void writeDouble(double value) throws PacketException;

    // packetsmith:if enum
    final void writeEnum(WireEnum member) throws PacketException {
        writeString(member.wireName(), Integer.MAX_VALUE, DataPacket.NO_CAPACITY);
    }

    // packetsmith:end
    // packetsmith:if time_text
    /** Closes ASCII of at most 32 bytes that was written from {@code pos + 1} up to {@code to}. */
    abstract void endAscii(int to);

    @Override
    final void putDatetime(long micros) throws PacketException {
        putOffsetDatetime(micros, 0);
    }

    @Override
    final void putOffsetDatetime(long micros, int minutes) throws PacketException {
        reserve(TimePrinter.MAX_LENGTH + 2);
        endAscii(TimePrinter.datetime(buf, pos + 1, micros, minutes));
    }

    final void writeTime(LocalTime value) throws PacketException {
        reserve(TimePrinter.MAX_LENGTH + 2);
        endAscii(TimePrinter.time(buf, pos + 1, WireTime.micros(value)));
    }

    // packetsmith:end
    // packetsmith:if any
    /** Whether bytes, NaN and infinities can be told from strings. */
    abstract boolean holdsEveryValue();

    final AnyWriter anyWriter(boolean embedded) {
        return value -> writeAny(value, embedded);
    }

    /** Writes a value of any type. With {@code embedded}, its maps may have integer keys. */
    final void writeAny(Object value, boolean embedded) throws PacketException {
        if (value == null) {
            writeNull();
        } else if (value instanceof String text) {
            writeString(text);
        } else if (value instanceof Boolean flag) {
            writeBool(flag);
        } else if (value instanceof Number number) {
            writeAnyNumber(number);
        } else if (value instanceof List<?> list) {
            writeList(Collections.unmodifiableList(list), anyWriter(embedded));
        } else if (value instanceof Map<?, ?> map) {
            writeMap(withStringKeys(map, embedded), this::writeString, anyWriter(embedded));
        } else if (value instanceof byte[] bytes && holdsEveryValue()) {
            writeBytes(bytes);
        } else {
            throw cannotHold(value instanceof byte[] ? "bytes" : PacketFaults.typeOf(value));
        }
    }

    private void writeAnyNumber(Number number) throws PacketException {
        double real = number.doubleValue();
        if (isLong(number) || number instanceof BigInteger wide && wide.bitLength() < Long.SIZE) {
            putInteger(number.longValue(), 64);
        } else if (!(number instanceof Double
                || number instanceof Float
                || number instanceof BigInteger)) {
            throw cannotHold(PacketFaults.typeOf(number));
        } else if (WireNumbers.fitsLong(real)) {
            putInteger((long) real, 64);
        } else if (Double.isFinite(real) || holdsEveryValue()) {
            writeDouble(real);
        } else {
            throw cannotHold(real);
        }
    }

    private static PacketException cannotHold(Object found) {
        return PacketFaults.wrongType("a value that the format can hold", found);
    }

    // packetsmith:end
    // packetsmith:if json msgpack
    /** Writes a field's key, and returns the field. */
    abstract FieldSpec begin(FieldSpec field) throws PacketException;

    abstract void putPacket(DataPacket packet, boolean withType) throws PacketException;

    final WireWriter writeRoot(DataPacket packet, int start) throws PacketException {
        open(start);
        writeMember(packet);
        return this;
    }

    final void writePacket(DataPacket packet) throws PacketException {
        enter();
        putPacket(packet, false);
        depth--;
    }

    /** Writes a packet with its type field. */
    final void writeMember(DataPacket packet) throws PacketException {
        enter();
        putPacket(packet, true);
        depth--;
    }

    final void put(ConstantBytes constant) throws PacketException {
        if (constant.length() > ConstantBytes.INLINE) {
            put(constant.bytes(), 0, constant.length());
            return;
        }
        reserve(ConstantBytes.INLINE);
        ByteViews.putLong(buf, pos, constant.head());
        if (constant.length() > Long.BYTES) {
            ByteViews.putLong(buf, pos + Long.BYTES, constant.tail());
        }
        pos += constant.length();
    }
    // packetsmith:end
}
