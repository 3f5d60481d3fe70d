// packetsmith:file checksums
#pragma once

#include <cstdint>

namespace packetsmith {

/// A position in a stream.
struct ByteOffset {
    std::uint64_t value = 0;
};

/// A number of bytes.
struct ByteCount {
    std::uint64_t value = 0;
};

constexpr ByteOffset operator+(ByteOffset offset, ByteCount size) { return {offset.value + size.value}; }
constexpr ByteCount operator-(ByteOffset end, ByteOffset start) { return {end.value - start.value}; }
constexpr bool operator==(ByteOffset a, ByteOffset b) { return a.value == b.value; }
constexpr bool operator!=(ByteOffset a, ByteOffset b) { return a.value != b.value; }
constexpr bool operator==(ByteCount a, ByteCount b) { return a.value == b.value; }
constexpr bool operator!=(ByteCount a, ByteCount b) { return a.value != b.value; }

/// A stretch of a stream: a frame, or damage that was skipped.
struct Segment {
    ByteOffset offset;
    ByteCount size;

    constexpr ByteOffset End() const { return offset + size; }
};

constexpr bool operator==(Segment a, Segment b) { return a.offset == b.offset && a.size == b.size; }
constexpr bool operator!=(Segment a, Segment b) { return !(a == b); }

}  // namespace packetsmith
