#include <google/protobuf/util/message_differencer.h>

#include "packets.pb.h"
#include "samples.hpp"

namespace {

peer::State ToMessage(const plain::State& state) {
    peer::State message;
    message.set_player(state.player);
    message.set_tick(state.tick);
    message.set_x(state.x);
    message.set_y(state.y);
    message.set_z(state.z);
    message.set_heading(state.heading);
    message.set_health(state.health);
    message.set_alive(state.alive);
    message.set_stance(static_cast<peer::Stance>(state.stance));
    message.set_name(state.name);
    for (const auto rounds : state.ammo) message.add_ammo(rounds);
    return message;
}

peer::Profile ToMessage(const plain::Profile& profile) {
    peer::Profile message;
    message.set_user_id(profile.user_id);
    message.set_uuid(profile.uuid);
    message.set_username(profile.username);
    message.set_email(profile.email);
    message.set_display_name(profile.display_name);
    if (profile.bio) message.set_bio(*profile.bio);
    for (const auto& tag : profile.tags) message.add_tags(tag);
    message.mutable_links()->insert(profile.links.begin(), profile.links.end());
    message.set_created_at(packets::wire::ParseDateTime(profile.created_at)->instant.time_since_epoch().count());
    return message;
}

peer::Batch ToMessage(const plain::Batch& batch) {
    peer::Batch message;
    message.set_batch_id(batch.batch_id);
    for (const auto& item : batch.items) {
        peer::Item& added = *message.add_items();
        added.set_id(item.id);
        added.set_sku(item.sku);
        added.set_quantity(item.quantity);
        added.set_price(item.price);
        added.set_in_stock(item.in_stock);
    }
    return message;
}

peer::Blob ToMessage(const plain::Blob& blob) {
    peer::Blob message;
    message.set_name(blob.name);
    message.set_data(blob.data.data(), blob.data.size());
    return message;
}

template <class Message>
void AddMessage(const std::string& shape, const Message& sample) {
    const auto encode = [](const Message& message) { return message.SerializeAsString(); };
    const auto decode = [](const std::string& bytes) {
        Message message;
        message.ParseFromString(bytes);
        return message;
    };
    harness::AddCodec(shape + "/tlv/protobuf", sample, encode, decode,
                      google::protobuf::util::MessageDifferencer::Equals);

    // On an arena, a message is cheaper to make but cannot outlive it.
    const std::string bytes = encode(sample);
    harness::Add(shape + "/tlv/protobuf-arena/encode", bytes.size(), [=] { return encode(sample); });
    harness::Add(shape + "/tlv/protobuf-arena/decode", bytes.size(), [=] {
        alignas(8) char block[4096];
        google::protobuf::Arena arena(block, sizeof block);
        return google::protobuf::Arena::CreateMessage<Message>(&arena)->ParseFromString(bytes);
    });
}

}  // namespace

void AddProtobufPeer() {
    plain::ForEachSample([](const std::string& shape, const auto& sample) { AddMessage(shape, ToMessage(sample)); });
}
