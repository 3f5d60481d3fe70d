#pragma once

#include <limits>
#include <optional>

#include "fault.hpp"
#include "packet.hpp"
#include "utf8.hpp"

namespace packetsmith::wire {

inline constexpr std::size_t kUnbounded = std::numeric_limits<std::size_t>::max();

/// What a schema says of one value's length.
struct Bound {
    std::size_t capacity = kUnbounded;
    /// Stands in for the shared limit, because the value's own `max` reaches past it.
    std::size_t own_limit = kUnbounded;
};

/// The limits and the outcome of one call. A step that fails records its fault here and returns false, and its callers
/// add to the path on their way out, so success pays nothing for paths.
class Context {
public:
    /// `validating` is for checked reads, which leave a value past its own `max` to validation.
    explicit Context(const SecurityLimits& given = {}, bool is_validating = false)
        : limits(given), validating(is_validating) {}

    /// The pieces are text and numbers that make up the message.
    template <class... Pieces>
    PACKETSMITH_THIN bool Fail(ErrorCode code, Pieces... pieces) {
        fault.Set(code, "", pieces...);
        return false;
    }

    PACKETSMITH_THIN bool In(Field field) {
        AddField(field);
        return false;
    }

    template <class Key>
    PACKETSMITH_THIN bool At(const Key& key) {
        fault.Prepend(Step::To(key));
        return false;
    }

    PACKETSMITH_THIN bool Missing(Field field) {
        return Fail(ErrorCode::kMissing, "expected a value, found none") || In(field);
    }

    bool FormatIsOff(Format format) {
        return Fail(ErrorCode::kWrongFormat, "expected a format that is on, found format ", static_cast<int>(format));
    }

    /// Goes into a packet, list or map.
    PACKETSMITH_HOT bool Enter() {
        return PACKETSMITH_LIKELY(++depth <= limits.max_depth) ||
               Fail(ErrorCode::kLimit, "expected at most ", limits.max_depth, " levels of nesting, found more");
    }

    PACKETSMITH_THIN bool Leave() {
        --depth;
        return true;
    }

    PACKETSMITH_THIN bool AtMost(std::uint64_t found, std::size_t limit, const char* unit) {
        return PACKETSMITH_LIKELY(found <= limit) ||
               Fail(ErrorCode::kLimit, "expected at most ", limit, unit, ", found ", found);
    }

    PACKETSMITH_HOT bool CheckPacketSize(std::size_t size) { return AtMost(size, limits.max_packet_bytes, " bytes"); }

    PACKETSMITH_HOT bool CheckList(std::uint64_t size, Bound bound) {
        return AtMost(size, Tightest(limits.max_list_size, bound), " elements");
    }

    PACKETSMITH_HOT bool CheckMap(std::uint64_t size, Bound bound) {
        return AtMost(size, Tightest(limits.max_map_size, bound), " entries");
    }

    PACKETSMITH_HOT bool CheckBytes(std::size_t size, Bound bound) {
        return AtMost(size, Tightest(limits.max_bytes_length, bound), " bytes");
    }

    PACKETSMITH_HOT bool CheckLength(std::string_view text, Bound bound) {
        const std::size_t limit = LimitFor(limits.max_string_length, bound);
        return (PACKETSMITH_LIKELY(text.size() <= limit) || CheckCodePoints(text, limit)) &&
               AtMost(text.size(), bound.capacity, " bytes");
    }

    /// `code` is what bad UTF-8 is in this direction.
    PACKETSMITH_HOT bool CheckUtf8(std::string_view text, ErrorCode code) {
        return IsUtf8(text) || Fail(code, "expected valid UTF-8, found other bytes");
    }

    /// For plain `int`. Its own bounds stand in for the shared ones.
    PACKETSMITH_HOT bool CheckInt(std::int64_t value, std::optional<std::int64_t> own_min = {},
                                  std::optional<std::int64_t> own_max = {}) {
        using Widest = std::numeric_limits<std::int64_t>;
        const std::int64_t min = !own_min ? limits.min_int : validating ? Widest::min() : *own_min;
        const std::int64_t max = !own_max ? limits.max_int : validating ? Widest::max() : *own_max;
        return PACKETSMITH_LIKELY(min <= value && value <= max) ||
               Fail(ErrorCode::kOutOfRange, "expected ", min, " to ", max, ", found ", value);
    }

    /// Records a broken rule. Validation goes on, and only the first is kept unless there is a `listener`.
    template <class... Pieces>
    PACKETSMITH_THIN void Report(const Path& path, const char* rule, Pieces... pieces) {
        Report(path, ErrorCode::kInvalid, rule, pieces...);
    }

    template <class... Pieces>
    PACKETSMITH_THIN void Report(const Path& path, ErrorCode code, const char* rule, Pieces... pieces) {
        if (fault.IsSet() && listener == nullptr) return;
        fault.Set(code, rule, pieces...);
        Locate(path);
    }

    const SecurityLimits limits;
    const bool validating;
    std::size_t depth = 0;
    Fault fault;
    ViolationListener listener = nullptr;
    void* listener_state = nullptr;

private:
    PACKETSMITH_THIN std::size_t LimitFor(std::size_t shared, Bound bound) const {
        return bound.own_limit == kUnbounded ? shared : validating ? kUnbounded : bound.own_limit;
    }

    PACKETSMITH_THIN std::size_t Tightest(std::size_t shared, Bound bound) const {
        const std::size_t limit = LimitFor(shared, bound);
        return limit < bound.capacity ? limit : bound.capacity;
    }

    PACKETSMITH_COLD bool CheckCodePoints(std::string_view text, std::size_t limit) {
        return AtMost(CountCodePoints(text), limit, " characters");
    }

    PACKETSMITH_COLD void AddField(Field field) { fault.Prepend(Step::Into(field)); }

    PACKETSMITH_COLD void Locate(const Path& path) {
        for (const Path* at = &path; at->parent != nullptr; at = at->parent) fault.Prepend(at->step);
        if (listener != nullptr) listener(listener_state, fault.ToError());
    }
};

}  // namespace packetsmith::wire
