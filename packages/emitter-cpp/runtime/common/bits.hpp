#pragma once

#include <cmath>
#include <cstring>
#include <string_view>

#include "compiler.hpp"
#include "span.hpp"

namespace packetsmith::wire {

using namespace std::string_view_literals;

inline constexpr std::uint64_t kHighBits = 0x8080808080808080;

template <class To, class From>
PACKETSMITH_THIN To BitCast(From from) {
    static_assert(sizeof(To) == sizeof(From));
    To to;
    std::memcpy(&to, &from, sizeof to);
    return to;
}

template <class Word>
PACKETSMITH_THIN Word Reverse(Word word) {
#if defined(__GNUC__)
    if constexpr (sizeof word == 8) return __builtin_bswap64(word);
    if constexpr (sizeof word == 4) return __builtin_bswap32(word);
#endif
    std::uint64_t reversed = 0;
    for (std::size_t byte = 0; byte < sizeof word; ++byte) {
        reversed = reversed << 8 | (std::uint64_t{word} >> 8 * byte & 0xff);
    }
    return static_cast<Word>(reversed);
}

template <class Word>
PACKETSMITH_THIN Word LoadLittle(const void* at) {
    Word word;
    std::memcpy(&word, at, sizeof word);
    return kLittleEndian ? word : Reverse(word);
}

template <class Word>
PACKETSMITH_THIN void StoreLittle(void* at, Word word) {
    if constexpr (!kLittleEndian) word = Reverse(word);
    std::memcpy(at, &word, sizeof word);
}

template <class Word>
PACKETSMITH_THIN Word LoadBig(const void* at) {
    return Reverse(LoadLittle<Word>(at));
}

template <class Word>
PACKETSMITH_THIN void StoreBig(void* at, Word word) {
    StoreLittle(at, Reverse(word));
}

/// The index of the first byte of a little-endian word that is not zero. There must be one.
PACKETSMITH_THIN std::size_t FirstSetByte(std::uint64_t word) {
#if defined(__GNUC__)
    return static_cast<std::size_t>(__builtin_ctzll(word)) / 8;
#else
    std::size_t index = 0;
    for (; (word & 0xff) == 0; word >>= 8) ++index;
    return index;
#endif
}

/// The IEEE bits of a float, with one spelling for NaN.
inline std::uint32_t BitsOf(float value) { return std::isnan(value) ? 0x7fc00000 : BitCast<std::uint32_t>(value); }
inline std::uint64_t BitsOf(double value) {
    return std::isnan(value) ? 0x7ff8000000000000 : BitCast<std::uint64_t>(value);
}

template <class Float>
using FloatBits = decltype(BitsOf(Float{}));

inline std::string_view AsText(ByteView bytes) { return {reinterpret_cast<const char*>(bytes.data()), bytes.size()}; }
inline ByteView AsBytes(std::string_view text) {
    return {reinterpret_cast<const std::uint8_t*>(text.data()), text.size()};
}

/// Returns the end of the copy. Short runs, which most strings are, take two overlapping moves instead of a call.
PACKETSMITH_HOT std::uint8_t* Copy(std::uint8_t* to, ByteView from) {
    const std::size_t size = from.size();
    if (kWordAtATime && size >= 8 && size <= 16) {
        std::memcpy(to, from.data(), 8);
        std::memcpy(to + size - 8, from.end() - 8, 8);
    } else if (kWordAtATime && size >= 4 && size < 8) {
        std::memcpy(to, from.data(), 4);
        std::memcpy(to + size - 4, from.end() - 4, 4);
    } else if (size != 0) {
        std::memcpy(to, from.data(), size);
    }
    return to + size;
}

}  // namespace packetsmith::wire
