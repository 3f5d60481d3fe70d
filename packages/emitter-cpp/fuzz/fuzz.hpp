#pragma once

// An input is one byte of settings, one that picks the reader, and then what is read. Whatever a reader accepts must be
// written, read back, and written again to the same bytes.

#include <cstdlib>
#include <vector>

#include "packets.hpp"

using Bytes = std::vector<std::uint8_t>;

inline void Require(bool holds) {
    if (!holds) std::abort();
}

struct Case {
    Case(const std::uint8_t* data, std::size_t size)
        : reader(data[1]), chunk_size(1u + (data[0] >> 3) * 8u), bytes(data + 2, size - 2) {
        options.unchecked = (data[0] & 1) != 0;
        options.skip_damage = (data[0] & 2) != 0;
        if ((data[0] & 4) != 0) options.limits = packets::SecurityLimits::Strict();
    }

    unsigned reader;
    std::size_t chunk_size;
    packets::ByteView bytes;
    packets::StreamOptions options;
};
