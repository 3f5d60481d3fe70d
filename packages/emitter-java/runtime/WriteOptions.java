package packets;

/**
 * How to write a packet.
 *
 * @param unchecked skips validation rules, but never types or limits
 */
public record WriteOptions(boolean unchecked) {
    /** Validates. */
    public static final WriteOptions DEFAULT = new WriteOptions(false);

    /** Skips validation rules. */
    public static final WriteOptions UNCHECKED = new WriteOptions(true);
}
