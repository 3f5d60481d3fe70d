#pragma once

#include "context.hpp"

namespace packetsmith::wire {

/// The bytes that a read has yet to take.
class Input : public Context {
public:
    Input(ByteView bytes, const ReadOptions& options)
        : Context(options.limits, !options.unchecked), pos(bytes.begin()), end(bytes.end()), unclaimed_(bytes.size()) {}

    std::size_t Left() const { return static_cast<std::size_t>(end - pos); }
    bool AtEnd() const { return pos == end; }

    PACKETSMITH_HOT bool Need(std::uint64_t size) {
        return PACKETSMITH_LIKELY(size <= Left()) ||
               Fail(ErrorCode::kMalformed, "expected ", size, " more bytes, found ", Left());
    }

    PACKETSMITH_HOT bool Take(std::uint64_t size, ByteView& bytes) {
        if (!Need(size)) return false;
        bytes = {pos, static_cast<std::size_t>(size)};
        pos = bytes.end();
        return true;
    }

    /// Moves past `constant` if it comes next.
    PACKETSMITH_THIN bool Accept(std::string_view constant) {
        if (Left() < constant.size() || std::memcmp(pos, constant.data(), constant.size()) != 0) return false;
        pos += constant.size();
        return true;
    }

    PACKETSMITH_HOT bool ExpectEnd() {
        return AtEnd() || Fail(ErrorCode::kMalformed, "expected the end, found ", Left(), " more bytes");
    }

    /// Allows room to be made for `count` elements. Each needs a byte of its own, so however claims nest, together they
    /// never exceed the input's size.
    PACKETSMITH_HOT bool Claim(std::uint64_t count) {
        if (count > Left() || count > unclaimed_) {
            return Fail(ErrorCode::kMalformed, "expected ", count, " elements, found too few bytes");
        }
        unclaimed_ -= static_cast<std::size_t>(count);
        return true;
    }

    const std::uint8_t* pos;
    const std::uint8_t* end;
    // packetsmith:if frames
    bool framed = false;
    // packetsmith:end
    // packetsmith:if json
    /// Holds the last JSON string that had escapes.
    std::string unescaped;
    // packetsmith:end

private:
    std::size_t unclaimed_;
};

}  // namespace packetsmith::wire
