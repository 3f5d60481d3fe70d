import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import packets.Choice;
import packets.DataPacket;
import packets.Huge;
import packets.PacketException;
import packets.Wide;
import packets.WireFormat;

/** Uses the last of everything in a schema that is too large for single methods. */
final class LargeTest {
    private LargeTest() {}

    public static void main(String[] args) throws IOException {
        String json = new String(System.in.readAllBytes(), StandardCharsets.UTF_8);
        Wide wide = Wide.fromJson(json);
        System.out.println(wide.getHuge() == Huge.M4999);
        System.out.println(
                Arrays.stream(WireFormat.values()).allMatch(format -> survives(wide, format)));
        System.out.println(DataPacket.decodeJson("{\"packetType\":\"/l/P159\"}").getType());
        wide.setF299("no");
        System.out.println(wide.validate().get(0).getPath());
        try {
            Wide.fromJson(json.replace("\"f298\"", "\"other\""));
        } catch (PacketException fault) {
            System.out.println(fault.getCode() + " " + fault.getPath());
        }
        System.out.println(
                new Choice(5997).validate().size() + " " + new Choice(5998).validate().size());
    }

    private static boolean survives(Wide wide, WireFormat format) {
        try {
            return wide.equals(DataPacket.decodeFrame(wide.toFrame(format)));
        } catch (PacketException fault) {
            throw new AssertionError(fault);
        }
    }
}
