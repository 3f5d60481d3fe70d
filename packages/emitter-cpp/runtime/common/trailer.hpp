// packetsmith:file checksums
#pragma once

#include "checksum.hpp"
#include "output.hpp"

// A checksum as it follows the bytes that it covers: big-endian.
namespace packetsmith::wire {

/// Covers what was written from `start` on.
inline bool AppendChecksum(Output& out, Checksum kind, std::size_t start) {
    std::uint8_t stored[4];
    StoreBig(stored, ComputeChecksum(kind, {out.begin + start, out.Size() - start}));
    const std::size_t size = SizeOf(kind);
    if (!out.Reserve(size)) return false;
    for (std::size_t index = sizeof stored - size; index < sizeof stored; ++index) *out.pos++ = stored[index];
    return true;
}

struct Trailer {
    /// `bytes` end with the checksum.
    Trailer(Checksum kind, ByteView bytes) {
        const ByteView covered(bytes.data(), bytes.size() - SizeOf(kind));
        for (const std::uint8_t byte : ByteView(covered.end(), SizeOf(kind))) stored = stored << 8 | byte;
        computed = ComputeChecksum(kind, covered);
    }

    bool Matches() const { return stored == computed; }

    bool Check(Context& context) const {
        if (Matches()) return true;
        context.Fail(ErrorCode::kChecksumMismatch, "expected the checksum ", stored, ", found ", computed);
        context.fault.SetChecksums(stored, computed);
        return false;
    }

    std::uint32_t stored = 0;
    std::uint32_t computed = 0;
};

}  // namespace packetsmith::wire
