#pragma once

// What a packet's declaration needs.

#include <optional>
#include <string_view>

#include "compiler.hpp"
#include "containers.hpp"
// packetsmith:if times
#include "datetime.hpp"
// packetsmith:end
#include "error.hpp"
#include "options.hpp"
#include "span.hpp"
// packetsmith:if any
#include "value.hpp"
// packetsmith:end

namespace packetsmith {

using ViolationListener = void (*)(void* state, const PacketError& violation);
// packetsmith:if times

// packetsmith:if standard
/// A time of day, such as "14:30:15.250".
using TimeOfDay = std::string;
// packetsmith:end
// packetsmith:if embedded
/// The time since midnight.
using TimeOfDay = std::chrono::microseconds;
// packetsmith:end
// packetsmith:end

namespace wire {

/// Reads, writes and validates a generated type. Each one's header specializes it.
template <class T>
struct Codec;

class Context;
class Input;
class Output;
struct Path;
// packetsmith:if json
struct Json;
// packetsmith:end
// packetsmith:if msgpack
struct MsgPack;
// packetsmith:end
// packetsmith:if tlv
struct Tlv;
// packetsmith:end

}  // namespace wire
}  // namespace packetsmith
