package bench;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import packets.DataPacket;

/** Straight calls on Jackson's streaming API: what generated code would cost on top of it. */
final class JacksonCore {
    private JacksonCore() {}

    private interface Writer<T> {
        void write(JsonGenerator out, T value) throws IOException;
    }

    private interface Reader<T> {
        T read(JsonParser in) throws IOException;
    }

    static Codec<?> codec(DataPacket sample) throws IOException {
        Object value = Databind.plain(sample);
        if (value instanceof Plain.State state) {
            return codec(state, JacksonCore::writeState, JacksonCore::readState);
        }
        if (value instanceof Plain.Profile profile) {
            return codec(profile, JacksonCore::writeProfile, JacksonCore::readProfile);
        }
        return codec((Plain.Batch) value, JacksonCore::writeBatch, JacksonCore::readBatch);
    }

    private static <T> Codec<T> codec(T sample, Writer<T> writer, Reader<T> reader) {
        return new Codec<>(
                sample,
                value -> {
                    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                    try (JsonGenerator out = Databind.JSON.createGenerator(bytes)) {
                        out.writeStartObject();
                        writer.write(out, value);
                        out.writeEndObject();
                    }
                    return bytes.toByteArray();
                },
                bytes -> {
                    try (JsonParser in = Databind.JSON.createParser(bytes)) {
                        in.nextToken();
                        return reader.read(in);
                    }
                });
    }

    private static void writeState(JsonGenerator out, Plain.State state) throws IOException {
        out.writeStringField("packetType", state.packetType);
        out.writeNumberField("player", state.player);
        out.writeNumberField("tick", state.tick);
        out.writeNumberField("x", state.x);
        out.writeNumberField("y", state.y);
        out.writeNumberField("z", state.z);
        out.writeNumberField("heading", state.heading);
        out.writeNumberField("health", state.health);
        out.writeBooleanField("alive", state.alive);
        out.writeStringField("stance", state.stance.name());
        out.writeStringField("name", state.name);
        out.writeArrayFieldStart("ammo");
        for (int count : state.ammo) {
            out.writeNumber(count);
        }
        out.writeEndArray();
    }

    private static Plain.State readState(JsonParser in) throws IOException {
        Plain.State state = new Plain.State();
        for (String key = nextKey(in); key != null; key = nextKey(in)) {
            switch (key) {
                case "packetType" -> state.packetType = in.getText();
                case "player" -> state.player = in.getLongValue();
                case "tick" -> state.tick = in.getLongValue();
                case "x" -> state.x = in.getFloatValue();
                case "y" -> state.y = in.getFloatValue();
                case "z" -> state.z = in.getFloatValue();
                case "heading" -> state.heading = in.getDoubleValue();
                case "health" -> state.health = in.getIntValue();
                case "alive" -> state.alive = in.getBooleanValue();
                case "stance" -> state.stance = Plain.Stance.valueOf(in.getText());
                case "name" -> state.name = in.getText();
                case "ammo" -> state.ammo = readList(in, JsonParser::getIntValue);
                default -> in.skipChildren();
            }
        }
        return state;
    }

    private static void writeProfile(JsonGenerator out, Plain.Profile profile) throws IOException {
        out.writeStringField("packetType", profile.packetType);
        out.writeNumberField("user_id", profile.user_id);
        out.writeStringField("uuid", profile.uuid);
        out.writeStringField("username", profile.username);
        out.writeStringField("email", profile.email);
        out.writeStringField("display_name", profile.display_name);
        out.writeStringField("bio", profile.bio);
        out.writeArrayFieldStart("tags");
        for (String tag : profile.tags) {
            out.writeString(tag);
        }
        out.writeEndArray();
        out.writeObjectFieldStart("links");
        for (Map.Entry<String, String> link : profile.links.entrySet()) {
            out.writeStringField(link.getKey(), link.getValue());
        }
        out.writeEndObject();
        out.writeStringField("created_at", profile.created_at.toString());
    }

    private static Plain.Profile readProfile(JsonParser in) throws IOException {
        Plain.Profile profile = new Plain.Profile();
        for (String key = nextKey(in); key != null; key = nextKey(in)) {
            switch (key) {
                case "packetType" -> profile.packetType = in.getText();
                case "user_id" -> profile.user_id = in.getLongValue();
                case "uuid" -> profile.uuid = in.getText();
                case "username" -> profile.username = in.getText();
                case "email" -> profile.email = in.getText();
                case "display_name" -> profile.display_name = in.getText();
                case "bio" -> profile.bio = in.getText();
                case "tags" -> profile.tags = readList(in, JsonParser::getText);
                case "links" -> profile.links = readLinks(in);
                case "created_at" -> profile.created_at = Instant.parse(in.getText());
                default -> in.skipChildren();
            }
        }
        return profile;
    }

    private static Map<String, String> readLinks(JsonParser in) throws IOException {
        Map<String, String> links = new LinkedHashMap<>();
        for (String key = nextKey(in); key != null; key = nextKey(in)) {
            links.put(key, in.getText());
        }
        return links;
    }

    private static void writeBatch(JsonGenerator out, Plain.Batch batch) throws IOException {
        out.writeStringField("packetType", batch.packetType);
        out.writeNumberField("batch_id", batch.batch_id);
        out.writeArrayFieldStart("items");
        for (Plain.Item item : batch.items) {
            out.writeStartObject();
            out.writeNumberField("id", item.id);
            out.writeStringField("sku", item.sku);
            out.writeNumberField("quantity", item.quantity);
            out.writeNumberField("price", item.price);
            out.writeBooleanField("in_stock", item.in_stock);
            out.writeEndObject();
        }
        out.writeEndArray();
    }

    private static Plain.Batch readBatch(JsonParser in) throws IOException {
        Plain.Batch batch = new Plain.Batch();
        for (String key = nextKey(in); key != null; key = nextKey(in)) {
            switch (key) {
                case "packetType" -> batch.packetType = in.getText();
                case "batch_id" -> batch.batch_id = in.getLongValue();
                case "items" -> batch.items = readList(in, JacksonCore::readItem);
                default -> in.skipChildren();
            }
        }
        return batch;
    }

    private static Plain.Item readItem(JsonParser in) throws IOException {
        Plain.Item item = new Plain.Item();
        for (String key = nextKey(in); key != null; key = nextKey(in)) {
            switch (key) {
                case "id" -> item.id = in.getLongValue();
                case "sku" -> item.sku = in.getText();
                case "quantity" -> item.quantity = in.getIntValue();
                case "price" -> item.price = in.getDoubleValue();
                case "in_stock" -> item.in_stock = in.getBooleanValue();
                default -> in.skipChildren();
            }
        }
        return item;
    }

    /** Returns the next key and moves to its value, or returns null at the end of the object. */
    private static String nextKey(JsonParser in) throws IOException {
        String key = in.nextFieldName();
        if (key != null) {
            in.nextToken();
        }
        return key;
    }

    private static <T> List<T> readList(JsonParser in, Reader<T> element) throws IOException {
        List<T> list = new ArrayList<>();
        while (in.nextToken() != JsonToken.END_ARRAY) {
            list.add(element.read(in));
        }
        return list;
    }
}
