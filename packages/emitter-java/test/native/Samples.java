import java.math.BigInteger;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.function.Consumer;
import packets.Mix;
import packets.Mode;
import packets.Note;
import packets.Reading;

/** Packets that the native tests share. */
final class Samples {
    static final String NOTE_JSON =
            "{\"packetType\":\"/t/Note\",\"sender_id\":\"zo\u00e9?\",\"priority\":3,\"sent_at\":\"2024-03-15T05:00:45.123456Z\",\"tags\":[\"a\"]}";

    private Samples() {}

    static Note note() {
        ZonedDateTime sent =
                ZonedDateTime.of(2024, 3, 15, 10, 30, 45, 123_456_000, ZoneId.of("Asia/Kolkata"));
        return new Note("zo\u00e9?", 3L, sent, List.of("a"));
    }

    static Reading reading() {
        return new Reading(200, Mode.RUNNING, new BigInteger("18446744073709551615"));
    }

    static Mix mix(Consumer<Mix> fill) {
        Mix mix = new Mix();
        fill.accept(mix);
        return mix;
    }
}
