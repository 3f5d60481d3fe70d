#pragma once

#include <cstring>
#include <string_view>

namespace packetsmith {

/// UTF-8 text of at most `Capacity` bytes, held in place.
template <std::size_t Capacity>
class FixedString {
public:
    constexpr FixedString() = default;

    /// From a literal. One that does not fit does not compile.
    template <std::size_t Size>
    constexpr FixedString(const char (&literal)[Size]) {
        static_assert(Size - 1 <= Capacity, "the text is longer than the capacity");
        for (; size_ < Size - 1 && literal[size_] != '\0'; ++size_) bytes_[size_] = literal[size_];
    }

    /// Returns false, and changes nothing, if the text does not fit.
    [[nodiscard]] bool assign(std::string_view text) {
        if (text.size() > Capacity) return false;
        if (!text.empty()) std::memmove(bytes_, text.data(), text.size());
        size_ = text.size();
        bytes_[size_] = '\0';
        return true;
    }

    constexpr void clear() { bytes_[size_ = 0] = '\0'; }
    constexpr const char* data() const { return bytes_; }
    constexpr const char* c_str() const { return bytes_; }
    constexpr std::size_t size() const { return size_; }
    constexpr bool empty() const { return size_ == 0; }
    static constexpr std::size_t max_size() { return Capacity; }
    constexpr std::string_view view() const { return {bytes_, size_}; }
    constexpr operator std::string_view() const { return view(); }

    friend constexpr bool operator==(const FixedString& a, const FixedString& b) { return a.view() == b.view(); }
    friend constexpr bool operator!=(const FixedString& a, const FixedString& b) { return a.view() != b.view(); }
    friend constexpr bool operator<(const FixedString& a, const FixedString& b) { return a.view() < b.view(); }

private:
    std::size_t size_ = 0;
    char bytes_[Capacity + 1] = {};
};

}  // namespace packetsmith
