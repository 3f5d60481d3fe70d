#pragma once

#include <iosfwd>
// packetsmith:if map
#include <map>
// packetsmith:end
#include <string>
#include <vector>

#include "span.hpp"

// How readers fill containers.
namespace packetsmith::wire {

inline void Assign(std::string& string, std::string_view text) {
    // Faster than `assign`, which has to allow for overlap.
    string.clear();
    string.append(text);
}

inline void Assign(std::vector<std::uint8_t>& list, ByteView bytes) { list.assign(bytes.begin(), bytes.end()); }

template <class List>
void Resize(List& list, std::size_t size) {
    list = List(size);
}

/// Writers sort their keys, so the end is nearly always the place.
template <class Map>
typename Map::value_type& Insert(Map& map, typename Map::key_type&& key) {
    return *map.try_emplace(map.end(), std::move(key));
}

}  // namespace packetsmith::wire
