package bench;

import packets.Batch;
import packets.BinaryLayout;
import packets.Blob;
import packets.DataPacket;
import packets.Profile;
import packets.State;

/** The generated code, with validation on. */
final class Ours {
    private Ours() {}

    static Codec<DataPacket> codec(String format, DataPacket sample) {
        return switch (format) {
            case "json" ->
                    new Codec<>(
                            sample,
                            DataPacket::toJsonBytes,
                            pick(
                                    sample,
                                    State::fromJson,
                                    Profile::fromJson,
                                    Batch::fromJson,
                                    Blob::fromJson));
            case "msgpack" ->
                    new Codec<>(
                            sample,
                            DataPacket::toMsgPack,
                            pick(
                                    sample,
                                    State::fromMsgPack,
                                    Profile::fromMsgPack,
                                    Batch::fromMsgPack,
                                    Blob::fromMsgPack));
            default ->
                    new Codec<>(
                            sample,
                            packet -> packet.toBinary(BinaryLayout.TLV),
                            pick(
                                    sample,
                                    State::fromBinary,
                                    Profile::fromBinary,
                                    Batch::fromBinary,
                                    Blob::fromBinary));
        };
    }

    private static Codec.Decoder<DataPacket> pick(
            DataPacket sample,
            Codec.Decoder<DataPacket> state,
            Codec.Decoder<DataPacket> profile,
            Codec.Decoder<DataPacket> batch,
            Codec.Decoder<DataPacket> blob) {
        return switch (sample.getType()) {
            case State.TYPE -> state;
            case Profile.TYPE -> profile;
            case Batch.TYPE -> batch;
            default -> blob;
        };
    }
}
