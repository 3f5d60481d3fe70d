// packetsmith:file frames
#pragma once

#include "calls.hpp"
#include "frame_scanner.hpp"
#include "visit.hpp"

namespace packetsmith {

struct [[nodiscard]] StreamEvent {
    enum class Kind : std::uint8_t {
        /// More bytes are needed, or after `Finish` the stream has ended cleanly.
        kNone,
        kPacket,
        /// Damage was skipped.
        kSkipped,
        kError,
    };

    Kind kind = Kind::kNone;
    /// For `kTruncated`, the offset is where the last whole frame ends.
    Segment segment;
    PacketError error;

    explicit operator bool() const { return kind != Kind::kNone; }
};

/// Reads frames from bytes that arrive in pieces of any size, as from a UART.
template <class Packet>
class BasicFrameReader {
public:
    /// The reader keeps `buffer`. A frame is `kLimit` unless its payload fits there with a header and a 4-byte
    /// checksum.
    explicit BasicFrameReader(MutableBytes buffer, const StreamOptions& options = {})
        : buffer_(buffer), unread_(buffer.data(), 0), scanner_(options) {
        constexpr std::size_t kOverhead = FRAME_HEADER_SIZE + SizeOf(Checksum::kCrc32c);
        std::size_t& limit = scanner_.options.limits.max_packet_bytes;
        limit = std::min(limit, buffer.size() - std::min(buffer.size(), kOverhead));
    }

    /// Returns how many bytes there was room for. Call `Next` until it gives nothing, and then push the rest.
    [[nodiscard]] std::size_t Push(ByteView bytes) {
        const std::size_t size = std::min(bytes.size(), buffer_.size() - unread_.size());
        if (size == 0) return 0;
        auto used = static_cast<std::size_t>(unread_.end() - buffer_.data());
        if (size > buffer_.size() - used) {
            std::memmove(buffer_.data(), unread_.data(), unread_.size());
            used = unread_.size();
        }
        std::memcpy(buffer_.data() + used, bytes.data(), size);
        unread_ = {buffer_.data() + used - unread_.size(), unread_.size() + size};
        return size;
    }

    /// Says that no more bytes will come.
    void Finish() { ended_ = true; }

    /// An error in a payload is past that frame. An error in a header repeats, unless damage is skipped.
    StreamEvent Next(Packet& packet) {
        using Finding = wire::FrameScanner::Finding;
        wire::Context context;
        const Finding found = scanner_.Next(context, unread_, ended_);
        if (found.kind == Finding::kNothing) return {};
        if (found.kind == Finding::kSkipped) return {StreamEvent::Kind::kSkipped, found.segment, {}};
        const auto read = [&](wire::Input& in) { return wire::DecodePayload(in, found.format, packet); };
        const PacketError error = found.kind == Finding::kFault ? context.fault.ToError()
                                                                : wire::ReadFrom(found.payload, scanner_.options, read);
        return {error ? StreamEvent::Kind::kError : StreamEvent::Kind::kPacket, found.segment, error};
    }

private:
    MutableBytes buffer_;
    ByteView unread_;
    wire::FrameScanner scanner_;
    bool ended_ = false;
};

/// Writes frames one after another, and keeps count of where they are.
class FrameWriter {
public:
    struct [[nodiscard]] Result {
        Segment segment;
        PacketError error;
    };

    /// The writer keeps `buffer`, and builds each frame there. Without a checksum, each packet's own default applies.
    FrameWriter(MutableBytes buffer, Layout layout, std::optional<Checksum> checksum = {}, WriteOptions options = {},
                ByteOffset start = {})
        : buffer_(buffer),
          format_(static_cast<Format>(layout)),
          checksum_(checksum),
          options_(options),
          offset_(start) {}

    /// Takes a packet or an `AnyPacket`, and calls `send(ByteView)` with its frame unless it is refused.
    template <class Packet, class Send>
    Result Write(const Packet& packet, Send&& send) {
        const WriteResult frame = wire::WriteInto(buffer_, [&](wire::Output& out) {
            return Visit([&](const auto& each) { return wire::EncodeFrame(out, each, format_, checksum_, options_); },
                         packet);
        });
        if (!frame.error) send(ByteView(buffer_.data(), frame.size));
        const Segment segment{offset_, {frame.size}};
        offset_ = segment.End();
        return {segment, frame.error};
    }

private:
    MutableBytes buffer_;
    Format format_;
    std::optional<Checksum> checksum_;
    WriteOptions options_;
    ByteOffset offset_;
};

}  // namespace packetsmith
