// packetsmith:file static
package packets;

/** Reads the layouts of fixed size. Offsets count from the packet or the entry in hand. */
final class StaticReader extends BinaryReader {
    private final WireFormat layout;
    private final StaticBody root;
    private int origin;

    // The collection in hand: its entries count from firstOrigin + index * stride.
    private int firstOrigin;
    private int stride;

    StaticReader(byte[] buf, int from, int to, ReadOptions options, WireFormat layout) {
        super(buf, from, to, options);
        this.layout = layout;
        this.root = StaticBody.rootOf(layout);
    }

    void readRoot(DataPacket packet) throws PacketException {
        PacketShape.StaticExtent extent = packet.shape().extents.get(layout);
        if (end - pos != extent.size()) {
            throw malformed(extent.size() + " bytes", end - pos);
        }
        origin = pos + extent.origin();
        enter();
        packet.readFields(this, root);
    }

    StaticReader at(int offset) {
        pos = origin + offset;
        return this;
    }

    boolean isSet(int offset) throws PacketException {
        return toFlag(buf[origin + offset] & 0xff);
    }

    StaticReader require(int offset) throws PacketException {
        if (!isSet(offset)) {
            throw PacketFaults.missing();
        }
        return this;
    }

    /** The first entry of a collection can be padded unlike the rest. */
    boolean inFirstEntry() {
        return origin == firstOrigin;
    }

    <T extends DataPacket> T readPacket(T packet) throws PacketException {
        int outer = origin;
        origin = pos;
        int id = readInt32();
        if (id != packet.shape().id) {
            throw PacketFaults.wrongPacket(packet.getType(), id);
        }
        enter();
        packet.readFields(this, root.nested());
        depth--;
        origin = outer;
        return packet;
    }

    /** Reads a list or a map whose entries are {@code entryStride} bytes apart. */
    <T> T readSlots(int entryStride, ValueReader<T> collection) throws PacketException {
        int outerFirst = firstOrigin;
        int outerStride = stride;
        firstOrigin = origin;
        stride = entryStride;
        T value = collection.read();
        origin = firstOrigin;
        firstOrigin = outerFirst;
        stride = outerStride;
        return value;
    }

    @Override
    boolean nextElement(int index, int count) {
        origin = firstOrigin + index * stride;
        return index < count;
    }

    @Override
    long readBits(int bits) {
        int at = pos;
        pos = at + bits / 8;
        return switch (bits) {
            case 8 -> buf[at] & 0xff;
            case 16 -> buf[at] & 0xff | (buf[at + 1] & 0xff) << 8;
            case 32 -> Integer.toUnsignedLong(ByteViews.getInt(buf, at));
            default -> ByteViews.getLong(buf, at);
        };
    }

    boolean readBool() throws PacketException {
        return toFlag(readBits(8));
    }

    @Override
    int readLength(int capacity) throws PacketException {
        long length = readBits(32);
        if (length > capacity) {
            throw PacketFaults.pastLimit(length, capacity, "bytes");
        }
        return (int) length;
    }

    @Override
    int beginList() {
        return toCount(readBits(32));
    }
}
