// packetsmith:file binary
package packets;

import java.time.LocalTime;

/** What the binary layouts share: a scalar is its bit pattern, and a string is its bytes. */
abstract class BinaryWriter extends WireWriter {
    final void putHeader(WireFormat layout, int id) {
        buf[pos] = BinaryLayout.VERSION;
        buf[pos + 1] = (byte) layout.code;
        ByteViews.putInt(buf, pos + 2, id);
        pos += BinaryLayout.HEADER_SIZE;
    }

    final void writeBool(boolean value) throws PacketException {
        putInteger(value ? 1 : 0, 8);
    }

    @Override
    final void putUint64(long bits) throws PacketException {
        putInteger(bits, 64);
    }

    final void writeFloat(float value) throws PacketException {
        putInteger(Float.floatToIntBits(value), 32);
    }

    final void writeDouble(double value) throws PacketException {
        putInteger(Double.doubleToLongBits(value), 64);
    }

    @Override
    final void putText(byte[] utf8) throws PacketException {
        putBytes(utf8);
    }

    @Override
    final void putBytes(byte[] bytes) throws PacketException {
        putInteger(bytes.length, 32);
        put(bytes, 0, bytes.length);
    }

    // packetsmith:if enum
    final void writeEnum(WireEnum member) throws PacketException {
        putInteger(member.value(), 32);
    }

    // packetsmith:end
    // packetsmith:if times
    @Override
    final void putDatetime(long micros) throws PacketException {
        putInteger(micros, 64);
    }

    @Override
    void putOffsetDatetime(long micros, int minutes) throws PacketException {
        putInteger(micros, 64);
        putInteger(minutes, 16);
    }

    final void writeTime(LocalTime value) throws PacketException {
        putInteger(WireTime.micros(value), 64);
    }

    // packetsmith:end
    @Override
    final int beginMap(int count) throws PacketException {
        return beginList(count);
    }
}
