import java.io.IOException;
import java.math.BigInteger;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import packets.BinaryLayout;
import packets.ChecksumKind;
import packets.DataPacket;
import packets.ErrorCode;
import packets.Mix;
import packets.Mode;
import packets.Note;
import packets.PacketException;
import packets.Reading;
import packets.WireFormat;
import packets.WriteOptions;

/** Faults that only a packet built by hand can have. */
final class WriteFaultsTest {
    private WriteFaultsTest() {}

    public static void main(String[] args) throws IOException {
        reportsEveryViolation();
        refusesWhatTheWireCannotHold();
        refusesStrayElements();
        survivesCycles();
    }

    private static void refused(ErrorCode code, String path, DataPacket packet) throws IOException {
        for (WireFormat format : List.of(WireFormat.MSGPACK, WireFormat.TLV, WireFormat.JSON)) {
            Expect.fault(code, path, () -> packet.toFrame(format));
            Expect.fault(
                    code,
                    path,
                    () -> packet.toFrame(format, ChecksumKind.NONE, WriteOptions.UNCHECKED));
        }
    }

    private static void reportsEveryViolation() throws IOException {
        Note note = new Note("A", null, null, List.of("ok", "long"));
        note.setPriority(9);
        Expect.equal(
                List.of(
                        "invalid sender_id pattern",
                        "invalid priority max",
                        "missing sent_at ",
                        "invalid tags[1] max"),
                note.validate().stream()
                        .map(
                                fault ->
                                        fault.getCode()
                                                + " "
                                                + fault.getPath()
                                                + " "
                                                + fault.getRule())
                        .toList());
        Expect.equal("priority: expected at most 5, found 9", note.validate().get(1).getMessage());
        Expect.fault(ErrorCode.INVALID, "sender_id", note::toJson);
        Expect.fault(ErrorCode.MISSING, "sent_at", () -> note.toJson(WriteOptions.UNCHECKED));
        refused(ErrorCode.MISSING, "event.mode", Samples.mix(mix -> mix.setEvent(new Reading())));
    }

    private static void refusesWhatTheWireCannotHold() throws IOException {
        for (String text : List.of("\ud83d", "a\ude80b", "x".repeat(40) + "\ud83d?")) {
            refused(ErrorCode.WRONG_TYPE, "text", Samples.mix(mix -> mix.setText(text)));
        }
        Expect.fault(ErrorCode.MALFORMED, () -> Mix.fromJson("{\"text\":\"\ud83d\"}"));
        refused(
                ErrorCode.WRONG_TYPE,
                "counts",
                Samples.mix(mix -> mix.setCounts(Map.of("\ud83d", 1L))));
        refused(
                ErrorCode.OUT_OF_RANGE,
                "counts[\"a\"]",
                Samples.mix(mix -> mix.setCounts(Map.of("a", 1L << 53))));

        OffsetDateTime noon = OffsetDateTime.of(2024, 1, 1, 12, 0, 0, 0, ZoneOffset.UTC);
        for (OffsetDateTime local :
                List.of(
                        OffsetDateTime.MAX,
                        noon.withYear(0),
                        noon.withYear(10_000),
                        noon.withOffsetSameLocal(ZoneOffset.ofHours(15)),
                        noon.withOffsetSameLocal(ZoneOffset.ofTotalSeconds(30)))) {
            refused(ErrorCode.OUT_OF_RANGE, "local", Samples.mix(mix -> mix.setLocal(local)));
        }
        Reading wide = new Reading(256, Mode.IDLE, BigInteger.ONE);
        Expect.fault(ErrorCode.OUT_OF_RANGE, "level", () -> wide.toBinary(BinaryLayout.PACKED));
        Expect.fault(
                ErrorCode.OUT_OF_RANGE,
                "total",
                new Reading(1, Mode.IDLE, BigInteger.valueOf(-1))::toMsgPack);
    }

    @SuppressWarnings("unchecked")
    private static void refusesStrayElements() throws IOException {
        refused(
                ErrorCode.WRONG_TYPE,
                "numbers[1]",
                Samples.mix(mix -> mix.setNumbers(Arrays.asList(1L, null))));
        List<?> polluted = List.of("one");
        refused(
                ErrorCode.WRONG_TYPE,
                "numbers[0]",
                Samples.mix(mix -> mix.setNumbers((List<Long>) polluted)));
        refused(
                ErrorCode.WRONG_TYPE,
                "kids[0]",
                Samples.mix(mix -> mix.setKids((List<Mix>) polluted)));
        Map<String, Long> nullKey = new HashMap<>(Map.of("a", 1L));
        nullKey.put(null, 2L);
        refused(ErrorCode.WRONG_TYPE, "counts", Samples.mix(mix -> mix.setCounts(nullKey)));
        refused(
                ErrorCode.WRONG_TYPE,
                "what[0]",
                Samples.mix(mix -> mix.setWhat(List.of(LocalTime.NOON))));
        refused(ErrorCode.WRONG_TYPE, "what", Samples.mix(mix -> mix.setWhat(Map.of(1, 2))));
        Expect.fault(
                ErrorCode.WRONG_TYPE, "what", Samples.mix(mix -> mix.setWhat(Double.NaN))::toJson);
    }

    private static void survivesCycles() throws IOException {
        Mix loop = new Mix();
        loop.setKids(List.of(loop, loop));
        Expect.equal(
                List.of(ErrorCode.LIMIT),
                loop.validate().stream().map(PacketException::getCode).toList());
        Expect.fault(ErrorCode.LIMIT, loop::toJson);
        Expect.fault(ErrorCode.LIMIT, () -> loop.toMsgPack(WriteOptions.UNCHECKED));

        List<Object> itself = new ArrayList<>();
        itself.add(itself);
        Expect.fault(
                ErrorCode.LIMIT,
                () -> Samples.mix(mix -> mix.setWhat(itself)).toBinary(BinaryLayout.TLV));
    }
}
