// packetsmith:file frames
package packets;

/**
 * A stretch of a stream.
 *
 * @param offset where it starts
 * @param size how many bytes it has
 */
public record Segment(long offset, long size) {
    /** Refuses a negative offset or size. */
    public Segment {
        if (offset < 0 || size < 0) {
            throw new IllegalArgumentException("a segment's offset and size cannot be negative");
        }
    }

    /** Returns the offset just past the last byte. */
    public long end() {
        return offset + size;
    }
}
