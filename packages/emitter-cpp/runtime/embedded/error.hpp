#pragma once

#include "error_code.hpp"
#include "settings.hpp"

namespace packetsmith {

/// How a call ended. Like std::error_code, it is true if the call failed.
struct [[nodiscard]] PacketError {
    ErrorCode code = ErrorCode::kNone;
    /// The id of the innermost field at fault, or 0 for the packet itself.
    std::uint32_t field = 0;
    /// For `kInvalid`: the validation key, or the cross-field rule's name.
    const char* rule = "";
    // packetsmith:if checksums
    /// For `kChecksumMismatch`: the stored and the computed value.
    std::uint32_t expected_checksum = 0;
    std::uint32_t actual_checksum = 0;
    // packetsmith:end
    // packetsmith:if paths

    /// Such as `items[2].name`, cut to `error_path_size` bytes.
    std::string_view path() const {
        const std::size_t dot = path_size != 0 && path_text[0] == '.' ? 1 : 0;
        return {path_text + dot, path_size - dot};
    }

    char path_text[wire::kErrorPathSize + 1] = {};
    std::size_t path_size = 0;
    // packetsmith:end

    explicit operator bool() const { return code != ErrorCode::kNone; }
};

struct [[nodiscard]] WriteResult {
    /// The bytes written, or 0 after an error.
    std::size_t size = 0;
    PacketError error;
};

}  // namespace packetsmith
