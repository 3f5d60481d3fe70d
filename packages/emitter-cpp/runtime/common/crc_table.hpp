// packetsmith:file checksums
#pragma once

#include <cstdint>

// Each function shifts bits out of a CRC's register. They fill tables when compiling.
namespace packetsmith::wire {

inline constexpr std::uint32_t kCrc32Polynomial = 0xedb88320;
inline constexpr std::uint32_t kCrc32cPolynomial = 0x82f63b78;

constexpr std::uint32_t ShiftCrc32(std::uint32_t crc, std::uint32_t polynomial, int bits) {
    for (; bits > 0; --bits) crc = crc >> 1 ^ ((crc & 1) != 0 ? polynomial : 0);
    return crc;
}

constexpr std::uint16_t ShiftCrc16(std::uint32_t crc, int bits) {
    for (; bits > 0; --bits) crc = crc << 1 ^ ((crc & 0x8000) != 0 ? 0x1021u : 0);
    return static_cast<std::uint16_t>(crc);
}

}  // namespace packetsmith::wire
