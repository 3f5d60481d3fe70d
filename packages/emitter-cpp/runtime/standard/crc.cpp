// packetsmith:file checksums
#include "crc.hpp"

#include "bits.hpp"
#include "crc_table.hpp"

namespace packetsmith::wire {
namespace {

/// Takes 16 bytes a step. The register's low byte is the one that meets the next byte of input.
template <class Register>
class SlicedCrc {
public:
    template <class OfByte>
    constexpr explicit SlicedCrc(OfByte of_byte) {
        for (std::uint32_t byte = 0; byte < 256; ++byte) slices_[0][byte] = of_byte(byte);
        for (std::size_t slice = 1; slice < 16; ++slice) {
            for (std::size_t byte = 0; byte < 256; ++byte) slices_[slice][byte] = Step(slices_[slice - 1][byte], 0);
        }
    }

    Register Update(Register crc, ByteView bytes) const {
        const std::uint8_t* at = bytes.begin();
        for (; bytes.end() - at >= 16; at += 16) {
            const auto word = [&](int offset) { return LoadLittle<std::uint32_t>(at + offset); };
            crc = static_cast<Register>(Fold(word(12), 0) ^ Fold(word(8), 4) ^ Fold(word(4), 8) ^
                                        Fold(word(0) ^ crc, 12));
        }
        for (; at != bytes.end(); ++at) crc = Step(crc, *at);
        return crc;
    }

private:
    constexpr Register Step(Register crc, std::uint8_t byte) const {
        return static_cast<Register>(crc >> 8 ^ slices_[0][(crc ^ byte) & 0xff]);
    }

    /// What four bytes leave in the register when `after` more follow them.
    PACKETSMITH_HOT std::uint32_t Fold(std::uint32_t word, std::size_t after) const {
        return static_cast<std::uint32_t>(slices_[after + 3][word & 0xff] ^ slices_[after + 2][word >> 8 & 0xff] ^
                                          slices_[after + 1][word >> 16 & 0xff] ^ slices_[after][word >> 24]);
    }

    Register slices_[16][256] = {};
};

constexpr std::uint16_t SwapHalves(std::uint16_t word) { return static_cast<std::uint16_t>(word << 8 | word >> 8); }

// CRC-16 shifts the other way, which is the same as keeping its register with the bytes swapped.
constexpr SlicedCrc<std::uint16_t> kCrc16([](std::uint32_t byte) { return SwapHalves(ShiftCrc16(byte << 8, 8)); });
constexpr SlicedCrc<std::uint32_t> kCrc32([](std::uint32_t byte) { return ShiftCrc32(byte, kCrc32Polynomial, 8); });
constexpr SlicedCrc<std::uint32_t> kCrc32c([](std::uint32_t byte) { return ShiftCrc32(byte, kCrc32cPolynomial, 8); });

#if defined(__GNUC__) && defined(__x86_64__)
__attribute__((target("sse4.2"))) std::uint32_t UpdateCrc32cInHardware(std::uint32_t crc, ByteView bytes) {
    const std::uint8_t* at = bytes.begin();
    std::uint64_t wide = crc;
    for (; bytes.end() - at >= 8; at += 8) wide = __builtin_ia32_crc32di(wide, LoadLittle<std::uint64_t>(at));
    crc = static_cast<std::uint32_t>(wide);
    for (; at != bytes.end(); ++at) crc = __builtin_ia32_crc32qi(crc, *at);
    return crc;
}
#endif

}  // namespace

std::uint16_t UpdateCrc16(std::uint16_t crc, ByteView bytes) {
    return SwapHalves(kCrc16.Update(SwapHalves(crc), bytes));
}

std::uint32_t UpdateCrc32(std::uint32_t crc, ByteView bytes) { return kCrc32.Update(crc, bytes); }

std::uint32_t UpdateCrc32c(std::uint32_t crc, ByteView bytes) {
#if defined(__GNUC__) && defined(__x86_64__)
    if (__builtin_cpu_supports("sse4.2")) return UpdateCrc32cInHardware(crc, bytes);
#endif
    return kCrc32c.Update(crc, bytes);
}

}  // namespace packetsmith::wire
