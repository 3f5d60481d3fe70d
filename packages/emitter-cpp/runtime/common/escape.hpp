// packetsmith:file paths
#pragma once

#include <string_view>

namespace packetsmith::wire {

constexpr bool NeedsEscape(char byte) { return byte == '"' || byte == '\\' || static_cast<unsigned char>(byte) < 0x20; }

/// Gives `put` the JSON escape of a byte that needs one.
template <class Put>
void Escape(char byte, Put put) {
    constexpr std::string_view kShort = "\"\\\b\t\n\f\r";
    if (const std::size_t index = kShort.find(byte); index != kShort.npos) {
        const char pair[] = {'\\', "\"\\btnfr"[index]};
        put({pair, sizeof pair});
    } else {
        const char code[] = {'\\', 'u', '0', '0', byte < 16 ? '0' : '1', "0123456789abcdef"[byte & 15]};
        put({code, sizeof code});
    }
}

/// Gives `put` the pieces of a JSON string.
template <class Put>
void Quote(std::string_view text, Put put) {
    put("\"");
    for (const char& byte : text) NeedsEscape(byte) ? Escape(byte, put) : put({&byte, 1});
    put("\"");
}

}  // namespace packetsmith::wire
