// packetsmith:file static
package packets;

/** The ways in which a packet's fields are laid out at fixed offsets. */
enum StaticBody {
    PACKED,
    ALIGNED4,
    ALIGNED8,
    /** A packet that is alone starts 4 bytes nearer to alignment than one that is nested. */
    ALIGNED8_ROOT;

    static StaticBody rootOf(WireFormat layout) {
        return layout == WireFormat.PACKED
                ? PACKED
                : layout == WireFormat.ALIGNED4 ? ALIGNED4 : ALIGNED8_ROOT;
    }

    StaticBody nested() {
        return this == ALIGNED8_ROOT ? ALIGNED8 : this;
    }
}
