// packetsmith:file frames
#include "streams.hpp"

#include <istream>
#include <ostream>

namespace packetsmith {
namespace wire {
namespace {

/// Appends up to `wanted` bytes, in steps, so that memory grows with what arrives and not with what is claimed.
/// Returns false if the stream ends first.
bool ReadUpTo(std::istream& stream, std::uint64_t wanted, std::vector<std::uint8_t>& bytes) {
    if (stream.bad() || (stream.fail() && !stream.eof()))
        throw std::ios_base::failure("cannot read frames from the stream");
    while (wanted > 0) {
        const auto step = static_cast<std::size_t>(std::min<std::uint64_t>(wanted, 1 << 16));
        const std::size_t start = bytes.size();
        bytes.resize(start + step);
        std::size_t arrived = 0;
        try {
            // Not `stream.read`, for which the end is a failure that may throw.
            arrived = static_cast<std::size_t>(stream.rdbuf()->sgetn(reinterpret_cast<char*>(bytes.data() + start),
                                                                     static_cast<std::streamsize>(step)));
        } catch (...) {
            bytes.resize(start);
            throw;
        }
        bytes.resize(start + arrived);
        if (arrived == 0) return false;
        wanted -= arrived;
    }
    return true;
}

}  // namespace

void FrameBuffer::Push(ByteView bytes) {
    DropRead();
    bytes_.insert(bytes_.end(), bytes.begin(), bytes.end());
}

void FrameBuffer::Pull(std::istream& stream) {
    DropRead();
    if (!ReadUpTo(stream, scanner_.wanted(), bytes_)) Finish();
}

/// Waits until half has been read, so that moving the rest takes linear time overall.
void FrameBuffer::DropRead() {
    if (read_ < bytes_.size() / 2) return;
    bytes_.erase(bytes_.begin(), bytes_.begin() + static_cast<std::ptrdiff_t>(std::exchange(read_, 0)));
}

std::optional<FrameScanner::Finding> FrameBuffer::Next() {
    for (;;) {
        Context context;
        ByteView unread(bytes_.data() + read_, bytes_.size() - read_);
        const FrameScanner::Finding found = scanner_.Next(context, unread, ended_);
        read_ = bytes_.size() - unread.size();
        context.fault.Conclude();
        if (found.kind == FrameScanner::Finding::kFrame) return found;
        if (found.kind == FrameScanner::Finding::kNothing) return std::nullopt;
        if (on_skipped) on_skipped(found.segment);
    }
}

std::vector<std::uint8_t> ReadSegment(std::istream& stream, Segment segment, const SecurityLimits& limits) {
    constexpr std::uint64_t kOverhead = FRAME_HEADER_SIZE + SizeOf(Checksum::kCrc32c);
    Context context;
    context.AtMost(std::max(segment.size.value, kOverhead) - kOverhead, limits.max_packet_bytes, " bytes");
    context.fault.Conclude();

    const std::streampos resume = stream.tellg();
    if (resume == std::streampos(-1)) throw std::ios_base::failure("cannot seek in the stream");
    const auto start = static_cast<std::streamoff>(segment.offset.value);
    std::vector<std::uint8_t> bytes;
    if (stream.rdbuf()->pubseekpos(start, std::ios_base::in) == start) ReadUpTo(stream, segment.size.value, bytes);
    stream.seekg(resume);
    return bytes;
}

}  // namespace wire

Segment FrameWriter::Send() {
    stream_.write(reinterpret_cast<const char*>(frame_.data()), static_cast<std::streamsize>(frame_.size()));
    if (!stream_) throw std::ios_base::failure("cannot write a frame to the stream");
    const Segment segment{offset_, {frame_.size()}};
    offset_ = segment.End();
    return segment;
}

}  // namespace packetsmith
