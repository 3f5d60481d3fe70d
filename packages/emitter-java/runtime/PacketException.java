package packets;

import java.io.IOException;

/** Why a packet cannot be read or written. */
public final class PacketException extends IOException {
    private static final long serialVersionUID = 1L;

    private final ErrorCode code;
    private final String rule;
    private String path = "";
    private boolean startsWithField;
    private long offset = -1;
    // packetsmith:if checksums
    private long expected = -1;
    private long actual = -1;

    // packetsmith:end

    PacketException(ErrorCode code, String detail) {
        this(code, detail, "");
    }

    PacketException(ErrorCode code, String detail, String rule) {
        super(detail);
        this.code = code;
        this.rule = rule;
    }

    /** Returns the kind of fault. */
    public ErrorCode getCode() {
        return code;
    }

    /** Returns the place, such as {@code items[2].name}. It is empty for the packet itself. */
    public String getPath() {
        return path;
    }

    /** Returns the rule that failed. It is empty unless the code is {@code INVALID}. */
    public String getRule() {
        return rule;
    }

    /** Returns where the cut frame starts if the code is {@code TRUNCATED}, and otherwise -1. */
    public long getOffset() {
        return offset;
    }

    // packetsmith:if checksums
    /** Returns the stored checksum if the code is {@code CHECKSUM_MISMATCH}, and otherwise -1. */
    public long getExpected() {
        return expected;
    }

    /** Returns the computed checksum if the code is {@code CHECKSUM_MISMATCH}, and otherwise -1. */
    public long getActual() {
        return actual;
    }

    PacketException withChecksums(long stored, long computed) {
        expected = stored;
        actual = computed;
        return this;
    }

    // packetsmith:end
    @Override
    public String getMessage() {
        return path.isEmpty() ? super.getMessage() : path + ": " + super.getMessage();
    }

    PacketException withOffset(long start) {
        offset = start;
        return this;
    }

    // A path grows outwards as the fault unwinds, so that success never pays for one.

    PacketException inField(FieldSpec field) {
        return field == null ? this : inField(field.name());
    }

    PacketException inField(String name) {
        return prepend(name, true);
    }

    PacketException inElement(Object key) {
        return prepend("[" + (key instanceof String text ? Utf8.quote(text) : key) + "]", false);
    }

    private PacketException prepend(String step, boolean isField) {
        path = startsWithField ? step + "." + path : step + path;
        startsWithField = isField;
        return this;
    }
}
