// packetsmith:file frames
#pragma once

#include "trailer.hpp"

namespace packetsmith::wire {

inline constexpr std::string_view kFramePrefix = "\xc1\x50\x01";

/// The start of a frame. Parsing records no fault, so that searching damage for a header is cheap.
class FrameHeader {
public:
    FrameHeader(ByteView bytes, std::size_t max_payload) : bytes_(bytes), max_payload_(max_payload), state_(Parse()) {}

    bool IsValid() const { return state_ == State::kValid; }
    /// Nothing is wrong with it so far.
    bool IsPartial() const { return state_ == State::kPartial; }

    Format format() const { return static_cast<Format>(bytes_[3]); }
    Checksum checksum() const { return static_cast<Checksum>(bytes_[4]); }
    ByteView Payload() const { return {bytes_.data() + FRAME_HEADER_SIZE, PayloadSize()}; }
    std::size_t FrameSize() const { return FRAME_HEADER_SIZE + PayloadSize() + SizeOf(checksum()); }
    /// Whether all of the frame is there.
    bool IsWhole() const { return IsValid() && FrameSize() <= bytes_.size(); }

    /// Records why the frame is not whole. It starts at `offset` in the input.
    PACKETSMITH_COLD bool Explain(Context& context, std::uint64_t offset) const {
        switch (state_) {
            case State::kBadPrefix:
                return context.Fail(ErrorCode::kMalformed,
                                    "expected a frame, which starts c1 50 01, found other bytes");
            case State::kBadCrc:
                return OwnTrailer().Check(context);
            case State::kBadFlags:
                return context.Fail(ErrorCode::kMalformed, "expected a checksum code up to 4 and a zero, found ",
                                    bytes_[4], " and ", bytes_[5]);
            case State::kBadFormat:
                return context.Fail(ErrorCode::kWrongFormat, "expected a format from 1 to 6, found ", bytes_[3]);
            case State::kTooLong:
                return context.AtMost(PayloadSize(), max_payload_, " bytes");
            case State::kPartial:
            case State::kValid:
                break;
        }
        context.Fail(ErrorCode::kTruncated, "expected a whole frame at offset ", offset, ", found ", bytes_.size(),
                     " bytes");
        context.fault.SetOffset(offset);
        return false;
    }

    /// Checks the payload of a whole frame.
    bool CheckPayload(Context& context, Verify verify) const {
        if (verify == Verify::kAlways && checksum() == Checksum::kNone) {
            return context.Fail(ErrorCode::kChecksumMissing, "expected a checksum, found none");
        }
        return verify == Verify::kNever || PayloadTrailer().Check(context);
    }

    Trailer PayloadTrailer() const { return {checksum(), {Payload().data(), FrameSize() - FRAME_HEADER_SIZE}}; }

private:
    enum class State : std::uint8_t { kValid, kPartial, kBadPrefix, kBadCrc, kBadFlags, kBadFormat, kTooLong };

    std::size_t PayloadSize() const { return LoadLittle<std::uint32_t>(bytes_.data() + 6); }
    Trailer OwnTrailer() const { return {Checksum::kCrc16, {bytes_.data(), FRAME_HEADER_SIZE}}; }

    State Parse() const {
        for (std::size_t index = 0; index < kFramePrefix.size() && index < bytes_.size(); ++index) {
            if (bytes_[index] != AsBytes(kFramePrefix)[index]) return State::kBadPrefix;
        }
        if (bytes_.size() < FRAME_HEADER_SIZE) return State::kPartial;
        if (!OwnTrailer().Matches()) return State::kBadCrc;
        if (bytes_[5] != 0 || checksum() > Checksum::kCrc32c) return State::kBadFlags;
        if (format() < Format::kPacked || format() > Format::kJson) return State::kBadFormat;
        // The second test keeps FrameSize from wrapping where size_t has 32 bits.
        return PayloadSize() > max_payload_ || PayloadSize() > kUnbounded - 16 ? State::kTooLong : State::kValid;
    }

    ByteView bytes_;
    std::size_t max_payload_;
    State state_;
};

/// Fills in the header that starts `out`, and appends the checksum of the payload that follows it.
inline bool CloseFrame(Output& out, Format format, Checksum checksum) {
    std::uint8_t* const header = out.begin;
    std::memcpy(header, kFramePrefix.data(), kFramePrefix.size());
    header[3] = static_cast<std::uint8_t>(format);
    header[4] = static_cast<std::uint8_t>(checksum);
    header[5] = 0;
    StoreLittle(header + 6, static_cast<std::uint32_t>(out.Size() - FRAME_HEADER_SIZE));
    StoreBig(header + 10, UpdateCrc16(0xffff, {header, 10}));
    return AppendChecksum(out, checksum, FRAME_HEADER_SIZE);
}

inline bool FramesAreOff(Context& context) {
    return context.Fail(ErrorCode::kWrongFormat, "expected a packet that has frames on, found another");
}

}  // namespace packetsmith::wire
