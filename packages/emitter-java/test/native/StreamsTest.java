import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import packets.ChecksumInputStream;
import packets.ChecksumKind;
import packets.ChecksumOutputStream;
import packets.ErrorCode;
import packets.FrameDecoder;
import packets.FrameReader;
import packets.FrameWriter;
import packets.Note;
import packets.OffsetInputStream;
import packets.OffsetOutputStream;
import packets.PacketException;
import packets.PacketFrame;
import packets.Segment;
import packets.WireFormat;

/** Frames in files and chunks, and the wrappers for a caller's own bytes. */
final class StreamsTest {
    private StreamsTest() {}

    public static void main(String[] args) throws IOException {
        readsAtSegments();
        goesOnAfterABadPayload();
        decodesChunks();
        sumsAndCountsOwnBytes();
    }

    private static void readsAtSegments() throws IOException {
        Path path = Files.createTempFile("frames", ".bin");
        try {
            Segment first;
            try (FrameWriter writer =
                    new FrameWriter(Files.newOutputStream(path), WireFormat.JSON)) {
                first = writer.write(Samples.note());
                Expect.fault(ErrorCode.MISSING, () -> writer.write(new Note()));
            }
            Expect.equal(new Segment(0, Files.size(path)), first);
            Segment second;
            try (FrameWriter writer =
                    new FrameWriter(
                            new OffsetOutputStream(
                                    Files.newOutputStream(path, StandardOpenOption.APPEND),
                                    first.end()),
                            WireFormat.PACKED)) {
                second = writer.write(Samples.reading());
            }
            try (SeekableByteChannel file =
                    Files.newByteChannel(path, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
                Expect.equal(Samples.reading(), FrameReader.readAt(file, second));
                Expect.equal(Samples.note(), FrameReader.readAt(file, first));
                Expect.fault(
                        ErrorCode.MALFORMED,
                        () -> FrameReader.readAt(file, new Segment(0, second.end())));
                file.truncate(second.end() - 1);
                Expect.equal(
                        second.offset(),
                        Expect.fault(ErrorCode.TRUNCATED, () -> FrameReader.readAt(file, second))
                                .getOffset());
            }
        } finally {
            Files.delete(path);
        }
    }

    private static byte[] damagedThenWhole() throws IOException {
        byte[] frame = Samples.note().toFrame(WireFormat.MSGPACK);
        byte[] both = ByteBuffer.allocate(2 * frame.length).put(frame).put(frame).array();
        both[20] ^= 1;
        return both;
    }

    private static void goesOnAfterABadPayload() throws IOException {
        byte[] bytes = damagedThenWhole();
        int crcAt = bytes.length / 2 - 4;
        try (FrameReader reader = new FrameReader(new ByteArrayInputStream(bytes))) {
            PacketException fault = Expect.fault(ErrorCode.CHECKSUM_MISMATCH, reader::read);
            Expect.equal(
                    Integer.toUnsignedLong(ByteBuffer.wrap(bytes).getInt(crcAt)),
                    fault.getExpected());
            Expect.equal(ChecksumKind.CRC32C.compute(bytes, 12, crcAt - 12), fault.getActual());
            Expect.equal(Samples.note(), reader.read().packet());
            Expect.equal(null, reader.read());
        }
    }

    private static void decodesChunks() throws IOException {
        byte[] bytes = damagedThenWhole();
        List<Object> events = new ArrayList<>();
        FrameDecoder decoder = new FrameDecoder().skipDamage(events::add);
        for (int at = 0; at < bytes.length; at++) {
            decoder.feed(ByteBuffer.wrap(bytes, at, 1));
            for (PacketFrame frame = decoder.poll(); frame != null; frame = decoder.poll()) {
                events.add(frame);
            }
        }
        decoder.finish();
        Expect.equal(null, decoder.poll());
        int size = bytes.length / 2;
        Expect.equal(
                List.of(
                        new Segment(0, size),
                        new PacketFrame(
                                Samples.note(), WireFormat.MSGPACK, new Segment(size, size))),
                events);
    }

    private static void sumsAndCountsOwnBytes() throws IOException {
        byte[] digits = "123456789".getBytes(StandardCharsets.US_ASCII);
        List<String> sums = List.of("", "31", "29b1", "cbf43926", "e3069283");
        for (ChecksumKind kind : ChecksumKind.values()) {
            ByteArrayOutputStream written = new ByteArrayOutputStream();
            try (ChecksumOutputStream out = new ChecksumOutputStream(written, kind)) {
                out.write(digits);
                out.writeChecksum();
            }
            byte[] bytes = written.toByteArray();
            Expect.equal(
                    sums.get(kind.ordinal()),
                    HexFormat.of().formatHex(bytes, digits.length, bytes.length));
            Expect.equal((long) bytes.length, verifyAndCount(bytes, kind));
            if (kind != ChecksumKind.NONE) {
                bytes[0] ^= 1;
                Expect.fault(ErrorCode.CHECKSUM_MISMATCH, () -> verifyAndCount(bytes, kind));
            }
        }
    }

    private static long verifyAndCount(byte[] bytes, ChecksumKind kind) throws IOException {
        OffsetInputStream counted = new OffsetInputStream(new ByteArrayInputStream(bytes));
        try (ChecksumInputStream in = new ChecksumInputStream(counted, kind)) {
            in.read();
            in.readNBytes(8);
            in.verifyChecksum();
        }
        return counted.offset();
    }
}
