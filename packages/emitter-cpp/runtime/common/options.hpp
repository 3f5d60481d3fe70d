#pragma once

#include "settings.hpp"

namespace packetsmith {

/// The values are the codes in a frame's header.
enum class Format : std::uint8_t { kPacked = 1, kAligned4, kAligned8, kTlv, kMsgPack, kJson };

// packetsmith:if binary
/// The formats that start with a binary header.
enum class Layout : std::uint8_t { kPacked = 1, kAligned4, kAligned8, kTlv };

// packetsmith:end
// packetsmith:if checksums
enum class Checksum : std::uint8_t { kNone, kParity, kCrc16, kCrc32, kCrc32c };

/// The bytes that a checksum adds.
constexpr std::size_t SizeOf(Checksum kind) {
    return kind <= Checksum::kCrc16 ? static_cast<std::size_t>(kind) : std::size_t{4};
}

// packetsmith:end
// packetsmith:if frames
/// When a reader verifies a frame's checksum: if there is one, always, or never.
enum class Verify : std::uint8_t { kAuto, kAlways, kNever };

inline constexpr std::size_t FRAME_HEADER_SIZE = 12;

// packetsmith:end
/// What a reader takes at most. The defaults are the schema's.
struct SecurityLimits {
    std::int64_t min_int = wire::defaults::kMinInt;
    std::int64_t max_int = wire::defaults::kMaxInt;
    std::size_t max_list_size = wire::defaults::kMaxListSize;
    std::size_t max_map_size = wire::defaults::kMaxMapSize;
    /// In code points.
    std::size_t max_string_length = wire::defaults::kMaxStringLength;
    std::size_t max_bytes_length = wire::defaults::kMaxBytesLength;
    std::size_t max_depth = wire::defaults::kMaxDepth;
    std::size_t max_packet_bytes = wire::defaults::kMaxPacketBytes;

    static constexpr SecurityLimits Default() { return {}; }

    /// For untrusted peers.
    static constexpr SecurityLimits Strict() {
        using namespace wire::strict;
        return {kMinInt,          kMaxInt,         kMaxListSize, kMaxMapSize,
                kMaxStringLength, kMaxBytesLength, kMaxDepth,    kMaxPacketBytes};
    }
};

struct WriteOptions {
    /// Skips validation rules, but never types, ranges or limits.
    bool unchecked = false;
};

struct ReadOptions {
    /// Skips validation rules and payload checksums, but never types, ranges or limits.
    bool unchecked = false;
    SecurityLimits limits = {};
};

}  // namespace packetsmith
