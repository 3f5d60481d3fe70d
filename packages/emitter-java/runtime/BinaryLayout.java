// packetsmith:file binary
package packets;

/** The formats that start with a binary header. */
public enum BinaryLayout {
    /** Fixed size, with no padding. */
    PACKED(WireFormat.PACKED),
    /** Fixed size, aligned to at most 4 bytes. */
    ALIGNED4(WireFormat.ALIGNED4),
    /** Fixed size, aligned to at most 8 bytes. */
    ALIGNED8(WireFormat.ALIGNED8),
    /** Tagged and compact. */
    TLV(WireFormat.TLV);

    static final int VERSION = 3;
    static final int HEADER_SIZE = 6;

    private final WireFormat format;

    BinaryLayout(WireFormat format) {
        this.format = format;
    }

    /** Returns the layout as a format. */
    public WireFormat format() {
        return format;
    }
}
