// packetsmith:file frames
package packets;

/** What a reader does about a frame's payload checksum. */
public enum VerifyMode {
    /** Verifies one if it is there. */
    AUTO,
    /** Demands one, and verifies it. */
    ALWAYS,
    /** Skips it. */
    NEVER
}
