import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import packets.ErrorCode;
import packets.Mix;

/** Input that claims much and holds little. It runs on a small heap and a small stack. */
final class HostileInputTest {
    private HostileInputTest() {}

    public static void main(String[] args) throws IOException {
        String what = "81a477686174";
        for (String claim : List.of("dbffffffff", "c6ffffffff", "ddffffffff", "dfffffffff")) {
            Expect.fault(
                    ErrorCode.MALFORMED,
                    () -> Mix.fromMsgPack(HexFormat.of().parseHex(what + claim)));
        }
        byte[] multiplying =
                HexFormat.of().parseHex(what + "dd000186a0".repeat(60) + "00".repeat(100_000));
        Expect.fault(ErrorCode.MALFORMED, () -> Mix.fromMsgPack(multiplying));

        for (String key : List.of("what", "unknown")) {
            Expect.fault(
                    ErrorCode.LIMIT, () -> Mix.fromJson("{\"" + key + "\":" + "[".repeat(100_000)));
        }
        String digits = "9".repeat(1_000_000);
        Expect.fault(
                ErrorCode.OUT_OF_RANGE,
                "numbers[0]",
                () -> Mix.fromJson("{\"numbers\":[" + digits + "]}"));
        Expect.equal(1L, Mix.fromJson("{\"what\":0." + digits + "}").getWhat());
        Expect.equal(0L, Mix.fromJson("{\"what\":1e-" + digits + "}").getWhat());
    }
}
