#pragma once

#include <stdexcept>
#include <string>

#include "error_code.hpp"

namespace packetsmith {

/// Why a packet was refused. `what()` has the path, what was expected and what was found.
class PacketError : public std::runtime_error {
public:
    struct Details {
        ErrorCode code = ErrorCode::kNone;
        std::string path;
        std::string rule;
        std::string message;
        std::uint32_t expected_checksum = 0;
        std::uint32_t actual_checksum = 0;
        std::uint64_t offset = 0;
    };

    explicit PacketError(Details details);

    ErrorCode code() const noexcept { return details_.code; }
    /// Such as `items[2].name`. Empty for the packet itself.
    const std::string& path() const noexcept { return details_.path; }
    /// For `kInvalid`: the validation key, or the cross-field rule's name.
    const std::string& rule() const noexcept { return details_.rule; }
    /// `what()` without the path.
    const std::string& message() const noexcept { return details_.message; }
    /// For `kChecksumMismatch`: the stored and the computed value.
    std::uint32_t expected_checksum() const noexcept { return details_.expected_checksum; }
    std::uint32_t actual_checksum() const noexcept { return details_.actual_checksum; }
    /// For `kTruncated`: where the last whole frame ends.
    std::uint64_t offset() const noexcept { return details_.offset; }

private:
    Details details_;
};

}  // namespace packetsmith
