#pragma once

#include "context.hpp"

namespace packetsmith::wire {

/// The buffer that a write fills.
class Output : public Context {
public:
    explicit Output(MutableBytes buffer) : begin(buffer.begin()), pos(begin), end(buffer.end()) {}

    std::size_t Size() const { return static_cast<std::size_t>(pos - begin); }
    std::size_t Left() const { return static_cast<std::size_t>(end - pos); }

    /// Makes room for `size` more bytes. The buffer may move.
    PACKETSMITH_HOT bool Reserve(std::size_t size) { return PACKETSMITH_LIKELY(size <= Left()) || Grow(size); }

    /// Leaves `size` bytes to be filled in later.
    PACKETSMITH_HOT bool Skip(std::size_t size) {
        if (!Reserve(size)) return false;
        pos += size;
        return true;
    }

    PACKETSMITH_HOT bool Append(ByteView bytes) {
        if (!Reserve(bytes.size())) return false;
        pos = Copy(pos, bytes);
        return true;
    }

    /// Appends bytes that are known when compiling.
    PACKETSMITH_HOT bool Put(std::string_view constant) {
        if (!Reserve(constant.size())) return false;
        std::uint8_t* const at = pos;
        std::memcpy(at, constant.data(), constant.size());
        pos = at + constant.size();
        return true;
    }

    PACKETSMITH_HOT bool PutByte(std::uint64_t bits) {
        const auto byte = static_cast<char>(bits);
        return Put({&byte, 1});
    }

    PACKETSMITH_HOT bool CheckString(std::string_view text, Bound bound) {
        return CheckUtf8(text, ErrorCode::kWrongType) && CheckLength(text, bound);
    }

    std::uint8_t* begin;
    std::uint8_t* pos;
    std::uint8_t* end;
    // packetsmith:if standard

protected:
    /// Moves to a buffer with room for `size` more bytes. Null for a buffer of fixed size.
    void (*grow_)(Output& self, std::size_t size) = nullptr;
    // packetsmith:end

private:
    PACKETSMITH_COLD bool Grow(std::size_t size) {
        // packetsmith:if standard
        if (grow_ != nullptr) {
            grow_(*this, size);
            return true;
        }
        // packetsmith:end
        return Fail(ErrorCode::kLimit, "expected a buffer of at least ", Size() + size, " bytes, found ",
                    Size() + Left());
    }
};

}  // namespace packetsmith::wire
