#pragma once

#include <cstdint>
#include <string_view>

namespace packetsmith {

enum class ErrorCode : std::uint8_t {
    kNone,
    kMalformed,
    kWrongFormat,
    kWrongPacket,
    kWrongType,
    kMissing,
    kUnknownField,
    kUnknownEnum,
    kOutOfRange,
    kLimit,
    kInvalid,
    kChecksumMismatch,
    kChecksumMissing,
    kTruncated,
};

/// The code as every language spells it.
constexpr std::string_view NameOf(ErrorCode code) {
    constexpr const char* kNames[] = {
        "none",    "malformed",         "wrong_format",     "wrong_packet", "wrong_type",
        "missing", "unknown_field",     "unknown_enum",     "out_of_range", "limit",
        "invalid", "checksum_mismatch", "checksum_missing", "truncated",
    };
    return kNames[static_cast<std::uint8_t>(code)];
}

}  // namespace packetsmith
