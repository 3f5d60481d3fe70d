package packets;

import java.util.Objects;

/**
 * How to read a packet.
 *
 * @param unchecked skips validation rules and payload checksums, but never types or limits
 * @param limits what the reader accepts
 */
public record ReadOptions(boolean unchecked, SecurityLimits limits) {
    /** Validates, within the schema's limits. */
    public static final ReadOptions DEFAULT = new ReadOptions(false, SecurityLimits.DEFAULT);

    /** Validates, within {@link SecurityLimits#STRICT}. */
    public static final ReadOptions STRICT = new ReadOptions(false, SecurityLimits.STRICT);

    /** Skips validation rules and payload checksums. */
    public static final ReadOptions UNCHECKED = new ReadOptions(true, SecurityLimits.DEFAULT);

    /** Refuses null limits. */
    public ReadOptions {
        Objects.requireNonNull(limits, "limits");
    }

    /** Returns these options with other limits. */
    public ReadOptions withLimits(SecurityLimits other) {
        return new ReadOptions(unchecked, other);
    }
}
