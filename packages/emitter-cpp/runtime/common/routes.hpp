#pragma once

#include <variant>

#include "calls.hpp"

// How a dispatching reader gets from a path or an id to a packet's own reader.
namespace packetsmith::wire {

template <class Key, class Any>
struct Route {
    Key key;
    /// Null for a packet that does not travel alone.
    bool (*read)(Format, Input&, Any&);
};

/// `Group` is the variant inside `Any` that holds the packet, if there is one.
template <class Packet, class Group = void, class Any>
bool ReadAs(Format format, Input& in, Any& any) {
    if constexpr (std::is_void_v<Group>) {
        return Decode(in, format, any.template emplace<Packet>());
    } else {
        return ReadAs<Packet>(format, in, any.template emplace<Group>());
    }
}

/// `routes` are sorted by key.
template <class Key, class Any, std::size_t Count>
bool Follow(const Route<Key, Any> (&routes)[Count], Key key, Format format, Input& in, Any& any) {
    const auto is_before = [](const Route<Key, Any>& route, Key wanted) { return route.key < wanted; };
    const auto* const route = std::lower_bound(routes, routes + Count, key, is_before);
    if (route == routes + Count || route->key != key)
        return in.Fail(ErrorCode::kWrongPacket, "expected a known packet, found ", Shown(key));
    return route->read != nullptr ? route->read(format, in, any) : in.FormatIsOff(format);
}

// packetsmith:if json msgpack
template <class Syntax, class Routes, class Any>
bool FollowType(const Routes& routes, Format format, Input& in, Any& any) {
    std::string_view type;
    return Syntax::PeekRootType(in, type) && Follow(routes, type, format, in, any);
}

// packetsmith:end
}  // namespace packetsmith::wire
