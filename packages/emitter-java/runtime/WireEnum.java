// packetsmith:file enum
package packets;

/** A member of one of the schema's enums. */
public interface WireEnum {
    /** Returns the name as the schema spells it. */
    String wireName();

    /** Returns the number that stands for it in the binary layouts. */
    int value();
}
