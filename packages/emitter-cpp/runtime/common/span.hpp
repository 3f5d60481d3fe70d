#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace packetsmith {

/// Bytes that someone else owns. It converts from an array, a vector, a std::span or the like.
template <class Byte>
class ByteSpan {
public:
    constexpr ByteSpan() = default;
    constexpr ByteSpan(Byte* data, std::size_t size) : data_(data), size_(size) {}

    template <std::size_t Size>
    constexpr ByteSpan(Byte (&array)[Size]) : data_(array), size_(Size) {}

    template <class Range,
              class = std::enable_if_t<std::is_convertible_v<decltype(std::declval<Range&>().data()), Byte*>>>
    constexpr ByteSpan(Range&& range) : data_(range.data()), size_(range.size()) {}

    constexpr Byte* data() const { return data_; }
    constexpr std::size_t size() const { return size_; }
    constexpr bool empty() const { return size_ == 0; }
    constexpr Byte* begin() const { return data_; }
    constexpr Byte* end() const { return data_ + size_; }
    constexpr Byte& operator[](std::size_t index) const { return data_[index]; }

private:
    Byte* data_ = nullptr;
    std::size_t size_ = 0;
};

using ByteView = ByteSpan<const std::uint8_t>;
using MutableBytes = ByteSpan<std::uint8_t>;

}  // namespace packetsmith
