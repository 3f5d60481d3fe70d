#include "fuzz.hpp"

namespace {

using namespace packets;

/// Empty if the packet has the layout off.
Bytes Written(const AnyPacket& packet, Layout layout) {
    return Visit(
        [&](const auto& each) {
            Bytes buffer(each.MAX_BINARY_SIZE);
            const auto [size, error] = each.ToBinary(buffer, layout, Checksum::kCrc32, {true});
            Require(!error || error.code == ErrorCode::kWrongFormat);
            buffer.resize(size);
            return buffer;
        },
        packet);
}

void RoundTrip(const AnyPacket& packet) {
    Visit([](const auto& each) { static_cast<void>(each.Validate()); }, packet);
    for (const Layout layout : {Layout::kPacked, Layout::kAligned4, Layout::kAligned8, Layout::kTlv}) {
        const Bytes bytes = Written(packet, layout);
        AnyPacket again;
        Require(bytes.empty() ||
                (!DecodeBinary(bytes, again, Checksum::kCrc32, {true}) && Written(again, layout) == bytes));
    }
}

void ReadStream(const Case& input, AnyPacket& packet) {
    Bytes buffer(300);
    FrameReader reader(buffer, input.options);
    for (std::size_t at = 0, size = 1; size != 0; at += size) {
        size = reader.Push({input.bytes.data() + at, std::min(input.chunk_size, input.bytes.size() - at)});
        Require(size != 0 || at == input.bytes.size());
        if (size == 0) reader.Finish();
        while (const StreamEvent event = reader.Next(packet)) {
            if (event.error) return;
            if (event.kind == StreamEvent::Kind::kPacket) RoundTrip(packet);
        }
    }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    if (size < 2) return 0;
    const Case input(data, size);
    AnyPacket packet;
    if (input.reader % 3 == 0 && !DecodeBinary(input.bytes, packet, Checksum::kNone, input.options)) RoundTrip(packet);
    if (input.reader % 3 == 1 && !DecodeFrame(input.bytes, packet, Verify::kAuto, input.options)) RoundTrip(packet);
    if (input.reader % 3 == 2) ReadStream(input, packet);
    return 0;
}
