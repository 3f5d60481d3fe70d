package bench;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import com.google.protobuf.Parser;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import packets.Batch;
import packets.Blob;
import packets.DataPacket;
import packets.Item;
import packets.Profile;
import packets.State;

/** protobuf-java. A message remembers its size, so it skips its sizing pass on repeated writes. */
final class Protobuf {
    private Protobuf() {}

    static Codec<Message> codec(DataPacket sample) {
        Message message =
                switch (sample.getType()) {
                    case State.TYPE -> state((State) sample);
                    case Profile.TYPE -> profile((Profile) sample);
                    case Batch.TYPE -> batch((Batch) sample);
                    default -> blob((Blob) sample);
                };
        Parser<? extends Message> parser = message.getParserForType();
        return new Codec<>(message, Message::toByteArray, parser::parseFrom);
    }

    private static Message state(State state) {
        return peer.State.newBuilder()
                .setPlayer((int) state.getPlayer())
                .setTick((int) state.getTick())
                .setX(state.getX())
                .setY(state.getY())
                .setZ(state.getZ())
                .setHeading(state.getHeading())
                .setHealth(state.getHealth())
                .setAlive(state.getAlive())
                .setStanceValue(state.getStance().value())
                .setName(state.getName())
                .addAllAmmo(state.getAmmo())
                .build();
    }

    private static Message profile(Profile profile) {
        return peer.Profile.newBuilder()
                .setUserId(profile.getUserId())
                .setUuid(profile.getUuid())
                .setUsername(profile.getUsername())
                .setEmail(profile.getEmail())
                .setDisplayName(profile.getDisplayName())
                .setBio(profile.getBio())
                .addAllTags(profile.getTags())
                .putAllLinks(profile.getLinks())
                .setCreatedAt(micros(profile.getCreatedAt().toInstant()))
                .build();
    }

    private static long micros(Instant instant) {
        return ChronoUnit.MICROS.between(Instant.EPOCH, instant);
    }

    private static Message batch(Batch batch) {
        peer.Batch.Builder builder = peer.Batch.newBuilder().setBatchId((int) batch.getBatchId());
        for (Item item : batch.getItems()) {
            builder.addItems(
                    peer.Item.newBuilder()
                            .setId((int) item.getId())
                            .setSku(item.getSku())
                            .setQuantity(item.getQuantity())
                            .setPrice(item.getPrice())
                            .setInStock(item.getInStock()));
        }
        return builder.build();
    }

    private static Message blob(Blob blob) {
        return peer.Blob.newBuilder()
                .setName(blob.getName())
                .setData(ByteString.copyFrom(blob.getData()))
                .build();
    }
}
