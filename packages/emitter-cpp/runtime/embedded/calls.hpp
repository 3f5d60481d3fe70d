#pragma once

#include "root.hpp"

// What the public calls are made of.
namespace packetsmith::wire {

/// Runs `read(in)` on some bytes.
template <class Read>
PACKETSMITH_THIN PacketError ReadFrom(ByteView bytes, const ReadOptions& options, Read read) {
    Input in(bytes, options);
    read(in);
    return in.fault.ToError();
}

/// Runs `write(out)` on the caller's buffer, and wipes a partial packet.
template <class Write>
PACKETSMITH_THIN WriteResult WriteInto(MutableBytes buffer, Write write) {
    Output out(buffer);
    if (write(out)) return {out.Size(), {}};
    std::fill(out.begin, out.pos, std::uint8_t{0});
    return {0, out.fault.ToError()};
}

template <class Packet>
PacketError FirstViolation(const Packet& packet) {
    Context context;
    PassesRules(context, packet);
    return context.fault.ToError();
}

}  // namespace packetsmith::wire
