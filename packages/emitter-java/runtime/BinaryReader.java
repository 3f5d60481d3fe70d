// packetsmith:file binary
package packets;

import java.math.BigInteger;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;

/** What the binary layouts share: a scalar is its bit pattern, and a string is its bytes. */
abstract class BinaryReader extends WireReader {
    BinaryReader(byte[] buf, int from, int to, ReadOptions options) {
        super(buf, from, to, options);
    }

    /** Reads a scalar of this many bits, without its sign. */
    abstract long readBits(int bits) throws PacketException;

    /** Reads the length of a string or bytes, and checks that so many remain. */
    abstract int readLength(int capacity) throws PacketException;

    static boolean toFlag(long bits) throws PacketException {
        if (bits >>> 1 != 0) {
            throw malformed("0 or 1", Long.toUnsignedString(bits));
        }
        return bits == 1;
    }

    @Override
    final long readInteger(int bits, long min, long max) throws PacketException {
        long value = readBits(bits);
        if (bits == Long.SIZE) {
            return PacketFaults.inRange(value, min, max);
        }
        return min < 0 ? value << -bits >> -bits : value;
    }

    final BigInteger readUint64() throws PacketException {
        return WireNumbers.unsigned(readBits(64));
    }

    final float readFloat() throws PacketException {
        return Float.intBitsToFloat((int) readBits(32));
    }

    final double readDouble() throws PacketException {
        return Double.longBitsToDouble(readBits(64));
    }

    @Override
    final String readString(int ownLimit, int capacity) throws PacketException {
        int length = readLength(capacity);
        int from = pos;
        pos = from + length;
        return toText(buf, from, pos, ownLimit, capacity);
    }

    @Override
    final byte[] readBytes(int ownLimit, int capacity) throws PacketException {
        return takeBytes(readLength(capacity), ownLimit, capacity);
    }

    // packetsmith:if enum
    final <E extends WireEnum> E readEnum(EnumTable<E> table) throws PacketException {
        return table.find(readInt32());
    }

    // packetsmith:end
    // packetsmith:if times
    final ZonedDateTime readDatetime() throws PacketException {
        return WireTime.datetime(readBits(64));
    }

    OffsetDateTime readOffsetDatetime() throws PacketException {
        return WireTime.offsetDatetime(readBits(64), readInt16());
    }

    final LocalTime readTime() throws PacketException {
        return WireTime.time(readBits(64));
    }

    // packetsmith:end
    @Override
    final int beginMap() throws PacketException {
        return beginList();
    }

    /** Caps an unsigned count. No input has room for the cap, so it is refused either way. */
    static int toCount(long count) {
        return count < 0 || count > Integer.MAX_VALUE ? Integer.MAX_VALUE : (int) count;
    }
}
