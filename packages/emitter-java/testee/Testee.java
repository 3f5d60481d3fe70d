import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.StringJoiner;
import packets.DataPacket;
import packets.PacketException;
import packets.ReadOptions;
import packets.SecurityLimits;
import packets.WriteOptions;

/** Relays packets through the generated code, as the testee protocol describes. */
final class Testee {
    private static final int MSGPACK = 5;
    private static final int JSON = 6;
    private static final String NO_SUCH_CALL = "wrong_format::";

    /** The four words that describe an input or an output. */
    record Encoding(int format, int checksum, boolean frame, boolean unchecked) {
        static Encoding parse(String[] words, int at) {
            return new Encoding(
                    Integer.parseInt(words[at]),
                    Integer.parseInt(words[at + 1]),
                    words[at + 2].equals("1"),
                    words[at + 3].equals("1"));
        }
    }

    record Request(
            String verb,
            int packet,
            Encoding input,
            Encoding output,
            String verify,
            ReadOptions options,
            boolean skipDamage,
            int chunkSize,
            byte[] bytes) {
        static Request parse(String line) {
            String[] words = line.split(" ");
            Encoding input = Encoding.parse(words, 2);
            SecurityLimits limits =
                    words[11].equals("1") ? SecurityLimits.STRICT : SecurityLimits.DEFAULT;
            return new Request(
                    words[0],
                    Integer.parseInt(words[1]),
                    input,
                    Encoding.parse(words, 6),
                    words[10],
                    new ReadOptions(input.unchecked(), limits),
                    words[12].equals("1"),
                    Integer.parseInt(words[13]),
                    words[14].equals("-") ? new byte[0] : HexFormat.of().parseHex(words[14]));
        }
    }

    private Testee() {}

    public static void main(String[] args) throws IOException {
        BufferedReader lines =
                new BufferedReader(new InputStreamReader(System.in, StandardCharsets.US_ASCII));
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            System.out.print(answer(Request.parse(line)) + "\n");
            System.out.flush();
        }
    }

    private static String answer(Request request) throws IOException {
        if (request.verb().equals("stream")) {
            String reply = "stream - error:wrong_format";
            // packetsmith:if frames
            reply = FrameRelay.stream(request);
            // packetsmith:end
            return reply;
        }
        String failure = "error read ";
        try {
            DataPacket packet = read(request);
            if (packet == null) {
                return failure + NO_SUCH_CALL;
            }
            if (request.verb().equals("validate")) {
                StringJoiner reply = new StringJoiner(" ").add("violations");
                packet.validate().forEach(fault -> reply.add(describe(fault)));
                return reply.toString();
            }
            failure = "error write ";
            byte[] bytes = write(packet, request.output());
            return bytes == null ? failure + NO_SUCH_CALL : "ok " + hex(bytes);
        } catch (PacketException fault) {
            return failure + describe(fault);
        }
    }

    /** Returns null if there is no call for the input's format. */
    private static DataPacket read(Request request) throws PacketException {
        Encoding input = request.input();
        int index = request.packet();
        byte[] bytes = request.bytes();
        ReadOptions options = request.options();
        // packetsmith:if frames
        if (input.frame()) {
            return FrameRelay.read(request);
        }
        // packetsmith:end
        // packetsmith:if json
        if (!input.frame() && input.format() == JSON) {
            return index < 0
                    ? DataPacket.decodeJson(bytes, options)
                    : PacketTable.fromJson(index, bytes, options);
        }
        // packetsmith:end
        // packetsmith:if msgpack
        if (!input.frame() && input.format() == MSGPACK) {
            return index < 0
                    ? DataPacket.decodeMsgPack(bytes, options)
                    : PacketTable.fromMsgPack(index, bytes, options);
        }
        // packetsmith:end
        // packetsmith:if binary
        if (!input.frame() && input.format() < MSGPACK) {
            packets.ChecksumKind checksum = packets.ChecksumKind.values()[input.checksum()];
            return index < 0
                    ? DataPacket.decodeBinary(bytes, checksum, options)
                    : PacketTable.fromBinary(index, bytes, checksum, options);
        }
        // packetsmith:end
        return null;
    }

    /** Returns null if there is no call for the output's format. */
    private static byte[] write(DataPacket packet, Encoding output) throws PacketException {
        WriteOptions options = new WriteOptions(output.unchecked());
        // packetsmith:if frames
        if (output.frame()) {
            return packet.toFrame(FrameRelay.format(output), FrameRelay.checksum(output), options);
        }
        // packetsmith:end
        // packetsmith:if json
        if (!output.frame() && output.format() == JSON) {
            return packet.toJsonBytes(options);
        }
        // packetsmith:end
        // packetsmith:if msgpack
        if (!output.frame() && output.format() == MSGPACK) {
            return packet.toMsgPack(options);
        }
        // packetsmith:end
        // packetsmith:if binary
        if (!output.frame() && output.format() < MSGPACK) {
            return packet.toBinary(
                    packets.BinaryLayout.values()[output.format() - 1],
                    packets.ChecksumKind.values()[output.checksum()],
                    options);
        }
        // packetsmith:end
        return null;
    }

    private static String describe(PacketException fault) {
        return fault.getCode() + ":" + hex(fault.getPath()) + ":" + hex(fault.getRule());
    }

    private static String hex(String text) {
        return HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_8));
    }

    static String hex(byte[] bytes) {
        return bytes.length == 0 ? "-" : HexFormat.of().formatHex(bytes);
    }
}
