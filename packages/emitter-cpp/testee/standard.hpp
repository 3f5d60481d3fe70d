// packetsmith:file standard
#pragma once

#include <sstream>

#include "protocol.hpp"
#include "runtime/visit.hpp"

namespace testee {

using packets::Format;
using packets::PacketError;

[[noreturn]] inline void NoSuchCall() {
    PacketError::Details details;
    details.code = packets::ErrorCode::kWrongFormat;
    throw PacketError(details);
}

inline std::string FaultWord(const PacketError& error) { return FaultWord(error.code(), error.path(), error.rule()); }

inline std::string_view TextOf(const Request& request) {
    return {reinterpret_cast<const char*>(request.bytes.data()), request.bytes.size()};
}

template <class Packet>
Packet Read(const Request& request) {
    [[maybe_unused]] const packets::ReadOptions options = ReadOptionsOf(request);
    if (request.input.frame) {
        // packetsmith:if frames
        if constexpr (kHasFrames<Packet>) {
            const packets::Verify verify = request.verify == "default" ? Packet::DEFAULT_VERIFY : VerifyOf(request);
            return Packet::FromFrame(request.bytes, verify, options);
        }
        // packetsmith:end
    } else if (request.input.format == Format::kJson) {
        if constexpr (kHasJson<Packet>) return Packet::FromJson(TextOf(request), options);
    } else if (request.input.format == Format::kMsgPack) {
        if constexpr (kHasMsgPack<Packet>) return Packet::FromMsgPack(request.bytes, options);
    } else {
        // packetsmith:if binary
        if constexpr (kHasBinary<Packet>) return Packet::FromBinary(request.bytes, ChecksumOf(request.input), options);
        // packetsmith:end
    }
    NoSuchCall();
}

// packetsmith:if dispatch
template <>
inline packets::AnyPacket Read(const Request& request) {
    const packets::ReadOptions options = ReadOptionsOf(request);
    if (request.input.frame) {
        // packetsmith:if frames
        return packets::DecodeFrame(request.bytes, VerifyOf(request), options);
        // packetsmith:end
    } else if (request.input.format == Format::kJson) {
        // packetsmith:if dispatch_json
        return packets::DecodeJson(TextOf(request), options);
        // packetsmith:end
    } else if (request.input.format == Format::kMsgPack) {
        // packetsmith:if dispatch_msgpack
        return packets::DecodeMsgPack(request.bytes, options);
        // packetsmith:end
    } else {
        // packetsmith:if dispatch_binary
        return packets::DecodeBinary(request.bytes, ChecksumOf(request.input), options);
        // packetsmith:end
    }
    NoSuchCall();
}

// packetsmith:end
template <class Packet>
std::string Write([[maybe_unused]] const Packet& packet, Encoding output) {
    [[maybe_unused]] const packets::WriteOptions options{output.unchecked};
    if (output.frame) {
        // packetsmith:if frames
        if constexpr (kHasFrames<Packet>) return HexWord(packet.ToFrame(output.format, ChecksumOf(output), options));
        // packetsmith:end
    } else if (output.format == Format::kJson) {
        if constexpr (kHasJson<Packet>) return HexWord(packet.ToJson(options));
    } else if (output.format == Format::kMsgPack) {
        if constexpr (kHasMsgPack<Packet>) return HexWord(packet.ToMsgPack(options));
    } else {
        // packetsmith:if binary
        [[maybe_unused]] const auto layout = static_cast<packets::Layout>(output.format);
        if constexpr (kHasBinary<Packet>) return HexWord(packet.ToBinary(layout, ChecksumOf(output), options));
        // packetsmith:end
    }
    NoSuchCall();
}

template <class Packet>
std::string Answer(const Request& request) {
    const char* failure = "error read ";
    try {
        const Packet read = Read<Packet>(request);
        failure = "error write ";
        return packets::Visit(
            [&](const auto& packet) {
                if (request.verb == "relay") return "ok " + Write(packet, request.output);
                std::string reply = "violations";
                for (const PacketError& violation : packet.Validate()) reply += ' ' + FaultWord(violation);
                return reply;
            },
            read);
    } catch (const PacketError& error) {
        return failure + FaultWord(error);
    }
}

// packetsmith:if frames
/// Hands over the input a few bytes at a time.
class Trickle : public std::stringbuf {
public:
    explicit Trickle(const Request& request)
        : std::stringbuf(std::string(TextOf(request))), chunk_size_(static_cast<std::streamsize>(request.chunk_size)) {}

private:
    std::streamsize xsgetn(char* bytes, std::streamsize size) override {
        return std::stringbuf::xsgetn(bytes, std::min(size, chunk_size_));
    }

    std::streamsize chunk_size_;
};

inline std::string RelayStream(const Request& request) {
    Trickle trickle(request);
    std::istream source(&trickle);
    std::ostringstream sink;
    std::string events;
    packets::FrameReader reader(source, StreamOptionsOf(request));
    packets::FrameWriter writer(sink, request.output.format, ChecksumOf(request.output), {request.output.unchecked});
    reader.OnSkipped([&](packets::Segment segment) { events += Event("skipped", segment); });
    try {
        while (const auto frame = reader.Read()) {
            writer.Write(frame->packet);
            events += Event("frame", frame->segment);
        }
        events += " end";
    } catch (const PacketError& error) {
        const bool cut = error.code() == packets::ErrorCode::kTruncated;
        events += cut ? " truncated:" + std::to_string(error.offset()) : " error:" + std::string(NameOf(error.code()));
    }
    return "stream " + HexWord(sink.str()) + events;
}

// packetsmith:end
}  // namespace testee
