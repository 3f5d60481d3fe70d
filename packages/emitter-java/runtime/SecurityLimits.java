package packets;

/**
 * What a reader accepts. Limits also hold on unchecked reads.
 *
 * @param minInt the least {@code int}
 * @param maxInt the greatest {@code int}
 * @param maxListSize the most elements in a list
 * @param maxMapSize the most entries in a map
 * @param maxStringLength the most code points in a string
 * @param maxBytesLength the most bytes in a {@code bytes} value
 * @param maxDepth how deep packets, lists and maps may nest, from 1 to 256
 * @param maxPacketBytes the most bytes in a packet
 */
public record SecurityLimits(
        long minInt,
        long maxInt,
        int maxListSize,
        int maxMapSize,
        int maxStringLength,
        int maxBytesLength,
        int maxDepth,
        int maxPacketBytes) {
    /** The schema's own limits. Writers keep to these. */
    public static final SecurityLimits DEFAULT = SchemaSettings.defaultLimits();

    /** Tighter limits, for peers that are not trusted. */
    public static final SecurityLimits STRICT = SchemaSettings.strictLimits();

    /** Readers recurse, and this many levels fit a small thread stack. */
    private static final int DEEPEST = 256;

    /** Refuses limits that make no sense. */
    public SecurityLimits {
        if (minInt > maxInt) {
            throw new IllegalArgumentException("minInt is greater than maxInt");
        }
        if ((maxListSize | maxMapSize | maxStringLength | maxBytesLength | maxPacketBytes) < 0) {
            throw new IllegalArgumentException("a size limit is negative");
        }
        if (maxDepth < 1 || maxDepth > DEEPEST) {
            throw new IllegalArgumentException("maxDepth is not from 1 to " + DEEPEST);
        }
    }

    /** Returns these limits with another range for {@code int}. */
    public SecurityLimits withIntRange(long min, long max) {
        return new SecurityLimits(
                min,
                max,
                maxListSize,
                maxMapSize,
                maxStringLength,
                maxBytesLength,
                maxDepth,
                maxPacketBytes);
    }

    /** Returns these limits with other sizes for lists and maps. */
    public SecurityLimits withMaxSizes(int list, int map) {
        return new SecurityLimits(
                minInt,
                maxInt,
                list,
                map,
                maxStringLength,
                maxBytesLength,
                maxDepth,
                maxPacketBytes);
    }

    /** Returns these limits with other lengths for strings and bytes. */
    public SecurityLimits withMaxLengths(int string, int bytes) {
        return new SecurityLimits(
                minInt, maxInt, maxListSize, maxMapSize, string, bytes, maxDepth, maxPacketBytes);
    }

    /** Returns these limits with another depth. */
    public SecurityLimits withMaxDepth(int depth) {
        return new SecurityLimits(
                minInt,
                maxInt,
                maxListSize,
                maxMapSize,
                maxStringLength,
                maxBytesLength,
                depth,
                maxPacketBytes);
    }

    /** Returns these limits with another size for a whole packet. */
    public SecurityLimits withMaxPacketBytes(int bytes) {
        return new SecurityLimits(
                minInt,
                maxInt,
                maxListSize,
                maxMapSize,
                maxStringLength,
                maxBytesLength,
                maxDepth,
                bytes);
    }
}
