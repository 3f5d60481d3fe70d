package packets;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/**
 * Any packet of the schema. The {@code decode} methods read whichever one arrived.
 *
 * <p>A write validates first, unless it is unchecked. A write in a format that is off for the
 * packet fails with {@code WRONG_FORMAT}. The {@code write} methods put the packet at a buffer's
 * position and return its size; if they fail, as with {@code LIMIT} when it does not fit, the
 * buffer is untouched.
 */
public abstract class DataPacket {
    /** Stands for a length limit that the field does not replace with its own. */
    static final int SHARED_LIMIT = -1;

    static final int NO_CAPACITY = Integer.MAX_VALUE;

    DataPacket() {}

    /** Returns the packet's path. */
    public final String getType() {
        return shape().path;
    }

    /**
     * Returns every missing field and broken rule, in order. The list is empty if there is none.
     */
    public final List<PacketException> validate() {
        return Violations.findAll(this);
    }

    // packetsmith:if json
    /** Writes JSON. */
    public final String toJson() throws PacketException {
        return toJson(WriteOptions.DEFAULT);
    }

    /** Writes JSON in the given way. */
    public final String toJson(WriteOptions options) throws PacketException {
        return PacketEncoding.encode(this, WireFormat.JSON, options).drainToString();
    }

    /** Writes JSON as UTF-8. */
    public final byte[] toJsonBytes() throws PacketException {
        return toJsonBytes(WriteOptions.DEFAULT);
    }

    /** Writes JSON as UTF-8 in the given way. */
    public final byte[] toJsonBytes(WriteOptions options) throws PacketException {
        return PacketEncoding.encode(this, WireFormat.JSON, options).drainToBytes();
    }

    /** Writes JSON as UTF-8 into a buffer. */
    public final int writeJson(ByteBuffer target, WriteOptions options) throws PacketException {
        return PacketEncoding.encode(this, WireFormat.JSON, options).drainTo(target);
    }

    /** Reads whichever packet the JSON holds. */
    public static DataPacket decodeJson(String json) throws PacketException {
        return decodeJson(json, ReadOptions.DEFAULT);
    }

    /** Reads whichever packet the JSON holds, in the given way. */
    public static DataPacket decodeJson(String json, ReadOptions options) throws PacketException {
        return decodeJson(PacketDecoding.utf8(json, options), options);
    }

    /** Reads whichever packet the JSON in UTF-8 holds. */
    public static DataPacket decodeJson(byte[] json) throws PacketException {
        return decodeJson(json, ReadOptions.DEFAULT);
    }

    /** Reads whichever packet the JSON in UTF-8 holds, in the given way. */
    public static DataPacket decodeJson(byte[] json, ReadOptions options) throws PacketException {
        return PacketDecoding.json(null, json, options);
    }

    // packetsmith:end
    // packetsmith:if msgpack
    /** Writes MessagePack. */
    public final byte[] toMsgPack() throws PacketException {
        return toMsgPack(WriteOptions.DEFAULT);
    }

    /** Writes MessagePack in the given way. */
    public final byte[] toMsgPack(WriteOptions options) throws PacketException {
        return PacketEncoding.encode(this, WireFormat.MSGPACK, options).drainToBytes();
    }

    /** Writes MessagePack into a buffer. */
    public final int writeMsgPack(ByteBuffer target, WriteOptions options) throws PacketException {
        return PacketEncoding.encode(this, WireFormat.MSGPACK, options).drainTo(target);
    }

    /** Reads whichever packet the MessagePack holds. */
    public static DataPacket decodeMsgPack(byte[] bytes) throws PacketException {
        return decodeMsgPack(bytes, ReadOptions.DEFAULT);
    }

    /** Reads whichever packet the MessagePack holds, in the given way. */
    public static DataPacket decodeMsgPack(byte[] bytes, ReadOptions options)
            throws PacketException {
        return PacketDecoding.msgPack(null, bytes, options);
    }

    // packetsmith:end
    // packetsmith:if binary
    /** Writes a binary layout, with the packet's own checksum. */
    public final byte[] toBinary(BinaryLayout layout) throws PacketException {
        return toBinary(layout, shape().binaryChecksum);
    }

    /** Writes a binary layout, and then a checksum. */
    public final byte[] toBinary(BinaryLayout layout, ChecksumKind checksum)
            throws PacketException {
        return toBinary(layout, checksum, WriteOptions.DEFAULT);
    }

    /** Writes a binary layout in the given way. */
    public final byte[] toBinary(BinaryLayout layout, ChecksumKind checksum, WriteOptions options)
            throws PacketException {
        return PacketEncoding.binary(this, layout, checksum, options).drainToBytes();
    }

    /** Writes a binary layout into a buffer. */
    public final int writeBinary(
            ByteBuffer target, BinaryLayout layout, ChecksumKind checksum, WriteOptions options)
            throws PacketException {
        return PacketEncoding.binary(this, layout, checksum, options).drainTo(target);
    }

    /** Reads whichever packet a binary layout with no checksum holds. */
    public static DataPacket decodeBinary(byte[] bytes) throws PacketException {
        return decodeBinary(bytes, ChecksumKind.NONE);
    }

    /** Reads whichever packet a binary layout with this checksum holds. */
    public static DataPacket decodeBinary(byte[] bytes, ChecksumKind checksum)
            throws PacketException {
        return decodeBinary(bytes, checksum, ReadOptions.DEFAULT);
    }

    /** Reads whichever packet a binary layout holds, in the given way. */
    public static DataPacket decodeBinary(byte[] bytes, ChecksumKind checksum, ReadOptions options)
            throws PacketException {
        return PacketDecoding.binary(null, bytes, checksum, options);
    }

    // packetsmith:end
    // packetsmith:if frames
    /** Writes a frame, with the packet's own checksum. */
    public final byte[] toFrame(WireFormat format) throws PacketException {
        return toFrame(format, shape().frameChecksum);
    }

    /** Writes a frame with this checksum. */
    public final byte[] toFrame(WireFormat format, ChecksumKind checksum) throws PacketException {
        return toFrame(format, checksum, WriteOptions.DEFAULT);
    }

    /** Writes a frame in the given way. */
    public final byte[] toFrame(WireFormat format, ChecksumKind checksum, WriteOptions options)
            throws PacketException {
        return PacketEncoding.frame(this, format, checksum, options).drainToBytes();
    }

    /** Writes a frame into a buffer. */
    public final int writeFrame(
            ByteBuffer target, WireFormat format, ChecksumKind checksum, WriteOptions options)
            throws PacketException {
        return PacketEncoding.frame(this, format, checksum, options).drainTo(target);
    }

    /** Reads whichever packet a frame holds, and verifies its checksum if it has one. */
    public static DataPacket decodeFrame(byte[] bytes) throws PacketException {
        return decodeFrame(bytes, VerifyMode.AUTO);
    }

    /** Reads whichever packet a frame holds, and treats its checksum as told. */
    public static DataPacket decodeFrame(byte[] bytes, VerifyMode verify) throws PacketException {
        return decodeFrame(bytes, verify, ReadOptions.DEFAULT);
    }

    /** Reads whichever packet a frame holds, in the given way. */
    public static DataPacket decodeFrame(byte[] bytes, VerifyMode verify, ReadOptions options)
            throws PacketException {
        return PacketDecoding.frame(null, bytes, verify, options);
    }

    // packetsmith:end
    /** Compares fields by value: bytes by their content, and a {@code datetime} by its instant. */
    @Override
    public final boolean equals(Object other) {
        return other instanceof DataPacket packet
                && packet.shape() == shape()
                && PacketValues.equal(
                        Arrays.asList(fieldValues()), Arrays.asList(packet.fieldValues()));
    }

    @Override
    public final int hashCode() {
        return 31 * shape().id + PacketValues.hash(Arrays.asList(fieldValues()));
    }

    @Override
    public final String toString() {
        StringJoiner text = new StringJoiner(", ", shape().name + "[", "]");
        Object[] values = fieldValues();
        for (int i = 0; i < values.length; i++) {
            text.add(shape().fields[i].name() + "=" + PacketValues.show(values[i]));
        }
        return text.toString();
    }

    abstract PacketShape shape();

    abstract Object[] fieldValues();

    void check(Violations found) {}

    static <T> T required(T value) throws PacketException {
        if (value == null) {
            throw PacketFaults.missing();
        }
        return value;
    }

    // A packet overrides those of the following that its fields and formats give work to do.

    // packetsmith:if json msgpack
    int countUnset() {
        return 0;
    }

    void writeFields(KeyedWriter out) throws PacketException {}

    void readField(KeyedReader in, int index) throws PacketException {}

    // packetsmith:end
    // packetsmith:if tlv
    void writeFields(TlvWriter out) throws PacketException {}

    void readFields(TlvReader in) throws PacketException {
        in.readFields(this);
    }

    void readField(TlvReader in, int index) throws PacketException {}

    // packetsmith:end
    // packetsmith:if static
    void writeFields(StaticWriter out, StaticBody body) throws PacketException {}

    void readFields(StaticReader in, StaticBody body) throws PacketException {}
    // packetsmith:end
}
