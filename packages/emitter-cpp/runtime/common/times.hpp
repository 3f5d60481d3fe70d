// packetsmith:file times
#pragma once

#include "context.hpp"
// packetsmith:if standard
#include "time_text.hpp"
// packetsmith:end

namespace packetsmith::wire {

inline std::int64_t Micros(DateTime time) { return time.time_since_epoch().count(); }
inline std::int64_t Micros(const OffsetDateTime& time) { return Micros(time.instant); }
inline DateTime InstantAt(std::int64_t micros) { return DateTime(std::chrono::microseconds(micros)); }

inline bool CheckDateTime(Context& context, DateTime time) {
    return (Micros(time) >= kMinInstant && Micros(time) <= kMaxInstant) ||
           context.Fail(ErrorCode::kOutOfRange, "expected a year from 0001 to 9999, found ", Micros(time),
                        " microseconds since 1970");
}

inline bool CheckDateTime(Context& context, const OffsetDateTime& time) {
    const auto minutes = time.offset.count();
    if (minutes < -kMaxOffsetMinutes || minutes > kMaxOffsetMinutes) {
        return context.Fail(ErrorCode::kOutOfRange, "expected an offset within 14 hours, found ", minutes, " minutes");
    }
    return CheckDateTime(context, time.instant) && CheckDateTime(context, time.instant + time.offset);
}

inline bool CheckTimeOfDay(Context& context, std::int64_t micros) {
    return (micros >= 0 && micros < kMicrosPerDay) ||
           context.Fail(ErrorCode::kOutOfRange, "expected a time of day, found ", micros, " microseconds");
}

// packetsmith:if standard
/// Text that is no time gives -1 here, and is refused when it is written.
inline std::int64_t Micros(const std::string& time) { return ParseTime(time).value_or(-1); }

inline bool TimeToMicros(Context& context, std::string_view time, std::int64_t& micros) {
    micros = ParseTime(time).value_or(-1);
    return micros >= 0 || context.Fail(ErrorCode::kWrongType, "expected a time like 14:30:15, found ", Excerpt{time});
}

inline bool TimeFromMicros(Context& context, std::int64_t micros, std::string& time) {
    if (!CheckTimeOfDay(context, micros)) return false;
    time = TimeText::OfTime(micros).View();
    return true;
}

// packetsmith:end
// packetsmith:if embedded
inline std::int64_t Micros(std::chrono::microseconds time) { return time.count(); }

inline bool TimeToMicros(Context& context, std::chrono::microseconds time, std::int64_t& micros) {
    micros = time.count();
    return CheckTimeOfDay(context, micros);
}

inline bool TimeFromMicros(Context& context, std::int64_t micros, std::chrono::microseconds& time) {
    time = std::chrono::microseconds(micros);
    return CheckTimeOfDay(context, micros);
}

// packetsmith:end
}  // namespace packetsmith::wire
