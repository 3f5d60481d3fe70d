// packetsmith:file security_utils
#pragma once

#include "context.hpp"

// Checks for values that are not in a packet. `name` becomes the error's path.
// packetsmith:if standard
// They throw PacketError.
// packetsmith:end
namespace packetsmith {
namespace wire {

template <class Check>
Outcome CheckAlone(const char* name, const SecurityLimits& limits, Check check) {
    Context context(limits);
    if (!check(context)) context.In({0, name});
    return context.fault.Conclude();
}

}  // namespace wire

inline wire::Outcome ValidateInt(std::int64_t value, const char* name, const SecurityLimits& limits = {}) {
    return wire::CheckAlone(name, limits, [&](wire::Context& context) { return context.CheckInt(value); });
}

inline wire::Outcome ValidateFloat(double value, const char* name, bool allow_nan = false,
                                   bool allow_infinity = false) {
    return wire::CheckAlone(name, {}, [&](wire::Context& context) {
        if (std::isnan(value) ? allow_nan : allow_infinity || std::isfinite(value)) return true;
        context.fault.Set(ErrorCode::kInvalid, std::isnan(value) ? "allow_nan" : "allow_infinity",
                          "expected a finite number, found ", value);
        return false;
    });
}

inline wire::Outcome ValidateString(std::string_view value, const char* name, const SecurityLimits& limits = {}) {
    return wire::CheckAlone(name, limits, [&](wire::Context& context) {
        return context.CheckUtf8(value, ErrorCode::kWrongType) && context.CheckLength(value, {});
    });
}

inline wire::Outcome ValidateBytes(ByteView value, const char* name, const SecurityLimits& limits = {}) {
    return wire::CheckAlone(name, limits, [&](wire::Context& context) { return context.CheckBytes(value.size(), {}); });
}

template <class List>
wire::Outcome ValidateList(const List& value, const char* name, const SecurityLimits& limits = {}) {
    return wire::CheckAlone(name, limits, [&](wire::Context& context) { return context.CheckList(value.size(), {}); });
}

template <class Map>
wire::Outcome ValidateMap(const Map& value, const char* name, const SecurityLimits& limits = {}) {
    return wire::CheckAlone(name, limits, [&](wire::Context& context) { return context.CheckMap(value.size(), {}); });
}

template <class T>
wire::Outcome ValidateRequired(const std::optional<T>& value, const char* name) {
    return wire::CheckAlone(name, {}, [&](wire::Context& context) {
        return value.has_value() || context.Fail(ErrorCode::kMissing, "expected a value, found none");
    });
}

}  // namespace packetsmith
