// packetsmith:file times
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "datetime.hpp"

namespace packetsmith::wire {

/// Microseconds since midnight.
std::optional<std::int64_t> ParseTime(std::string_view text);

/// Checks the spelling and the calendar, but not the range.
std::optional<OffsetDateTime> ParseDateTime(std::string_view text);

/// The one spelling of a time that is in range.
class TimeText {
public:
    static TimeText OfTime(std::int64_t micros);
    static TimeText OfDateTime(const OffsetDateTime& time);

    std::string_view View() const { return {text_, size_}; }

private:
    void Put(char mark) { text_[size_++] = mark; }
    void PutPair(std::int64_t number);
    void PutClock(std::int64_t micros);

    char text_[32];
    std::size_t size_ = 0;
};

}  // namespace packetsmith::wire
