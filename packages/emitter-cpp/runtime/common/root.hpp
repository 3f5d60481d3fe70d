#pragma once

// packetsmith:if binary
#include "binary.hpp"
// packetsmith:end
// packetsmith:if frames
#include "frame.hpp"
// packetsmith:end
#include "rules.hpp"

// Reading and writing a packet that stands alone: the steps around its format, in their order.
namespace packetsmith::wire {

template <class Packet>
PACKETSMITH_HOT bool PassesRules(Context& context, const Packet& packet) {
    CheckPacket(context, Path{}, packet);
    return !context.fault.IsSet();
}

/// A binary packet must have been opened.
template <class Packet>
PACKETSMITH_HOT bool Decode(Input& in, Format format, Packet& packet) {
    if (!Codec<Packet>::Read(format, in, packet) || (in.validating && !PassesRules(in, packet))) return false;
    // packetsmith:if frames
    if (!Codec<Packet>::kFrames && in.framed) return FramesAreOff(in);
    // packetsmith:end
    return true;
}

template <class Packet>
PACKETSMITH_HOT bool Encode(Output& out, const Packet& packet, Format format, WriteOptions options) {
    const std::size_t start = out.Size();
    return (options.unchecked || PassesRules(out, packet)) && Codec<Packet>::Write(format, out, packet) &&
           out.CheckPacketSize(out.Size() - start);
}

// packetsmith:if binary
template <class Packet>
PACKETSMITH_HOT bool DecodeBinary(Input& in, Checksum checksum, Packet& packet) {
    Format layout{};
    return OpenBinary(in, checksum, layout) && Decode(in, layout, packet);
}

template <class Packet>
PACKETSMITH_HOT bool EncodeBinary(Output& out, const Packet& packet, Layout layout, Checksum checksum,
                                  WriteOptions options) {
    return Encode(out, packet, static_cast<Format>(layout), options) &&
           (checksum == Checksum::kNone || AppendChecksum(out, checksum, 0));
}

// packetsmith:end
// packetsmith:if frames
template <class Packet>
bool DecodePayload(Input& in, Format format, Packet& packet) {
    in.framed = true;
    // packetsmith:if binary
    if (format <= Format::kTlv) {
        Format layout{};
        if (!OpenBinary(in, Checksum::kNone, layout)) return false;
        if (layout != format) return in.Fail(ErrorCode::kWrongFormat, "expected the frame's layout, found another");
    }
    // packetsmith:end
    return Decode(in, format, packet);
}

/// Reads input that is exactly one frame.
template <class Packet>
bool DecodeFrame(Input& in, Verify verify, Packet& packet) {
    const FrameHeader header({in.pos, in.Left()}, in.limits.max_packet_bytes);
    if (!header.IsWhole()) return header.Explain(in, 0);
    in.pos += header.FrameSize();
    if (!in.ExpectEnd() || (in.validating && !header.CheckPayload(in, verify))) return false;
    in.pos = header.Payload().begin();
    in.end = header.Payload().end();
    return DecodePayload(in, header.format(), packet);
}

/// Without a checksum, the packet's own default applies.
template <class Packet>
bool EncodeFrame(Output& out, [[maybe_unused]] const Packet& packet, [[maybe_unused]] Format format,
                 [[maybe_unused]] std::optional<Checksum> checksum, [[maybe_unused]] WriteOptions options) {
    if constexpr (Codec<Packet>::kFrames) {
        return out.Skip(FRAME_HEADER_SIZE) && Encode(out, packet, format, options) &&
               CloseFrame(out, format, checksum.value_or(Codec<Packet>::kFrameChecksum));
    } else {
        return FramesAreOff(out);
    }
}

// packetsmith:end
/// Calls `listener` with each violation.
template <class Packet>
void ForEachViolation(const Packet& packet, ViolationListener listener, void* state) {
    Context context;
    context.listener = listener;
    context.listener_state = state;
    CheckPacket(context, Path{}, packet);
}

}  // namespace packetsmith::wire
