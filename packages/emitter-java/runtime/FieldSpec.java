package packets;

import java.util.List;

/**
 * What the codecs know about a field. It is a record so that the JIT folds its parts into the code.
 *
 * @param name the schema's spelling
 * @param absence what it means when the input has no value for it
 * @param tag its id and kind, unsigned
 * @param aliases other keys that readers take
 */
record FieldSpec(
        // packetsmith:if json
        ConstantBytes jsonKey,
        // packetsmith:end
        // packetsmith:if msgpack_keys
        ConstantBytes msgPackKey,
        // packetsmith:end
        String name,
        Absence absence,
        int tag,
        List<String> aliases) {

    enum Absence {
        /** The field stays unset, or keeps its zero value. */
        ALLOWED,
        /** The field is missing. Null counts as no value. */
        MISSING,
        /** The field is missing, but null is a value. */
        MISSING_UNLESS_NULL,
        /** The field is missing, unless the layout leaves out empty collections. */
        MISSING_UNLESS_OMITTED
    }

    static FieldSpec optional(String name, int tag, String... aliases) {
        return of(name, Absence.ALLOWED, tag, aliases);
    }

    static FieldSpec required(String name, int tag, String... aliases) {
        return of(name, Absence.MISSING, tag, aliases);
    }

    static FieldSpec requiredAny(String name, int tag, String... aliases) {
        return of(name, Absence.MISSING_UNLESS_NULL, tag, aliases);
    }

    static FieldSpec requiredCollection(String name, int tag, String... aliases) {
        return of(name, Absence.MISSING_UNLESS_OMITTED, tag, aliases);
    }

    private static FieldSpec of(String name, Absence absence, int tag, String[] aliases) {
        return new FieldSpec(
                // packetsmith:if json
                JsonWriter.constant(name, null),
                // packetsmith:end
                // packetsmith:if msgpack_keys
                MsgPackWriter.constant(name, null),
                // packetsmith:end
                name,
                absence,
                tag,
                List.of(aliases));
    }

    boolean isRequired() {
        return absence != Absence.ALLOWED;
    }

    // packetsmith:if tlv
    boolean isRequiredInTlv() {
        return isRequired() && absence != Absence.MISSING_UNLESS_OMITTED;
    }
    // packetsmith:end
}
