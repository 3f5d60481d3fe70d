import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import packets.Numbers;

/** Prints the numbers on standard input as JSON, and then what that JSON reads back as. */
final class NumberRelay {
    private NumberRelay() {}

    public static void main(String[] args) throws IOException {
        byte[] input =
                HexFormat.of()
                        .parseHex(new String(System.in.readAllBytes(), StandardCharsets.US_ASCII));
        String json = Numbers.fromMsgPack(input).toJson();
        System.out.println(json);
        System.out.println(HexFormat.of().formatHex(Numbers.fromJson(json).toMsgPack()));
    }
}
