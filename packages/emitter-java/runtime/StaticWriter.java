// packetsmith:file static
package packets;

import java.util.Arrays;

/** Writes the layouts of fixed size. Offsets count from the packet or the entry in hand. */
final class StaticWriter extends BinaryWriter {
    private final WireFormat layout;
    private final StaticBody root;
    private int origin;

    // The collection in hand: its entries count from firstOrigin + index * stride.
    private int firstOrigin;
    private int stride;

    /** Writes a list or a map. */
    @FunctionalInterface
    interface CollectionWriter {
        void write() throws PacketException;
    }

    StaticWriter(WireFormat layout) {
        this.layout = layout;
        this.root = StaticBody.rootOf(layout);
    }

    WireWriter writeRoot(DataPacket packet, int start) throws PacketException {
        PacketShape.StaticExtent extent = packet.shape().extents.get(layout);
        open(start);
        reserve(extent.size());
        Arrays.fill(buf, start, start + extent.size(), (byte) 0);
        putHeader(layout, packet.shape().id);
        origin = start + extent.origin();
        enter();
        packet.writeFields(this, root);
        pos = start + extent.size();
        return this;
    }

    StaticWriter at(int offset) {
        pos = origin + offset;
        return this;
    }

    StaticWriter set(int offset) {
        buf[origin + offset] = 1;
        return this;
    }

    /** The first entry of a collection can be padded unlike the rest. */
    boolean inFirstEntry() {
        return origin == firstOrigin;
    }

    void writePacket(DataPacket packet) throws PacketException {
        int outer = origin;
        origin = pos;
        writeInt32(packet.shape().id);
        enter();
        packet.writeFields(this, root.nested());
        depth--;
        origin = outer;
    }

    /** Writes a list or a map whose entries are {@code entryStride} bytes apart. */
    void writeSlots(int entryStride, CollectionWriter collection) throws PacketException {
        int outerFirst = firstOrigin;
        int outerStride = stride;
        firstOrigin = origin;
        stride = entryStride;
        collection.write();
        origin = firstOrigin;
        firstOrigin = outerFirst;
        stride = outerStride;
    }

    @Override
    void beginElement(int index) {
        origin = firstOrigin + index * stride;
    }

    @Override
    void putInteger(long value, int bits) {
        switch (bits) {
            case 8 -> buf[pos] = (byte) value;
            case 16 -> {
                buf[pos] = (byte) value;
                buf[pos + 1] = (byte) (value >> 8);
            }
            case 32 -> ByteViews.putInt(buf, pos, (int) value);
            default -> ByteViews.putLong(buf, pos, value);
        }
        pos += bits / 8;
    }

    /** Text that proves not to be ASCII is longer as UTF-8, and so covers what was copied. */
    @Override
    boolean tryPutAscii(String text) {
        if (!copyAscii(text, pos + Integer.BYTES)) {
            return false;
        }
        putInteger(text.length(), 32);
        return true;
    }

    @Override
    int beginList(int count) {
        putInteger(count, 32);
        return pos;
    }
}
