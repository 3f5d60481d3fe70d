#pragma once

#include "bits.hpp"

namespace packetsmith::wire {

constexpr bool IsContinuation(std::uint8_t byte) { return (byte & 0xc0) == 0x80; }

inline constexpr std::uint32_t kBadCodePoint = 0xffffffff;

/// Moves past the sequence at `at`, which does not start with ASCII. Refuses overlong forms and surrogates.
inline std::uint32_t DecodeSequence(const std::uint8_t*& at, const std::uint8_t* end) {
    const std::uint8_t lead = *at++;
    const int trail = lead >= 0xf0 ? 3 : lead >= 0xe0 ? 2 : 1;
    if (lead < 0xc2 || lead > 0xf4 || end - at < trail) return kBadCodePoint;
    std::uint32_t point = lead & (0x3fu >> trail);
    for (int index = 0; index < trail; ++index) {
        if (!IsContinuation(*at)) return kBadCodePoint;
        point = point << 6 | (*at++ & 0x3fu);
    }
    const bool overlong = (trail == 2 && point < 0x800) || (trail == 3 && point < 0x10000);
    return overlong || point > 0x10ffff || (point >= 0xd800 && point <= 0xdfff) ? kBadCodePoint : point;
}

PACKETSMITH_OUTLINED inline bool HasValidSequences(ByteView bytes) {
    const std::uint8_t* at = bytes.begin();
    while (at != bytes.end()) {
        if (kWordAtATime && bytes.end() - at >= 8 && (LoadLittle<std::uint64_t>(at) & kHighBits) == 0) {
            at += 8;
        } else if (*at < 0x80) {
            ++at;
        } else if (DecodeSequence(at, bytes.end()) == kBadCodePoint) {
            return false;
        }
    }
    return true;
}

PACKETSMITH_HOT bool IsAscii(std::string_view text) {
    const char* const at = text.data();
    const std::size_t size = text.size();
    std::uint64_t bits = 0;
    if (size >= 8) {
        bits = LoadLittle<std::uint64_t>(at + size - 8);
        std::size_t done = 0;
        for (; done + 16 < size; done += 16) {
            bits |= LoadLittle<std::uint64_t>(at + done) | LoadLittle<std::uint64_t>(at + done + 8);
        }
        if (done + 8 < size) bits |= LoadLittle<std::uint64_t>(at + done);
    } else if (size >= 4) {
        bits = LoadLittle<std::uint32_t>(at) | LoadLittle<std::uint32_t>(at + size - 4);
    } else if (size != 0) {
        bits = static_cast<std::uint8_t>(at[0] | at[size / 2] | at[size - 1]);
    }
    return (bits & kHighBits) == 0;
}

PACKETSMITH_HOT bool IsUtf8(std::string_view text) {
    return PACKETSMITH_LIKELY(kWordAtATime && IsAscii(text)) || HasValidSequences(AsBytes(text));
}

inline std::size_t CountCodePoints(std::string_view text) {
    std::size_t count = 0;
    for (const std::uint8_t byte : AsBytes(text)) count += IsContinuation(byte) ? 0u : 1u;
    return count;
}

}  // namespace packetsmith::wire
