// packetsmith:file checksums
#pragma once

#include "crc_table.hpp"
#include "span.hpp"

// Four bits a step: all three tables take 160 bytes of flash, where a byte a step would take 2,560.
namespace packetsmith::wire {

struct CrcTables {
    constexpr CrcTables() {
        for (std::uint32_t nibble = 0; nibble < 16; ++nibble) {
            crc16[nibble] = ShiftCrc16(nibble << 12, 4);
            crc32[nibble] = ShiftCrc32(nibble, kCrc32Polynomial, 4);
            crc32c[nibble] = ShiftCrc32(nibble, kCrc32cPolynomial, 4);
        }
    }

    std::uint16_t crc16[16] = {};
    std::uint32_t crc32[16] = {};
    std::uint32_t crc32c[16] = {};
};

inline constexpr CrcTables kCrcTables;

inline std::uint16_t UpdateCrc16(std::uint16_t crc, ByteView bytes) {
    for (const std::uint8_t byte : bytes) {
        crc = static_cast<std::uint16_t>(crc << 4 ^ kCrcTables.crc16[crc >> 12 ^ byte >> 4]);
        crc = static_cast<std::uint16_t>(crc << 4 ^ kCrcTables.crc16[crc >> 12 ^ (byte & 15)]);
    }
    return crc;
}

inline std::uint32_t UpdateReflected(const std::uint32_t (&table)[16], std::uint32_t crc, ByteView bytes) {
    for (const std::uint8_t byte : bytes) {
        crc ^= byte;
        crc = crc >> 4 ^ table[crc & 15];
        crc = crc >> 4 ^ table[crc & 15];
    }
    return crc;
}

inline std::uint32_t UpdateCrc32(std::uint32_t crc, ByteView bytes) {
    return UpdateReflected(kCrcTables.crc32, crc, bytes);
}
inline std::uint32_t UpdateCrc32c(std::uint32_t crc, ByteView bytes) {
    return UpdateReflected(kCrcTables.crc32c, crc, bytes);
}

}  // namespace packetsmith::wire
