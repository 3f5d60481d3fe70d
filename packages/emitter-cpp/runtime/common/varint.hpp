// packetsmith:file tlv
#pragma once

#include "input.hpp"
#include "output.hpp"

namespace packetsmith::wire {

inline constexpr std::size_t kMaxVarintSize = 10;

constexpr std::size_t VarintSize(std::uint64_t value) {
    std::size_t size = 1;
    for (; value >= 0x80; value >>= 7) ++size;
    return size;
}

PACKETSMITH_HOT std::uint8_t* StoreVarint(std::uint8_t* at, std::uint64_t value) {
    for (; value >= 0x80; value >>= 7) *at++ = static_cast<std::uint8_t>(value | 0x80);
    *at++ = static_cast<std::uint8_t>(value);
    return at;
}

/// Spreads the low 56 bits over eight bytes, seven to each.
constexpr std::uint64_t SpreadSevens(std::uint64_t bits) {
    bits = (bits & 0x000000000fffffff) | (bits & 0x00fffffff0000000) << 4;
    bits = (bits & 0x00003fff00003fff) | (bits & 0x0fffc0000fffc000) << 2;
    return (bits & 0x007f007f007f007f) | (bits & 0x3f803f803f803f80) << 1;
}

constexpr std::uint64_t GatherSevens(std::uint64_t word) {
    word = (word & 0x007f007f007f007f) | (word & 0x7f007f007f007f00) >> 1;
    word = (word & 0x00003fff00003fff) | (word & 0x3fff00003fff0000) >> 2;
    return (word & 0x000000000fffffff) | (word & 0x0fffffff00000000) >> 4;
}

/// Asks for no more room than it takes, so that a buffer of the exact size will do.
PACKETSMITH_OUTLINED inline bool WriteVarintExactly(Output& out, std::uint64_t value) {
    if (out.Left() < kMaxVarintSize && !out.Reserve(VarintSize(value))) return false;
    out.pos = StoreVarint(out.pos, value);
    return true;
}

PACKETSMITH_HOT bool WriteVarint(Output& out, std::uint64_t value) {
    if (kWordAtATime && value < 0x80) return out.PutByte(value);
    if (!PACKETSMITH_LIKELY(kWordAtATime && out.Left() >= kMaxVarintSize)) return WriteVarintExactly(out, value);
    std::uint8_t* at = out.pos;
    // The bits of a float nearly always take the full width.
    if (value >> 56 != 0) {
        StoreLittle(at, SpreadSevens(value) | kHighBits);
        at += 8;
        value >>= 56;
    } else if (value >> 28 != 0) {
        StoreLittle(at, static_cast<std::uint32_t>(SpreadSevens(value & 0x0fffffff) | kHighBits));
        at += 4;
        value >>= 28;
    }
    out.pos = StoreVarint(at, value);
    return true;
}

/// `too_wide` is the error for bits past 64.
PACKETSMITH_OUTLINED inline bool ReadVarintByBytes(Input& in, std::uint64_t& value, ErrorCode too_wide) {
    value = 0;
    for (unsigned shift = 0; shift < 7 * kMaxVarintSize; shift += 7) {
        if (!in.Need(1)) return false;
        const std::uint8_t byte = *in.pos++;
        value |= std::uint64_t{byte & 0x7fu} << shift;
        if (byte < 0x80) return shift < 63 || byte <= 1 || in.Fail(too_wide, "expected at most 64 bits, found more");
    }
    return in.Fail(ErrorCode::kMalformed, "expected a varint of at most 10 bytes, found more");
}

PACKETSMITH_HOT bool ReadVarint(Input& in, std::uint64_t& value, ErrorCode too_wide = ErrorCode::kMalformed) {
    const std::uint8_t* const at = in.pos;
    if (!in.AtEnd() && *at < 0x80) {
        value = *at;
        in.pos = at + 1;
        return true;
    }
    if (kWordAtATime && in.Left() >= 2 && at[1] < 0x80) {
        value = (at[0] & 0x7fu) | std::uint64_t{at[1]} << 7;
        in.pos = at + 2;
        return true;
    }
    if (kWordAtATime && in.Left() >= 8) {
        const auto word = LoadLittle<std::uint64_t>(at);
        if (const std::uint64_t stops = ~word & kHighBits; stops != 0) {
            value = GatherSevens(word & (stops ^ (stops - 1)));
            in.pos = at + FirstSetByte(stops) + 1;
            return true;
        }
        if (in.Left() >= kMaxVarintSize && (at[8] < 0x80 || at[9] == 1)) {
            value = GatherSevens(word) | std::uint64_t{at[8]} << 56;
            in.pos = at + (at[8] < 0x80 ? 9 : 10);
            return true;
        }
    }
    std::uint64_t slow;  // A copy, so that `value` can stay in a register.
    const bool ok = ReadVarintByBytes(in, slow, too_wide);
    value = slow;
    return ok;
}

}  // namespace packetsmith::wire
