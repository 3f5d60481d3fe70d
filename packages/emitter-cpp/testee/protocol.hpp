#pragma once

// The lines of the testee protocol, and what both profiles' testees share.

#include <cstdint>
#include <cstdio>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "packets.hpp"

namespace testee {

using Bytes = std::vector<std::uint8_t>;

struct Encoding {
    packets::Format format;
    int checksum;
    bool frame;
    bool unchecked;
};

struct Request {
    std::string verb;
    int packet;
    Encoding input;
    Encoding output;
    std::string verify;
    bool strict;
    bool skip_damage;
    std::size_t chunk_size;
    Bytes bytes;
};

inline bool ReadRequest(Request& request) {
    std::vector<std::string> words(1);
    for (int next = std::getchar(); next != '\n'; next = std::getchar()) {
        if (next == EOF) return false;
        if (next == ' ') {
            words.emplace_back();
        } else {
            words.back() += static_cast<char>(next);
        }
    }
    const auto number = [&](std::size_t index) { return std::stoi(words.at(index)); };
    const auto encoding = [&](std::size_t at) {
        return Encoding{static_cast<packets::Format>(number(at)), number(at + 1), number(at + 2) == 1,
                        number(at + 3) == 1};
    };
    const auto nibble = [](char digit) { return digit <= '9' ? digit - '0' : digit - 'a' + 10; };
    const std::string& hex = words.at(14);
    // Of the exact size, so that a sanitizer sees any read past the end.
    Bytes bytes(hex.size() / 2);
    for (std::size_t index = 0; index < bytes.size(); ++index) {
        bytes[index] = static_cast<std::uint8_t>(nibble(hex[2 * index]) << 4 | nibble(hex[2 * index + 1]));
    }
    request = {words[0],        number(1),       encoding(2),           encoding(6),     words[10],
               number(11) == 1, number(12) == 1, std::stoul(words[13]), std::move(bytes)};
    return true;
}

template <class Range>
std::string Hex(const Range& bytes) {
    std::string hex;
    for (const auto byte : bytes) {
        hex += "0123456789abcdef"[byte >> 4 & 15];
        hex += "0123456789abcdef"[byte & 15];
    }
    return hex;
}

template <class Range>
std::string HexWord(const Range& bytes) {
    return bytes.empty() ? "-" : Hex(bytes);
}

inline std::string FaultWord(packets::ErrorCode code, std::string_view path, std::string_view rule) {
    return std::string(NameOf(code)) + ':' + Hex(path) + ':' + Hex(rule);
}

inline packets::ReadOptions ReadOptionsOf(const Request& request) {
    return {request.input.unchecked, request.strict ? packets::SecurityLimits::Strict() : packets::SecurityLimits{}};
}

// packetsmith:if checksums
inline packets::Checksum ChecksumOf(Encoding encoding) { return static_cast<packets::Checksum>(encoding.checksum); }

// packetsmith:end
// packetsmith:if frames
inline packets::Verify VerifyOf(const Request& request) {
    using packets::Verify;
    return request.verify == "always" ? Verify::kAlways : request.verify == "never" ? Verify::kNever : Verify::kAuto;
}

inline packets::StreamOptions StreamOptionsOf(const Request& request) {
    return {ReadOptionsOf(request), VerifyOf(request), request.skip_damage};
}

inline std::string Event(const char* name, packets::Segment segment) {
    return std::string(" ") + name + ':' + std::to_string(segment.offset.value) + ':' +
           std::to_string(segment.size.value);
}

// packetsmith:end
// Which calls a packet has.
#define DETECT(trait, call)               \
    template <class Packet, class = void> \
    inline constexpr bool trait = false;  \
    template <class Packet>               \
    inline constexpr bool trait<Packet, std::void_t<decltype(&Packet::call)>> = true

DETECT(kHasJson, FromJson);
DETECT(kHasMsgPack, FromMsgPack);
DETECT(kHasBinary, FromBinary);
DETECT(kHasFrames, FromFrame);

}  // namespace testee
