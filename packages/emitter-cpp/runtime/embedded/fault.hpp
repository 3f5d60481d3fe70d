#pragma once

#include <cstring>

#include "error.hpp"
#include "path.hpp"

namespace packetsmith::wire {

using Outcome = PacketError;

/// A value as a piece of a message.
template <class T>
T Shown(T value) {
    return value;
}

/// The error that a call is building. It has no message, so the pieces of one never reach the program.
class Fault {
public:
    bool IsSet() const { return static_cast<bool>(error_); }

    template <class... Pieces>
    PACKETSMITH_THIN void Set(ErrorCode code, const char* rule, Pieces...) {
        Start(code, rule);
    }

    void Prepend(const Step& step) {
        if (error_.field == 0) error_.field = step.id();
        // packetsmith:if paths
        std::size_t at = 0;
        step.Spell([&](std::string_view piece) {
            for (const char byte : piece) InsertInPath(at++, byte);
        });
        // packetsmith:end
    }

    // packetsmith:if checksums
    void SetChecksums(std::uint32_t stored, std::uint32_t computed) {
        error_.expected_checksum = stored;
        error_.actual_checksum = computed;
    }

    // packetsmith:end
    // packetsmith:if frames
    /// A stream's offset comes with its event instead.
    void SetOffset(std::uint64_t) {}

    // packetsmith:end
    const PacketError& ToError() const { return error_; }
    Outcome Conclude() const { return error_; }

private:
    PACKETSMITH_COLD void Start(ErrorCode code, const char* rule) {
        error_ = {};
        error_.code = code;
        error_.rule = rule;
    }

    // packetsmith:if paths
    void InsertInPath(std::size_t at, char byte) {
        if (at >= sizeof error_.path_text) return;
        if (error_.path_size < sizeof error_.path_text) ++error_.path_size;
        std::memmove(error_.path_text + at + 1, error_.path_text + at, error_.path_size - at - 1);
        error_.path_text[at] = byte;
    }

    // packetsmith:end
    PacketError error_;
};

}  // namespace packetsmith::wire
