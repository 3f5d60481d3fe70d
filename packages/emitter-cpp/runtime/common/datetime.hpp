// packetsmith:file times
#pragma once

#include <chrono>

namespace packetsmith {

/// An instant, in the years 0001 to 9999.
using DateTime = std::chrono::time_point<std::chrono::system_clock, std::chrono::microseconds>;

/// Floors a time of any precision to microseconds.
template <class Duration>
constexpr DateTime ToDateTime(std::chrono::time_point<std::chrono::system_clock, Duration> time) {
    return std::chrono::floor<std::chrono::microseconds>(time);
}

/// An instant, and how far ahead of UTC the sender's clock was.
struct OffsetDateTime {
    DateTime instant{};
    std::chrono::minutes offset{};

    friend constexpr bool operator==(const OffsetDateTime& a, const OffsetDateTime& b) {
        return a.instant == b.instant && a.offset == b.offset;
    }
    friend constexpr bool operator!=(const OffsetDateTime& a, const OffsetDateTime& b) { return !(a == b); }
};

}  // namespace packetsmith
