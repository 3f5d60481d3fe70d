// packetsmith:file union
#pragma once

#include <variant>

#include "input.hpp"

namespace packetsmith::wire {

template <class Packet>
bool IsNamed(std::int32_t id) {
    return id == Packet::ID;
}

template <class Packet>
bool IsNamed(std::string_view type) {
    return type == Codec<Packet>::kType;
}

/// Makes the union hold the member with this id or path, and has `read` fill it.
template <class Name, class... Members, class Read>
bool ReadMember(Input& in, Name name, std::variant<Members...>& value, Read read) {
    bool ok = false;
    const bool known = ((IsNamed<Members>(name) && (ok = read(value.template emplace<Members>()), true)) || ...);
    return known ? ok : in.Fail(ErrorCode::kWrongPacket, "expected a member of the union, found ", Shown(name));
}

}  // namespace packetsmith::wire
