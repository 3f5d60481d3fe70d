#pragma once

#include <memory>

#include "error.hpp"
#include "path.hpp"

namespace packetsmith::wire {

using Outcome = void;

/// Text from outside, which a message quotes and cuts short.
struct Excerpt {
    std::string_view text;
};

/// A value as a piece of a message.
inline Excerpt Shown(std::string_view text) { return {text}; }
inline std::int32_t Shown(std::int32_t number) { return number; }

void AppendPiece(std::string& message, std::string_view text);
void AppendPiece(std::string& message, Excerpt excerpt);
void AppendPiece(std::string& message, float number);
void AppendPiece(std::string& message, double number);

template <class Int, class = std::enable_if_t<std::is_integral_v<Int>>>
void AppendPiece(std::string& message, Int number) {
    message += std::to_string(number);
}

/// The error that a call is building. Until there is one, it costs a null pointer.
class Fault {
public:
    bool IsSet() const { return details_ != nullptr; }

    template <class... Pieces>
    PACKETSMITH_COLD void Set(ErrorCode code, const char* rule, Pieces... pieces) {
        std::string& message = Start(code, rule);
        (AppendPiece(message, pieces), ...);
    }

    PACKETSMITH_COLD void Prepend(const Step& step);
    void AddPosition(std::size_t byte);
    void SetChecksums(std::uint32_t stored, std::uint32_t computed);
    void SetOffset(std::uint64_t offset) { details_->offset = offset; }

    PacketError ToError() const;
    [[noreturn]] void Throw() const;

    Outcome Conclude() const {
        if (IsSet()) Throw();
    }

private:
    struct Deleter {
        void operator()(PacketError::Details* details) const;
    };

    /// Returns the new error's empty message.
    std::string& Start(ErrorCode code, const char* rule);

    std::unique_ptr<PacketError::Details, Deleter> details_;
};

}  // namespace packetsmith::wire
