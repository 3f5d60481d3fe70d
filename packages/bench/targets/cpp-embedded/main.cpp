// Both sides work as firmware does: on packets and buffers that were set aside beforehand.
#include <pb_decode.h>
#include <pb_encode.h>

#include <memory>
#include <vector>

#include "harness.hpp"
#include "packets.hpp"
#include "packets.pb.h"

namespace {

using Bytes = std::vector<std::uint8_t>;
using packets::Layout;

template <std::size_t Size>
void CopyText(char (&to)[Size], std::string_view text) {
    text.copy(to, Size - 1);
}

void Fill(peer_State& to, const packets::State& from) {
    to = {from.GetPlayer(),
          from.GetTick(),
          from.GetX(),
          from.GetY(),
          from.GetZ(),
          from.GetHeading(),
          from.GetHealth(),
          from.GetAlive(),
          static_cast<peer_Stance>(from.GetStance()),
          {},
          0,
          {}};
    CopyText(to.name, from.GetName());
    for (const auto rounds : from.GetAmmo()) to.ammo[to.ammo_count++] = rounds;
}

void Fill(peer_Profile& to, const packets::Profile& from) {
    to.user_id = from.GetUserId();
    CopyText(to.uuid, from.GetUuid());
    CopyText(to.username, from.GetUsername());
    CopyText(to.email, from.GetEmail());
    CopyText(to.display_name, from.GetDisplayName());
    to.has_bio = from.GetBio().has_value();
    if (to.has_bio) CopyText(to.bio, *from.GetBio());
    for (const auto& tag : from.GetTags()) CopyText(to.tags[to.tags_count++], tag);
    for (const auto& [key, value] : from.GetLinks()) {
        CopyText(to.links[to.links_count].key, key);
        CopyText(to.links[to.links_count++].value, value);
    }
    to.created_at = from.GetCreatedAt().time_since_epoch().count();
}

void Fill(peer_Batch& to, const packets::Batch& from) {
    to.batch_id = from.GetBatchId();
    for (const auto& item : from.GetItems()) {
        to.items[to.items_count] = {item.GetId(), {}, item.GetQuantity(), item.GetPrice(), item.GetInStock()};
        CopyText(to.items[to.items_count++].sku, item.GetSku());
    }
}

void Fill(peer_Blob& to, const packets::Blob& from) {
    CopyText(to.name, from.GetName());
    static Bytes data(from.GetData().begin(), from.GetData().end());
    to.data.funcs.encode = [](pb_ostream_t* stream, const pb_field_t* field, void* const*) {
        return pb_encode_tag_for_field(stream, field) && pb_encode_string(stream, data.data(), data.size());
    };
}

template <class Message>
void PrepareToRead(Message&) {}

void PrepareToRead(peer_Blob& blob) {
    static Bytes data(1'000'000);
    blob.data.funcs.decode = [](pb_istream_t* stream, const pb_field_t*, void**) {
        return stream->bytes_left == data.size() && pb_read(stream, data.data(), data.size());
    };
}

template <class Packet>
std::shared_ptr<Packet> AddOurs(const std::string& shape, const std::string& format, Layout layout) {
    const std::string file = harness::ReadFile("samples/" + shape + ".tlv");
    const auto sample = std::make_shared<Packet>(), read = std::make_shared<Packet>();
    harness::Require(!Packet::FromBinary(Bytes(file.begin(), file.end()), *sample), shape);

    Bytes buffer(Packet::MAX_BINARY_SIZE);
    const Bytes bytes(buffer.data(), buffer.data() + sample->ToBinary(buffer, layout).size);
    harness::Require(!Packet::FromBinary(bytes, *read) && *read == *sample, shape);
    const std::string name = shape + '/' + format + "/packetsmith";
    harness::Add(name + "/encode", bytes.size(), [=]() mutable { return sample->ToBinary(buffer, layout); });
    harness::Add(name + "/decode", bytes.size(), [=] { return Packet::FromBinary(bytes, *read); });
    return sample;
}

template <class Packet, class Message>
void AddShape(const std::string& shape, const pb_msgdesc_t* fields) {
    const auto sample = std::make_shared<Message>(), read = std::make_shared<Message>();
    Fill(*sample, *AddOurs<Packet>(shape, "tlv", Layout::kTlv));
    const auto encode = [=](const Message& message, Bytes& buffer) {
        pb_ostream_t stream = pb_ostream_from_buffer(buffer.data(), buffer.size());
        return pb_encode(&stream, fields, &message) ? stream.bytes_written : 0;
    };
    const auto decode = [=](const Bytes& bytes) {
        PrepareToRead(*read);
        pb_istream_t stream = pb_istream_from_buffer(bytes.data(), bytes.size());
        return pb_decode(&stream, fields, read.get());
    };

    Bytes buffer(Packet::MAX_BINARY_SIZE);
    const Bytes bytes(buffer.data(), buffer.data() + encode(*sample, buffer));
    bool ok = !bytes.empty() && decode(bytes);
    if constexpr (std::is_same_v<Message, peer_Blob>) read->data = sample->data;
    ok = ok && encode(*read, buffer) == bytes.size();
    harness::Require(ok && std::equal(bytes.begin(), bytes.end(), buffer.begin()), shape + " in nanopb");
    harness::Add(shape + "/tlv/nanopb/encode", bytes.size(), [=]() mutable { return encode(*sample, buffer); });
    harness::Add(shape + "/tlv/nanopb/decode", bytes.size(), [=] { return decode(bytes); });
}

void AddMemcpy(std::size_t size) {
    for (const std::string operation : {"encode", "decode"}) {
        harness::Add("telemetry/packed/memcpy/" + operation, size, [from = Bytes(size), to = Bytes(size)]() mutable {
            return std::memcpy(to.data(), from.data(), from.size());
        });
    }
}

}  // namespace

int main() {
    AddShape<packets::State, peer_State>("state", peer_State_fields);
    AddShape<packets::Profile, peer_Profile>("profile", peer_Profile_fields);
    AddShape<packets::Batch, peer_Batch>("batch", peer_Batch_fields);
    AddShape<packets::Blob, peer_Blob>("blob", peer_Blob_fields);
    AddOurs<packets::Telemetry>("telemetry", "packed", Layout::kPacked);
    AddMemcpy(packets::Telemetry::PACKED_SIZE);
    harness::RunAll();
}
