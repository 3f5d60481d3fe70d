#pragma once

#include <utility>
#include <variant>

namespace packetsmith {
namespace wire {

template <class>
inline constexpr bool kIsVariant = false;
template <class... Members>
inline constexpr bool kIsVariant<std::variant<Members...>> = true;

}  // namespace wire

/// Like std::visit, but it also sees through the groups that make up `AnyPacket` in a large schema.
template <class Visitor, class Packet>
decltype(auto) Visit(Visitor&& visitor, Packet&& packet) {
    if constexpr (wire::kIsVariant<std::decay_t<Packet>>) {
        return std::visit([&](auto& member) -> decltype(auto) { return Visit(visitor, member); }, packet);
    } else {
        return visitor(packet);
    }
}

}  // namespace packetsmith
