// packetsmith:file frames
#pragma once

#include <functional>

#include "calls.hpp"
#include "frame_scanner.hpp"
#include "visit.hpp"

namespace packetsmith {

/// A packet, and where and how it arrived.
template <class Packet>
struct BasicFrame {
    Packet packet;
    Segment segment;
    Format format;
};

namespace wire {

/// The part of reading a stream that does not depend on the packet's type.
class FrameBuffer {
public:
    explicit FrameBuffer(const StreamOptions& options) : scanner_(options) {}

    void Push(ByteView bytes);
    /// Waits for bytes, but for none past the next frame. Finishes at the end of the stream.
    void Pull(std::istream& stream);
    void Finish() { ended_ = true; }
    bool ended() const { return ended_; }
    const StreamOptions& options() const { return scanner_.options; }

    /// The next frame, if all of it is there.
    std::optional<FrameScanner::Finding> Next();

    std::function<void(Segment)> on_skipped;

private:
    void DropRead();

    FrameScanner scanner_;
    std::vector<std::uint8_t> bytes_;
    std::size_t read_ = 0;
    bool ended_ = false;
};

template <class Packet>
std::optional<BasicFrame<Packet>> NextFrame(FrameBuffer& buffer) {
    const auto found = buffer.Next();
    if (!found) return std::nullopt;
    const auto read = [&](Input& in, Packet& packet) { return DecodePayload(in, found->format, packet); };
    return BasicFrame<Packet>{ReadFrom<Packet>(found->payload, buffer.options(), read), found->segment, found->format};
}

/// As much of a segment as the stream has.
std::vector<std::uint8_t> ReadSegment(std::istream& stream, Segment segment, const SecurityLimits& limits);

}  // namespace wire

/// Reads frames from bytes that are pushed in pieces of any size, as from an event loop.
template <class Packet>
class BasicFrameDecoder {
public:
    explicit BasicFrameDecoder(const StreamOptions& options = {}) : buffer_(options) {}

    /// Sets who is told of each segment that `skip_damage` passes over.
    void OnSkipped(std::function<void(Segment)> listener) { buffer_.on_skipped = std::move(listener); }

    void Push(ByteView bytes) { buffer_.Push(bytes); }

    /// Says that no more bytes will come. Go on calling `Next` until it gives nothing.
    void Finish() { buffer_.Finish(); }

    /// The next frame, or nothing if it is not all there. After a PacketError in a payload, it can be called again.
    std::optional<BasicFrame<Packet>> Next() { return wire::NextFrame<Packet>(buffer_); }

private:
    wire::FrameBuffer buffer_;
};

/// Reads frames from a binary stream, which must outlive it. A failure of the stream is std::ios_base::failure.
template <class Packet>
class BasicFrameReader {
public:
    explicit BasicFrameReader(std::istream& stream, const StreamOptions& options = {})
        : stream_(stream), buffer_(options) {}

    /// Sets who is told of each segment that `skip_damage` passes over.
    void OnSkipped(std::function<void(Segment)> listener) { buffer_.on_skipped = std::move(listener); }

    /// The next frame, or nothing at a clean end. After a PacketError in a payload, it can be called again.
    std::optional<BasicFrame<Packet>> Read() {
        for (;; buffer_.Pull(stream_)) {
            auto frame = wire::NextFrame<Packet>(buffer_);
            if (frame || buffer_.ended()) return frame;
        }
    }

    /// Reads the frame at a segment of a stream that can seek. It does not disturb `Read`.
    Packet ReadAt(Segment segment) {
        const StreamOptions& options = buffer_.options();
        return wire::ReadFrom<Packet>(wire::ReadSegment(stream_, segment, options.limits), options,
                                      [&](wire::Input& in, Packet& packet) {
                                          if (wire::DecodeFrame(in, options.verify, packet)) return true;
                                          in.fault.SetOffset(segment.offset.value);
                                          return false;
                                      });
    }

private:
    std::istream& stream_;
    wire::FrameBuffer buffer_;
};

/// Writes frames to a binary stream, which must outlive it. A failure of the stream is std::ios_base::failure.
class FrameWriter {
public:
    /// Without a checksum, each packet's own default applies. `start` is the size of a file that is appended to.
    FrameWriter(std::ostream& stream, Format format, std::optional<Checksum> checksum = {}, WriteOptions options = {},
                ByteOffset start = {})
        : stream_(stream), format_(format), checksum_(checksum), options_(options), offset_(start) {}

    /// Takes a packet or an `AnyPacket`. Nothing is written if it is refused.
    template <class Packet>
    Segment Write(const Packet& packet) {
        frame_.clear();
        wire::AppendTo(frame_, [&](wire::Output& out) {
            return Visit([&](const auto& each) { return wire::EncodeFrame(out, each, format_, checksum_, options_); },
                         packet);
        });
        return Send();
    }

private:
    Segment Send();

    std::ostream& stream_;
    Format format_;
    std::optional<Checksum> checksum_;
    WriteOptions options_;
    ByteOffset offset_;
    std::vector<std::uint8_t> frame_;
};

}  // namespace packetsmith
