// packetsmith:file checksums
#pragma once

#include <istream>

#include "bits.hpp"
#include "checksum.hpp"
#include "segment.hpp"

namespace packetsmith {
namespace wire {

/// Reads from and writes to another buffer, holds nothing back, and shows `Observer` each byte that passes.
template <class Observer>
class Tap : public std::streambuf {
public:
    Tap(std::ios& inner, Observer given) : observer(given), inner_(*inner.rdbuf()) {}

    Observer observer;

private:
    using Traits = std::char_traits<char>;

    std::streamsize Passed(const char* bytes, std::streamsize size) {
        observer.Update(AsBytes({bytes, static_cast<std::size_t>(size)}));
        return size;
    }

    Traits::int_type Passed(Traits::int_type next) {
        const char byte = Traits::to_char_type(next);
        if (next != Traits::eof()) Passed(&byte, 1);
        return next;
    }

    std::streamsize xsgetn(char* bytes, std::streamsize size) override {
        return Passed(bytes, inner_.sgetn(bytes, size));
    }
    std::streamsize xsputn(const char* bytes, std::streamsize size) override {
        return Passed(bytes, inner_.sputn(bytes, size));
    }
    Traits::int_type underflow() override { return inner_.sgetc(); }
    Traits::int_type uflow() override { return Passed(inner_.sbumpc()); }
    int sync() override { return inner_.pubsync(); }

    Traits::int_type overflow(Traits::int_type next) override {
        return next == Traits::eof() ? Traits::not_eof(next) : Passed(inner_.sputc(Traits::to_char_type(next)));
    }

    std::streambuf& inner_;
};

struct Counter {
    void Update(ByteView bytes) { offset.value += bytes.size(); }

    ByteOffset offset;
};

}  // namespace wire

/// Computes the checksum of what is read from or written to another stream, which must outlive it.
class ChecksumStream : public std::iostream {
public:
    ChecksumStream(std::ios& inner, Checksum kind) : std::iostream(nullptr), tap_(inner, Checksummer(kind)) {
        rdbuf(&tap_);
    }

    std::uint32_t checksum() const { return tap_.observer.value(); }

private:
    wire::Tap<Checksummer> tap_;
};

/// Counts what is read from or written to another stream, which must outlive it.
class CountingStream : public std::iostream {
public:
    explicit CountingStream(std::ios& inner, ByteOffset start = {}) : std::iostream(nullptr), tap_(inner, {start}) {
        rdbuf(&tap_);
    }

    ByteOffset offset() const { return tap_.observer.offset; }

private:
    wire::Tap<wire::Counter> tap_;
};

}  // namespace packetsmith
