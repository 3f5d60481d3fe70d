// packetsmith:file checksums
#pragma once

#include "crc.hpp"
#include "options.hpp"

namespace packetsmith {

/// Computes a checksum over bytes that arrive in pieces.
class Checksummer {
public:
    explicit Checksummer(Checksum kind) : kind_(kind), state_(kind == Checksum::kCrc16 ? 0xffff : 0) {}

    Checksummer& Update(ByteView bytes) {
        switch (kind_) {
            case Checksum::kNone:
                break;
            case Checksum::kParity: {
                std::uint32_t parity = state_;
                for (const std::uint8_t byte : bytes) parity ^= byte;
                state_ = parity;
                break;
            }
            case Checksum::kCrc16:
                state_ = wire::UpdateCrc16(static_cast<std::uint16_t>(state_), bytes);
                break;
            case Checksum::kCrc32:
                state_ = ~wire::UpdateCrc32(~state_, bytes);
                break;
            case Checksum::kCrc32c:
                state_ = ~wire::UpdateCrc32c(~state_, bytes);
                break;
        }
        return *this;
    }

    /// The checksum of everything so far.
    std::uint32_t value() const { return state_; }

private:
    Checksum kind_;
    std::uint32_t state_;
};

inline std::uint32_t ComputeChecksum(Checksum kind, ByteView bytes) { return Checksummer(kind).Update(bytes).value(); }

}  // namespace packetsmith
