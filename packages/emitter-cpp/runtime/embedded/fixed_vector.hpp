#pragma once

#include <algorithm>
#include <new>
#include <type_traits>

namespace packetsmith {

/// A list of at most `Capacity` elements, held in place. A call that would overflow it returns false and changes
/// nothing.
template <class T, std::size_t Capacity>
class FixedVector {
public:
    using value_type = T;

    constexpr FixedVector() = default;

    /// From a braced list. One that does not fit does not compile.
    template <std::size_t Count>
    constexpr FixedVector(const T (&items)[Count]) {
        static_assert(Count <= Capacity, "there are more elements than the capacity");
        for (const T& item : items) items_[size_++] = item;
    }

    [[nodiscard]] constexpr bool push_back(const T& item) {
        if (size_ == Capacity) return false;
        items_[size_++] = item;
        return true;
    }

    [[nodiscard]] bool assign(const T* items, std::size_t count) {
        if (count > Capacity) return false;
        std::copy_n(items, count, items_);
        size_ = count;
        return true;
    }

    [[nodiscard]] bool resize(std::size_t size) {
        static_assert(std::is_trivially_destructible_v<T>);
        if (size > Capacity) return false;
        // Built in place, since a temporary packet could be larger than the stack.
        for (std::size_t index = size_; index < size; ++index) ::new (items_ + index) T();
        size_ = size;
        return true;
    }

    constexpr void clear() { size_ = 0; }
    constexpr std::size_t size() const { return size_; }
    constexpr bool empty() const { return size_ == 0; }
    static constexpr std::size_t max_size() { return Capacity; }
    constexpr T* data() { return items_; }
    constexpr const T* data() const { return items_; }
    constexpr T* begin() { return items_; }
    constexpr const T* begin() const { return items_; }
    constexpr T* end() { return items_ + size_; }
    constexpr const T* end() const { return items_ + size_; }
    constexpr T& operator[](std::size_t index) { return items_[index]; }
    constexpr const T& operator[](std::size_t index) const { return items_[index]; }

    friend bool operator==(const FixedVector& a, const FixedVector& b) {
        return std::equal(a.begin(), a.end(), b.begin(), b.end());
    }
    friend bool operator!=(const FixedVector& a, const FixedVector& b) { return !(a == b); }

private:
    std::size_t size_ = 0;
    T items_[Capacity == 0 ? 1 : Capacity] = {};
};

}  // namespace packetsmith
