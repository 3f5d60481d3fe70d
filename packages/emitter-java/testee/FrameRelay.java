// packetsmith:file frames
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.StringJoiner;
import packets.ChecksumKind;
import packets.DataPacket;
import packets.ErrorCode;
import packets.FrameReader;
import packets.FrameWriter;
import packets.PacketException;
import packets.PacketFrame;
import packets.Segment;
import packets.VerifyMode;
import packets.WireFormat;
import packets.WriteOptions;

/** The testee's requests that need frames. */
final class FrameRelay {
    private FrameRelay() {}

    static WireFormat format(Testee.Encoding encoding) {
        return WireFormat.values()[encoding.format() - 1];
    }

    static ChecksumKind checksum(Testee.Encoding encoding) {
        return ChecksumKind.values()[encoding.checksum()];
    }

    static DataPacket read(Testee.Request request) throws PacketException {
        if (request.packet() < 0) {
            return DataPacket.decodeFrame(request.bytes(), verify(request), request.options());
        }
        return request.verify().equals("default")
                ? PacketTable.fromFrame(request.packet(), request.bytes(), request.options())
                : PacketTable.fromFrame(
                        request.packet(), request.bytes(), verify(request), request.options());
    }

    static String stream(Testee.Request request) throws IOException {
        Testee.Encoding output = request.output();
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        StringJoiner events = new StringJoiner(" ");
        try (FrameReader reader =
                        new FrameReader(chunked(request), verify(request), request.options());
                FrameWriter writer = new FrameWriter(written, format(output))) {
            if (request.skipDamage()) {
                reader.skipDamage(damage -> events.add(event("skipped", damage)));
            }
            for (PacketFrame frame = reader.read(); frame != null; frame = reader.read()) {
                writer.write(
                        frame.packet(), checksum(output), new WriteOptions(output.unchecked()));
                events.add(event("frame", frame.segment()));
            }
            events.add("end");
        } catch (PacketException fault) {
            boolean cut = fault.getCode() == ErrorCode.TRUNCATED;
            events.add(cut ? "truncated:" + fault.getOffset() : "error:" + fault.getCode());
        }
        return "stream " + Testee.hex(written.toByteArray()) + " " + events;
    }

    private static InputStream chunked(Testee.Request request) {
        int most = request.chunkSize() > 0 ? request.chunkSize() : Integer.MAX_VALUE;
        return new ByteArrayInputStream(request.bytes()) {
            @Override
            public synchronized int read(byte[] target, int from, int length) {
                return super.read(target, from, Math.min(length, most));
            }
        };
    }

    private static VerifyMode verify(Testee.Request request) {
        String word = request.verify();
        return word.equals("default")
                ? VerifyMode.AUTO
                : VerifyMode.valueOf(word.toUpperCase(Locale.ROOT));
    }

    private static String event(String kind, Segment segment) {
        return kind + ":" + segment.offset() + ":" + segment.size();
    }
}
