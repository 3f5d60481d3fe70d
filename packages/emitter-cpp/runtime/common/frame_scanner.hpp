// packetsmith:file frames
#pragma once

#include "frame.hpp"
#include "segment.hpp"

namespace packetsmith {

struct StreamOptions : ReadOptions {
    Verify verify = Verify::kAuto;
    /// Goes on at the next intact frame after damage, instead of failing.
    bool skip_damage = false;
};

namespace wire {

/// Finds the frames in a stream, in a buffer that someone else fills.
class FrameScanner {
public:
    struct Finding {
        enum Kind : std::uint8_t { kNothing, kFrame, kSkipped, kFault } kind = kNothing;
        Segment segment = {};
        Format format = {};
        ByteView payload = {};
    };

    explicit FrameScanner(const StreamOptions& given) : options(given) {
        if (options.unchecked) options.verify = Verify::kNever;
    }

    /// Takes what it has dealt with off the front of `unread`. `ended` says that no more bytes will come.
    Finding Next(Context& context, ByteView& unread, bool ended) {
        while (!unread.empty()) {
            const FrameHeader header = HeaderAt(unread, 0);
            if (header.IsWhole()) {
                if (!SkipIfDamaged(header, unread))
                    return damage_.value != 0 ? TakeDamage() : TakeFrame(context, header, unread);
            } else if (!header.IsValid() && !header.IsPartial()) {
                if (!options.skip_damage) return Refuse(context, header);
                Skip(unread, 1);
            } else if (!ended) {
                wanted_ = (header.IsValid() ? header.FrameSize() : FRAME_HEADER_SIZE) - unread.size();
                return {};
            } else if (!SkipToNextHeader(unread)) {
                return damage_.value != 0 ? TakeDamage() : Refuse(context, header);
            }
        }
        wanted_ = FRAME_HEADER_SIZE;
        return ended && damage_.value != 0 ? TakeDamage() : Finding{};
    }

    /// After `kNothing`: the bytes that can be waited for without reading past the next frame.
    std::size_t wanted() const { return wanted_; }

    StreamOptions options;

private:
    FrameHeader HeaderAt(ByteView unread, std::size_t index) const {
        return {{unread.data() + index, unread.size() - index}, options.limits.max_packet_bytes};
    }

    bool SkipIfDamaged(const FrameHeader& header, ByteView& unread) {
        if (!options.skip_damage || options.verify == Verify::kNever || verified_) return false;
        verified_ = header.PayloadTrailer().Matches();
        if (verified_) return false;
        // Searching inside each damaged frame could take quadratic time, so one found by such a search is skipped
        // whole.
        const bool nested = offset_.value < searched_end_;
        if (!nested) searched_end_ = offset_.value + header.FrameSize();
        Skip(unread, nested ? header.FrameSize() : 1);
        return true;
    }

    /// A frame that never ends is damage if another starts inside it, as after a crash and a restart.
    bool SkipToNextHeader(ByteView& unread) {
        for (std::size_t index = 1; options.skip_damage && index < unread.size(); ++index) {
            if (!HeaderAt(unread, index).IsValid()) continue;
            Skip(unread, index);
            return true;
        }
        return false;
    }

    Finding TakeFrame(Context& context, const FrameHeader& header, ByteView& unread) {
        const Segment segment{offset_, {header.FrameSize()}};
        const bool verified = std::exchange(verified_, false) && header.checksum() != Checksum::kNone;
        Advance(unread, header.FrameSize());
        const bool intact = verified || header.CheckPayload(context, options.verify);
        return {intact ? Finding::kFrame : Finding::kFault, segment, header.format(), header.Payload()};
    }

    Finding TakeDamage() {
        const ByteCount size = std::exchange(damage_, {});
        return {Finding::kSkipped, {{offset_.value - size.value}, size}};
    }

    Finding Refuse(Context& context, const FrameHeader& header) const {
        header.Explain(context, offset_.value);
        return {Finding::kFault, {offset_, {}}};
    }

    void Skip(ByteView& unread, std::size_t size) {
        damage_.value += size;
        Advance(unread, size);
    }

    void Advance(ByteView& unread, std::size_t size) {
        unread = {unread.data() + size, unread.size() - size};
        offset_.value += size;
    }

    ByteOffset offset_;
    /// What has been skipped just before `offset_`, and not yet reported.
    ByteCount damage_;
    /// The end of the last damaged frame whose inside has been searched for headers.
    std::uint64_t searched_end_ = 0;
    std::size_t wanted_ = FRAME_HEADER_SIZE;
    /// The frame at `offset_` has passed its checksum.
    bool verified_ = false;
};

}  // namespace wire
}  // namespace packetsmith
