package packets;

import java.util.Locale;

/** The kinds of {@link PacketException}. They are the same in every language. */
public enum ErrorCode {
    /** The input is not of this format, is cut short, or has trailing data. */
    MALFORMED,
    /** A header names another format, or a call needs one that is off. */
    WRONG_FORMAT,
    /** The path or id is another packet's, or unknown. */
    WRONG_PACKET,
    /** A value is not of its field's type. */
    WRONG_TYPE,
    /** A required field is absent. */
    MISSING,
    /** A key or id is unknown, and the schema rejects those. */
    UNKNOWN_FIELD,
    /** An enum has no such member, and no fallback. */
    UNKNOWN_ENUM,
    /** The type cannot hold the value. */
    OUT_OF_RANGE,
    /** A limit or a capacity is exceeded. */
    LIMIT,
    /** A validation rule fails. */
    INVALID,
    /** A checksum is wrong. */
    CHECKSUM_MISMATCH,
    /** A frame has no checksum, and the reader demands one. */
    CHECKSUM_MISSING,
    /** The input ends inside a frame. */
    TRUNCATED;

    /** Returns the code as other languages spell it, such as {@code wrong_type}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
