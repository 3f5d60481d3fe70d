package packets;

/** The formats in which a packet can travel. */
public enum WireFormat {
    // packetsmith:if checksums
    /** Fixed size, with no padding. */
    PACKED(1),
    /** Fixed size, aligned to at most 4 bytes. */
    ALIGNED4(2),
    /** Fixed size, aligned to at most 8 bytes. */
    ALIGNED8(3),
    /** Tagged and compact. */
    TLV(4),
    // packetsmith:end
    // packetsmith:if msgpack frames
    /** MessagePack. */
    MSGPACK(5),
    // packetsmith:end
    // packetsmith:if json frames
    /** JSON in UTF-8. */
    JSON(6),
// packetsmith:end
;

    // packetsmith:if checksums
    private static final WireFormat[] ALL = values();

    // packetsmith:end
    /** The byte that names the format in a header. */
    final int code;

    WireFormat(int code) {
        this.code = code;
    }

    // packetsmith:if checksums
    /** Returns the format that a header names, or null. */
    static WireFormat ofCode(int code) {
        for (WireFormat format : ALL) {
            if (format.code == code) {
                return format;
            }
        }
        return null;
    }
    // packetsmith:end
}
