// packetsmith:file checksums
package packets;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CheckedInputStream;

/** Keeps a checksum of the bytes that are read through it. */
public final class ChecksumInputStream extends CheckedInputStream {
    private final ChecksumKind kind;

    /** Wraps a stream. */
    public ChecksumInputStream(InputStream in, ChecksumKind kind) {
        super(in, kind.newChecksum());
        this.kind = kind;
    }

    /** Reads a checksum, throws unless it is that of the bytes so far, and starts a new one. */
    public void verifyChecksum() throws IOException {
        byte[] stored = in.readNBytes(kind.size());
        if (stored.length < kind.size()) {
            throw PacketFaults.of(ErrorCode.MALFORMED, "a checksum", "the end");
        }
        long computed = getChecksum().getValue();
        getChecksum().reset();
        kind.verify(kind.load(stored, 0), computed);
    }

    /** Returns false: bytes that were read twice would be summed twice. */
    @Override
    public boolean markSupported() {
        return false;
    }
}
