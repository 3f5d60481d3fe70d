// packetsmith:file binary
#pragma once

#include "trailer.hpp"
#include "values.hpp"

// What the four binary layouts share.
namespace packetsmith::wire {

inline constexpr std::size_t kBinaryHeaderSize = 6;

/// Checks the checksum, the version and the layout. Leaves `in` at the header, and ends it before the checksum.
PACKETSMITH_HOT bool OpenBinary(Input& in, Checksum checksum, Format& layout) {
    if (!in.Need(kBinaryHeaderSize + SizeOf(checksum))) return false;
    const ByteView whole(in.pos, in.Left());
    in.end -= SizeOf(checksum);
    if (!in.CheckPacketSize(in.Left())) return false;
    if (checksum != Checksum::kNone && in.validating && !Trailer(checksum, whole).Check(in)) return false;
    if (whole[0] != 3) return in.Fail(ErrorCode::kMalformed, "expected version 3, found ", whole[0]);
    layout = static_cast<Format>(whole[1]);
    return (layout >= Format::kPacked && layout <= Format::kTlv) ||
           in.Fail(ErrorCode::kWrongFormat, "expected a binary layout, found format ", whole[1]);
}

inline std::int32_t LoadId(const std::uint8_t* at) { return static_cast<std::int32_t>(LoadLittle<std::uint32_t>(at)); }
inline std::int32_t HeaderId(const Input& in) { return LoadId(in.pos + 2); }

PACKETSMITH_HOT bool CheckId(Context& context, std::int32_t found, std::int32_t expected) {
    return found == expected ||
           context.Fail(ErrorCode::kWrongPacket, "expected packet id ", expected, ", found ", found);
}

PACKETSMITH_HOT bool BoolFromBits(Context& context, std::uint64_t bits, bool& value) {
    value = bits != 0;
    return bits <= 1 || context.Fail(ErrorCode::kMalformed, "expected 0 or 1, found ", bits);
}

/// Whether a container has room. A fixed one whose room comes from its `max` rule breaks that rule if it has not.
template <class Container>
PACKETSMITH_HOT bool CheckRoom([[maybe_unused]] Input& in, [[maybe_unused]] const Container& container,
                               [[maybe_unused]] std::uint64_t size) {
    // packetsmith:if embedded
    if (size > container.max_size()) {
        in.fault.Set(in.validating ? ErrorCode::kInvalid : ErrorCode::kLimit, in.validating ? "max" : "");
        return false;
    }
    // packetsmith:end
    return true;
}

template <class String>
PACKETSMITH_HOT bool StringFromRun(Input& in, ByteView run, String& value, Bound bound) {
    const std::string_view text = AsText(run);
    if (!in.CheckUtf8(text, ErrorCode::kMalformed) || !in.CheckLength(text, bound)) return false;
    if (!CheckRoom(in, value, run.size())) return false;
    Assign(value, text);
    return true;
}

template <class Bytes>
bool BytesFromRun(Input& in, ByteView run, Bytes& value, Bound bound) {
    if (!in.CheckBytes(run.size(), bound) || !CheckRoom(in, value, run.size())) return false;
    Assign(value, run);
    return true;
}

}  // namespace packetsmith::wire
