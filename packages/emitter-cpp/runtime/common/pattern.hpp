// packetsmith:file patterns
#pragma once

#include <algorithm>

#include "utf8.hpp"

namespace packetsmith::wire {

/// A regular expression as an automaton over code points, which answers in linear time.
struct Pattern {
    struct Range {
        std::uint32_t start;
        std::uint16_t code_class;
    };

    bool Matches(std::string_view text) const {
        const ByteView bytes = AsBytes(text);
        const std::uint8_t* at = bytes.begin();
        std::size_t state = start;
        while (at != bytes.end()) {
            const std::size_t code_class =
                PACKETSMITH_LIKELY(*at < 0x80) ? ascii_classes[*at++] : ClassOfSequence(at, bytes.end());
            state = transitions[state + code_class];
        }
        return accepting[state / class_count];
    }

    PACKETSMITH_THIN std::uint16_t ClassOfSequence(const std::uint8_t*& at, const std::uint8_t* end) const {
        const std::uint8_t* next = at;  // A copy, so that `at` can stay in a register.
        const std::uint32_t point = DecodeSequence(next, end);
        at = next;
        const auto is_before = [](std::uint32_t wanted, const Range& range) { return wanted < range.start; };
        return std::upper_bound(ranges, ranges + range_count, point, is_before)[-1].code_class;
    }

    /// A state is the index of its row in `transitions`.
    std::size_t start;
    std::size_t class_count;
    const std::uint16_t* ascii_classes;
    /// Ascending from U+0080.
    const Range* ranges;
    std::size_t range_count;
    const std::uint16_t* transitions;
    const bool* accepting;
};

}  // namespace packetsmith::wire
