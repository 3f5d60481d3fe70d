// Reads a packet and writes it back, as firmware would. The macro picks how much of the API it uses.
#include "packets.hpp"

using packets::Checksum;
using packets::Layout;
using packets::Reading;

namespace {

Reading reading;
std::uint8_t buffer[Reading::MAX_BINARY_SIZE + 12];

}  // namespace

extern "C" std::size_t Relay(const std::uint8_t* bytes, std::size_t size) {
#if defined(STREAM)
    std::uint8_t pending[Reading::MAX_FRAME_SIZE];
    packets::BasicFrameReader<Reading> reader(pending);
    if (reader.Push({bytes, size}) != size || reader.Next(reading).kind != packets::StreamEvent::Kind::kPacket)
        return 0;
    return reading.ToFrame(buffer, LAYOUT).size;
#else
    if (Reading::FromBinary({bytes, size}, reading, Checksum::kCrc16)) return 0;
    return reading.ToBinary(buffer, LAYOUT, Checksum::kCrc16).size;
#endif
}
