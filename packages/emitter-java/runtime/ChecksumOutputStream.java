// packetsmith:file checksums
package packets;

import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.CheckedOutputStream;

/** Keeps a checksum of the bytes that are written through it. */
public final class ChecksumOutputStream extends CheckedOutputStream {
    private final ChecksumKind kind;

    /** Wraps a stream. */
    public ChecksumOutputStream(OutputStream out, ChecksumKind kind) {
        super(out, kind.newChecksum());
        this.kind = kind;
    }

    /** Writes the checksum of the bytes so far, and starts a new one. */
    public void writeChecksum() throws IOException {
        byte[] stored = new byte[kind.size()];
        kind.store(getChecksum().getValue(), stored, 0);
        out.write(stored);
        getChecksum().reset();
    }
}
