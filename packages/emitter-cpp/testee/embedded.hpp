// packetsmith:file embedded
#pragma once

#include <memory>

#include "protocol.hpp"
#include "runtime/visit.hpp"

namespace testee {

using packets::PacketError;

inline std::string FaultWord(const PacketError& error) { return FaultWord(error.code, error.path(), error.rule); }

inline PacketError NoSuchCall() {
    PacketError error;
    error.code = packets::ErrorCode::kWrongFormat;
    return error;
}

/// Room for any frame that the limits allow. Only the pages that are used take memory.
inline packets::MutableBytes Scratch(std::size_t which) {
    constexpr std::size_t kSize = packets::SecurityLimits{}.max_packet_bytes + 16;
    static const std::unique_ptr<std::uint8_t[]> room(new std::uint8_t[2 * kSize]);
    return {room.get() + which * kSize, kSize};
}

template <class Packet>
PacketError Read([[maybe_unused]] const Request& request, [[maybe_unused]] Packet& packet) {
    // packetsmith:if frames
    if constexpr (kHasFrames<Packet>) {
        const packets::Verify verify = request.verify == "default" ? Packet::DEFAULT_VERIFY : VerifyOf(request);
        if (request.input.frame) return Packet::FromFrame(request.bytes, packet, verify, ReadOptionsOf(request));
    }
    // packetsmith:end
    // packetsmith:if binary
    if constexpr (kHasBinary<Packet>) {
        if (!request.input.frame)
            return Packet::FromBinary(request.bytes, packet, ChecksumOf(request.input), ReadOptionsOf(request));
    }
    // packetsmith:end
    return NoSuchCall();
}

// packetsmith:if dispatch
inline PacketError Read(const Request& request, packets::AnyPacket& packet) {
    if (!request.input.frame)
        return packets::DecodeBinary(request.bytes, packet, ChecksumOf(request.input), ReadOptionsOf(request));
    // packetsmith:if frames
    if (request.input.frame)
        return packets::DecodeFrame(request.bytes, packet, VerifyOf(request), ReadOptionsOf(request));
    // packetsmith:end
    return NoSuchCall();
}

// packetsmith:end
template <class Packet>
packets::WriteResult Write([[maybe_unused]] const Packet& packet, [[maybe_unused]] Encoding output) {
    // packetsmith:if binary
    // The buffers are of the sizes that the packet promises will do.
    [[maybe_unused]] const auto layout = static_cast<packets::Layout>(output.format);
    if constexpr (kHasFrames<Packet>) {
        if (output.frame)
            return packet.ToFrame({Scratch(0).data(), Packet::MAX_FRAME_SIZE}, layout, ChecksumOf(output),
                                  {output.unchecked});
    }
    if constexpr (kHasBinary<Packet>) {
        if (!output.frame)
            return packet.ToBinary({Scratch(0).data(), Packet::MAX_BINARY_SIZE}, layout, ChecksumOf(output),
                                   {output.unchecked});
    }
    // packetsmith:end
    return {0, NoSuchCall()};
}

inline void AddViolation(void* reply, const PacketError& violation) {
    *static_cast<std::string*>(reply) += ' ' + FaultWord(violation);
}

template <class Packet>
std::string Answer(const Request& request) {
    // Kept between requests, to show that a read leaves nothing of the last one behind.
    static Packet read;
    if (const PacketError error = Read(request, read)) return "error read " + FaultWord(error);
    return packets::Visit(
        [&](const auto& packet) {
            if (request.verb == "validate") {
                std::string reply = "violations";
                packet.Validate(AddViolation, &reply);
                return reply;
            }
            const auto [size, error] = Write(packet, request.output);
            return error ? "error write " + FaultWord(error)
                         : "ok " + HexWord(packets::ByteView(Scratch(0).data(), size));
        },
        read);
}

// packetsmith:if frames
inline std::string RelayStream(const Request& request) {
    using Kind = packets::StreamEvent::Kind;
    static packets::AnyPacket packet;
    packets::FrameReader reader(Scratch(1), StreamOptionsOf(request));
    packets::FrameWriter writer(Scratch(0), static_cast<packets::Layout>(request.output.format),
                                ChecksumOf(request.output), {request.output.unchecked});
    Bytes written;
    std::string events;
    const auto send = [&](packets::ByteView frame) { written.insert(written.end(), frame.begin(), frame.end()); };
    const auto reply = [&](const std::string& last) { return "stream " + HexWord(written) + events + ' ' + last; };

    for (std::size_t pushed = 0;;) {
        const std::size_t size = std::min(request.chunk_size, request.bytes.size() - pushed);
        pushed += reader.Push({request.bytes.data() + pushed, size});
        if (size == 0) reader.Finish();
        while (const packets::StreamEvent event = reader.Next(packet)) {
            const PacketError error = event.kind == Kind::kPacket ? writer.Write(packet, send).error : event.error;
            if (error.code == packets::ErrorCode::kTruncated)
                return reply("truncated:" + std::to_string(event.segment.offset.value));
            if (error) return reply("error:" + std::string(NameOf(error.code)));
            events += Event(event.kind == Kind::kPacket ? "frame" : "skipped", event.segment);
        }
        if (size == 0) return reply("end");
    }
}

// packetsmith:end
}  // namespace testee
