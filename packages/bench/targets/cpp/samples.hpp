#pragma once

#include <tuple>

#include "harness.hpp"
#include "packets.hpp"
#include "runtime/time_text.hpp"

template <class Packet>
Packet Sample(const std::string& shape) {
    return Packet::FromJson(harness::ReadFile("samples/" + shape + ".json"));
}

void AddOurs();
void AddMsgPackPeer();
void AddProtobufPeer();
void AddJsonPeer();

/// The structs that msgpack-cxx and RapidJSON fill. They keep an enum as a number and a time as text, which saves them
/// work.
namespace plain {

#ifndef PLAIN_FIELDS
#define PLAIN_FIELDS(...)
#endif

#define PLAIN(Type, ...)                                                      \
    auto Tie() const { return std::tie(__VA_ARGS__); }                        \
    bool operator==(const Type& other) const { return Tie() == other.Tie(); } \
    PLAIN_FIELDS(__VA_ARGS__)

// Each peer adds its own members, so each gets its own types.
namespace {

struct State {
    std::uint32_t player, tick;
    float x, y, z;
    double heading;
    std::uint8_t health;
    bool alive;
    int stance;
    std::string name;
    std::vector<std::uint16_t> ammo;
    PLAIN(State, player, tick, x, y, z, heading, health, alive, stance, name, ammo)
};

struct Profile {
    std::int64_t user_id;
    std::string uuid, username, email, display_name;
    std::optional<std::string> bio;
    std::vector<std::string> tags;
    std::map<std::string, std::string> links;
    std::string created_at;
    PLAIN(Profile, user_id, uuid, username, email, display_name, bio, tags, links, created_at)
};

struct Item {
    std::uint32_t id;
    std::string sku;
    std::int32_t quantity;
    double price;
    bool in_stock;
    PLAIN(Item, id, sku, quantity, price, in_stock)
};

struct Batch {
    std::uint32_t batch_id;
    std::vector<Item> items;
    PLAIN(Batch, batch_id, items)
};

struct Blob {
    std::string name;
    std::vector<std::uint8_t> data;
    PLAIN(Blob, name, data)
};

/// Calls `add(shape, value)` for each shape.
template <class Add>
void ForEachSample(Add add) {
    const auto s = Sample<packets::State>("state");
    add("state", State{s.GetPlayer(), s.GetTick(), s.GetX(), s.GetY(), s.GetZ(), s.GetHeading(), s.GetHealth(),
                       s.GetAlive(), static_cast<int>(s.GetStance()), s.GetName(), s.GetAmmo()});

    const auto p = Sample<packets::Profile>("profile");
    const std::string created_at(packets::wire::TimeText::OfDateTime({p.GetCreatedAt(), {}}).View());
    add("profile", Profile{p.GetUserId(), p.GetUuid(), p.GetUsername(), p.GetEmail(), p.GetDisplayName(), p.GetBio(),
                           p.GetTags(), p.GetLinks(), created_at});

    const auto b = Sample<packets::Batch>("batch");
    Batch batch{b.GetBatchId(), {}};
    for (const auto& i : b.GetItems())
        batch.items.push_back({i.GetId(), i.GetSku(), i.GetQuantity(), i.GetPrice(), i.GetInStock()});
    add("batch", batch);

    const auto blob = Sample<packets::Blob>("blob");
    add("blob", Blob{blob.GetName(), blob.GetData()});
}

}  // namespace
}  // namespace plain
