#pragma once

#include "fixed_map.hpp"
#include "fixed_string.hpp"
#include "fixed_vector.hpp"
#include "span.hpp"

// How readers fill containers. They have checked that there is room.
namespace packetsmith::wire {

template <std::size_t Capacity>
void Assign(FixedString<Capacity>& string, std::string_view text) {
    static_cast<void>(string.assign(text));
}

template <std::size_t Capacity>
void Assign(FixedVector<std::uint8_t, Capacity>& list, ByteView bytes) {
    static_cast<void>(list.assign(bytes.data(), bytes.size()));
}

template <class List>
void Resize(List& list, std::size_t size) {
    static_cast<void>(list.resize(size));
}

template <class Map>
typename Map::Entry& Insert(Map& map, const typename Map::key_type& key) {
    return *map.try_emplace(key);
}

}  // namespace packetsmith::wire
