import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import packets.BinaryLayout;
import packets.ChecksumKind;
import packets.DataPacket;
import packets.ErrorCode;
import packets.Mix;
import packets.Mode;
import packets.Note;
import packets.Numbers;
import packets.PacketValidator;
import packets.ReadOptions;
import packets.Reading;
import packets.SecurityLimits;
import packets.WireFormat;
import packets.WriteOptions;

/** Builds packets by hand, and looks at what is read back. */
final class CallsTest {
    private CallsTest() {}

    public static void main(String[] args) throws Exception {
        readsBackEachFormat();
        comparesByValue();
        normalisesValues();
        writesIntoBuffers();
        checksValuesAlone();
        agreesAcrossThreads();
    }

    private static void readsBackEachFormat() throws IOException {
        Note note = Samples.note();
        Expect.equal(Samples.NOTE_JSON, note.toJson());
        Note read = Note.fromJson(Samples.NOTE_JSON);
        Expect.equal("zo\u00e9?", read.getSenderId());
        Expect.equal(note.getSentAt().withZoneSameInstant(ZoneOffset.UTC), read.getSentAt());
        Expect.equal(note, Note.fromMsgPack(note.toMsgPack()));
        Expect.equal(note, DataPacket.decodeJson(Samples.NOTE_JSON));
        Expect.equal(Note.TYPE, DataPacket.decodeFrame(note.toFrame(WireFormat.TLV)).getType());

        Reading reading = Samples.reading();
        byte[] packed = reading.toBinary(BinaryLayout.PACKED);
        Expect.equal(Reading.PACKED_SIZE + ChecksumKind.CRC16.size(), packed.length);
        Expect.equal(reading.getTotal(), Reading.fromBinary(packed).getTotal());
        Expect.equal(Mode.RUNNING, Reading.fromBinary(packed).getMode());
        Expect.equal(
                Reading.ALIGNED8_SIZE,
                reading.toBinary(BinaryLayout.ALIGNED8, ChecksumKind.NONE).length);
        Expect.fault(ErrorCode.WRONG_FORMAT, reading::toJson);

        Mix holder = Samples.mix(mix -> mix.setEvent(reading));
        Expect.equal(reading, Mix.fromJson(holder.toJson()).getEvent());
    }

    private static void comparesByValue() {
        Mix first = Samples.mix(mix -> mix.setWhat(Map.of("k", List.of(new byte[] {1, 2}, 3))));
        Mix second = Samples.mix(mix -> mix.setWhat(Map.of("k", List.of(new byte[] {1, 2}, 3L))));
        Expect.equal(first, second);
        Expect.equal(first.hashCode(), second.hashCode());
        Expect.equal(
                false,
                first.equals(
                        Samples.mix(
                                mix -> mix.setWhat(Map.of("k", List.of(new byte[] {1, 9}, 3))))));
        Expect.equal(
                "Reading[level=200, mode=RUNNING, total=18446744073709551615]",
                Samples.reading().toString());
    }

    private static void normalisesValues() throws IOException {
        Mix mix = new Mix();
        mix.setClock(LocalTime.of(1, 2, 3, 999));
        mix.setWhat(Arrays.asList(2.0, 0.5f, (short) 1, null, BigInteger.TWO.pow(64)));
        mix.setLoose(Map.of(10, Map.of(2L, true), "9", "x"));
        Expect.equal(
                "{\"packetType\":\"/t/Mix\",\"clock\":\"01:02:03\",\"what\":[2,0.5,1,null,18446744073709552000],\"loose\":{\"10\":{\"2\":true},\"9\":\"x\"}}",
                mix.toJson());
    }

    private static void writesIntoBuffers() throws IOException {
        Note note = Samples.note();
        byte[] expected = note.toMsgPack();
        ByteBuffer buffer = ByteBuffer.allocate(expected.length + 10).put((byte) 7);
        Expect.equal(expected.length, note.writeMsgPack(buffer, WriteOptions.DEFAULT));
        Expect.equal(expected, Arrays.copyOfRange(buffer.array(), 1, buffer.position()));

        byte[] before = buffer.array().clone();
        Expect.fault(ErrorCode.LIMIT, () -> note.writeJson(buffer, WriteOptions.DEFAULT));
        Expect.equal(expected.length + 1, buffer.position());
        Expect.equal(before, buffer.array());

        // Neither a small result nor a large one shares memory with a later write.
        for (int size : new int[] {10, 1_000_000}) {
            byte[] earlier = Samples.mix(mix -> mix.setRaw(new byte[size])).toMsgPack();
            byte[] copy = earlier.clone();
            note.toJsonBytes();
            Expect.equal(copy, earlier);
        }
    }

    private static void checksValuesAlone() throws IOException {
        SecurityLimits tight = SecurityLimits.STRICT.withMaxLengths(2, 2).withMaxSizes(1, 0);
        Expect.equal("\ud83d\ude80a", PacketValidator.validateString("\ud83d\ude80a", "s", tight));
        Expect.fault(ErrorCode.LIMIT, "s", () -> PacketValidator.validateString("abc", "s", tight));
        Expect.fault(
                ErrorCode.LIMIT, "b", () -> PacketValidator.validateBytes(new byte[3], "b", tight));
        Expect.fault(
                ErrorCode.LIMIT,
                "l",
                () -> PacketValidator.validateList(List.of(1, 2), "l", tight));
        Expect.fault(
                ErrorCode.LIMIT, "m", () -> PacketValidator.validateMap(Map.of(1, 2), "m", tight));
        Expect.fault(
                ErrorCode.OUT_OF_RANGE,
                "n",
                () -> PacketValidator.validateInt(1L << 31, "n", tight));
        Expect.fault(
                ErrorCode.INVALID,
                "f",
                () -> PacketValidator.validateFloat(Double.NaN, "f", false, true));
        Expect.fault(ErrorCode.MISSING, "r", () -> PacketValidator.validateRequired(null, "r"));
        Expect.fault(
                ErrorCode.LIMIT,
                "sender_id",
                () -> Note.fromJson(Samples.NOTE_JSON, ReadOptions.UNCHECKED.withLimits(tight)));
    }

    private static void agreesAcrossThreads() throws Exception {
        List<Callable<Void>> tasks = new ArrayList<>();
        for (int thread = 0; thread < 4; thread++) {
            Numbers numbers =
                    new Numbers(Collections.nCopies(20, thread + 0.1), List.of(thread + 0.3f));
            tasks.add(
                    () -> {
                        for (int i = 0; i < 2000; i++) {
                            Expect.equal(numbers, Numbers.fromJson(numbers.toJson()));
                        }
                        return null;
                    });
        }
        ExecutorService pool = Executors.newFixedThreadPool(tasks.size());
        try {
            for (Future<Void> result : pool.invokeAll(tasks)) {
                result.get();
            }
        } finally {
            pool.shutdown();
        }
    }
}
