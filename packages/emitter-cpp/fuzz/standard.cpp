#include "fuzz.hpp"

#include <sstream>

namespace {

using namespace packets;

/// Empty if the packet has the format or frames off, or holds what JSON cannot.
std::string Framed(const AnyPacket& packet, Format format) {
    std::ostringstream stream;
    try {
        FrameWriter(stream, format, Checksum::kCrc32, {true}).Write(packet);
    } catch (const PacketError& error) {
        const ErrorCode code = error.code();
        // An unchecked read may exceed the room that a static layout takes from a `max` rule.
        Require(code == ErrorCode::kWrongFormat || (code == ErrorCode::kWrongType && format == Format::kJson) ||
                (code == ErrorCode::kLimit && format < Format::kTlv));
    }
    return stream.str();
}

void RoundTrip(const AnyPacket& packet) {
    Visit([](const auto& each) { each.Validate(), each.ToString(); }, packet);
    for (const Format format : {Format::kPacked, Format::kAligned8, Format::kTlv, Format::kMsgPack, Format::kJson}) {
        const std::string frame = Framed(packet, format);
        if (frame.empty()) continue;
        Require(Framed(DecodeFrame(Bytes(frame.begin(), frame.end()), Verify::kAuto, {true}), format) == frame);
    }
}

void ReadStream(const Case& input, std::vector<AnyPacket>& read) {
    FrameDecoder decoder(input.options);
    for (std::size_t at = 0, size = 1; size != 0; at += size) {
        size = std::min(input.chunk_size, input.bytes.size() - at);
        size != 0 ? decoder.Push({input.bytes.data() + at, size}) : decoder.Finish();
        while (auto frame = decoder.Next()) read.push_back(std::move(frame->packet));
    }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    if (size < 2) return 0;
    const Case input(data, size);
    std::vector<AnyPacket> read;
    try {
        const std::string_view text(reinterpret_cast<const char*>(input.bytes.data()), input.bytes.size());
        if (input.reader % 5 == 0) read.push_back(DecodeBinary(input.bytes, Checksum::kNone, input.options));
        if (input.reader % 5 == 1) read.push_back(DecodeFrame(input.bytes, Verify::kAuto, input.options));
        if (input.reader % 5 == 2) ReadStream(input, read);
        if (input.reader % 5 == 3) read.push_back(DecodeMsgPack(input.bytes, input.options));
        if (input.reader % 5 == 4) read.push_back(DecodeJson(text, input.options));
    } catch (const PacketError&) {
        // Refusing is the one other thing that a reader may do.
    }
    for (const AnyPacket& packet : read) RoundTrip(packet);
    return 0;
}
