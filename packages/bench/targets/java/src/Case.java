package bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import packets.Blob;
import packets.DataPacket;

/** One thing to measure. */
record Case(String shape, String format, String library, String operation) {
    private static final List<String> SCORED = List.of("state", "profile", "batch");
    private static final Map<String, DataPacket> SAMPLES = new HashMap<>();
    private static final Map<Case, Prepared> PREPARED = new HashMap<>();

    record Prepared(Callable<?> work, int wireBytes) {}

    static List<Case> all() {
        List<Case> cases = new ArrayList<>();
        for (String format : List.of("msgpack", "tlv", "json")) {
            addCodec(cases, format, "packetsmith", "blob", "batch10", "blob10");
        }
        addCodec(cases, "msgpack", "jackson-dataformat-msgpack", "blob");
        addCodec(cases, "tlv", "protobuf-java", "blob");
        addCodec(cases, "json", "jackson-databind", "blob");
        addCodec(cases, "json", "jackson-core");
        cases.add(new Case("blob", "crc32c", "packetsmith", "encode"));
        cases.add(new Case("blob", "crc32c", "platform", "encode"));
        cases.add(new Case("blob", "crc16", "packetsmith", "encode"));
        cases.add(new Case("blob", "crc16", "bitwise", "encode"));
        return cases;
    }

    private static void addCodec(List<Case> cases, String format, String library, String... more) {
        List<String> shapes = new ArrayList<>(SCORED);
        shapes.addAll(List.of(more));
        for (String shape : shapes) {
            cases.add(new Case(shape, format, library, "encode"));
            cases.add(new Case(shape, format, library, "decode"));
        }
    }

    static Case named(String name) {
        String[] parts = name.split("/");
        return new Case(parts[0], parts[1], parts[2], parts[3]);
    }

    String name() {
        return String.join("/", shape, format, library, operation);
    }

    String group() {
        return format.startsWith("crc") ? "checksums" : format + "/" + library;
    }

    Prepared prepare() throws Exception {
        if (!SAMPLES.containsKey(shape)) {
            SAMPLES.put(
                    shape,
                    DataPacket.decodeJson(Files.readAllBytes(Path.of("samples", shape + ".json"))));
        }
        if (!PREPARED.containsKey(this)) {
            PREPARED.put(this, prepare(SAMPLES.get(shape)));
        }
        return PREPARED.get(this);
    }

    private Prepared prepare(DataPacket sample) throws Exception {
        if (format.startsWith("crc")) {
            byte[] data = ((Blob) sample).getData();
            return new Prepared(Checksums.of(format, library, data), data.length);
        }
        Codec<?> codec =
                switch (library) {
                    case "packetsmith" -> Ours.codec(format, sample);
                    case "protobuf-java" -> Protobuf.codec(sample);
                    case "jackson-core" -> JacksonCore.codec(sample);
                    default -> Databind.codec(format, sample);
                };
        return prepare(codec);
    }

    private <T> Prepared prepare(Codec<T> codec) throws Exception {
        T value = codec.value();
        Codec.Encoder<T> encoder = codec.encoder();
        Codec.Decoder<T> decoder = codec.decoder();
        byte[] bytes = encoder.encode(value);
        if (!Arrays.equals(bytes, encoder.encode(decoder.decode(bytes)))) {
            throw new IllegalStateException(name() + " does not round-trip");
        }
        Callable<?> work =
                operation.equals("encode")
                        ? () -> encoder.encode(value)
                        : () -> decoder.decode(bytes);
        return new Prepared(work, bytes.length);
    }
}
