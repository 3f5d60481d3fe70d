// packetsmith:file checksums
#pragma once

#include "span.hpp"

// Each takes and returns the CRC's register.
namespace packetsmith::wire {

std::uint16_t UpdateCrc16(std::uint16_t crc, ByteView bytes);
std::uint32_t UpdateCrc32(std::uint32_t crc, ByteView bytes);
std::uint32_t UpdateCrc32c(std::uint32_t crc, ByteView bytes);

}  // namespace packetsmith::wire
