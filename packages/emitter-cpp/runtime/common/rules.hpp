#pragma once

#include <algorithm>
// packetsmith:if union
#include <variant>
// packetsmith:end

#include "values.hpp"

// What validation rules are made of.
namespace packetsmith::wire {

/// Lengths are in code points, but the size in bytes usually settles the matter.
inline bool IsLonger(std::string_view text, std::size_t than) {
    return text.size() > than && CountCodePoints(text) > than;
}

inline bool IsShorter(std::string_view text, std::size_t than) {
    return (text.size() + 3) / 4 < than && CountCodePoints(text) < than;
}

inline bool HasNul(std::string_view text) { return text.find('\0') != text.npos; }

/// Rounds the product, which a compiler could otherwise fuse with an addition and so change a verdict.
inline double Multiply(double a, double b) {
    const volatile double product = a * b;
    return product;
}

template <class Range, class Test>
bool Some(const Range& range, Test test) {
    return std::any_of(range.begin(), range.end(), test);
}

/// Whether two elements have equal keys. NaN equals nothing.
template <class List, class KeyOf>
bool HasDuplicates(const List& list, KeyOf key_of) {
    // packetsmith:if standard
    if (list.size() > 16) {
        std::vector<decltype(key_of(list[0]))> keys;
        keys.reserve(list.size());
        for (const auto& item : list) {
            const auto key = key_of(item);
            if constexpr (std::is_floating_point_v<decltype(key)>) {
                if (std::isnan(key)) continue;
            }
            keys.push_back(key);
        }
        std::sort(keys.begin(), keys.end());
        return std::adjacent_find(keys.begin(), keys.end()) != keys.end();
    }
    // packetsmith:end
    for (std::size_t index = 1; index < list.size(); ++index) {
        for (std::size_t earlier = 0; earlier < index; ++earlier) {
            if (key_of(list[earlier]) == key_of(list[index])) return true;
        }
    }
    return false;
}

// packetsmith:if any
inline bool IsDeeper(const Value& value, std::size_t than) {
    if (const auto* list = value.GetIf<Value::List>()) {
        return than == 0 || Some(*list, [&](const Value& item) { return IsDeeper(item, than - 1); });
    }
    const auto* map = value.GetIf<Value::Map>();
    return map && (than == 0 || Some(*map, [&](const auto& entry) { return IsDeeper(entry.second, than - 1); }));
}

// packetsmith:end
// packetsmith:if recursion
/// Stops the validation of a recursive packet before it can exhaust the stack.
inline bool ReportIfTooDeep(Context& context, const Path& path) {
    std::size_t depth = 0;
    for (const Path* at = &path; at != nullptr; at = at->parent) ++depth;
    if (depth <= context.limits.max_depth) return false;
    context.Report(path, ErrorCode::kLimit, "", "expected at most ", context.limits.max_depth, " levels of nesting");
    return true;
}

// packetsmith:end
template <class Packet>
void CheckPacket(Context& context, const Path& path, const Packet& packet) {
    Codec<Packet>::Check(context, path, packet);
}

// packetsmith:if union
template <class Union>
void CheckUnion(Context& context, const Path& path, const Union& value) {
    std::visit([&](const auto& packet) { CheckPacket(context, path, packet); }, value);
}

// packetsmith:end
}  // namespace packetsmith::wire
