package packets;

import java.util.HashMap;

import java.util.Map;

/** What the codecs know about a kind of packet. It is filled in as the packet's class loads. */
final class PacketShape {
    final String name;
    final String path;
    final int id;
    final FieldSpec[] fields;

    /** One bit for the code of each format that is on. */
    private int formats;

    /** Whether any rule applies to the packet or to something inside it. */
    boolean hasRules;

    // packetsmith:if json
    final ConstantBytes jsonTypeEntry;
    // packetsmith:end
    // packetsmith:if msgpack_keys
    final ConstantBytes msgPackTypeEntry;
    // packetsmith:end
    // packetsmith:if json msgpack
    private final Map<String, Integer> indexByKey = new HashMap<>();

    /** One bit for each required field among the first 64. */
    long requiredBits;

    // packetsmith:end
    // packetsmith:if tlv
    private final Map<Long, Integer> indexById = new HashMap<>();
    // packetsmith:end
    // packetsmith:if binary
    ChecksumKind binaryChecksum = ChecksumKind.NONE;
    // packetsmith:end
    // packetsmith:if static
    final Map<WireFormat, StaticExtent> extents = new HashMap<>();
    // packetsmith:end
    // packetsmith:if frames
    boolean framed;
    ChecksumKind frameChecksum = ChecksumKind.NONE;

    // packetsmith:end

    PacketShape(String name, String path, int id, FieldSpec... fields) {
        this.name = name;
        this.path = path;
        this.id = id;
        this.fields = fields;
        // packetsmith:if json
        jsonTypeEntry = JsonWriter.constant(SchemaSettings.TYPE_FIELD, path);
        // packetsmith:end
        // packetsmith:if msgpack_keys
        msgPackTypeEntry = MsgPackWriter.constant(SchemaSettings.TYPE_FIELD, path);
        // packetsmith:end
        for (int i = 0; i < fields.length; i++) {
            // packetsmith:if json msgpack
            indexByKey.put(fields[i].name(), i);
            for (String alias : fields[i].aliases()) {
                indexByKey.put(alias, i);
            }
            requiredBits |= i < Long.SIZE && fields[i].isRequired() ? 1L << i : 0;
            // packetsmith:end
            // packetsmith:if tlv
            indexById.put((long) (fields[i].tag() >>> 3), i);
            // packetsmith:end
        }
    }

    PacketShape withFormats(WireFormat... on) {
        for (WireFormat format : on) {
            formats |= 1 << format.code;
        }
        return this;
    }

    PacketShape withRules() {
        hasRules = true;
        return this;
    }

    // packetsmith:if binary
    PacketShape withChecksum(ChecksumKind checksum) {
        binaryChecksum = checksum;
        return this;
    }

    // packetsmith:end
    // packetsmith:if static
    /** The packet's size in a static layout, and the offset that its fields count from. */
    record StaticExtent(int size, int origin) {}

    PacketShape withExtent(WireFormat layout, int size, int origin) {
        extents.put(layout, new StaticExtent(size, origin));
        return this;
    }

    // packetsmith:end
    // packetsmith:if frames
    PacketShape withFrames(ChecksumKind checksum) {
        framed = true;
        frameChecksum = checksum;
        return this;
    }

    void requireFrames() throws PacketException {
        if (!framed) {
            throw PacketFaults.formatIsOff("a frame");
        }
    }

    // packetsmith:end
    // packetsmith:if json msgpack
    /** Returns the index of the field that is read under a key, or -1. */
    int indexOfKey(String key) {
        return indexByKey.getOrDefault(key, -1);
    }

    // packetsmith:end
    // packetsmith:if tlv
    /** Returns the index of the field with a tag's id, or -1. */
    int indexOfTag(long tag) {
        return indexById.getOrDefault(tag >>> 3, -1);
    }

    /** Returns the field with a tag's id, or null. */
    FieldSpec fieldOfTag(int tag) {
        int index = indexOfTag(Integer.toUnsignedLong(tag));
        return index < 0 ? null : fields[index];
    }

    // packetsmith:end
    void requireFormat(WireFormat format) throws PacketException {
        if ((formats & 1 << format.code) == 0) {
            throw PacketFaults.formatIsOff(format);
        }
    }
}
