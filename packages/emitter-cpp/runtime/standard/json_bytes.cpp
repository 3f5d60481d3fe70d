// packetsmith:file json
// packetsmith:file bytes
#include "json.hpp"

namespace packetsmith::wire {
namespace {

constexpr std::string_view kBase64Digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
constexpr std::uint8_t kNotBase64 = 0x80;

struct Base64Values {
    constexpr Base64Values() {
        for (std::uint8_t& value : of) value = kNotBase64;
        for (std::uint8_t value = 0; value < 64; ++value) of[static_cast<std::uint8_t>(kBase64Digits[value])] = value;
        of[std::uint8_t{'-'}] = 62;
        of[std::uint8_t{'_'}] = 63;
    }

    std::uint8_t of[256] = {};
};

constexpr Base64Values kBase64Values;

/// Decodes 2 to 4 digits. The result has `kNotBase64` set if one was not a digit.
PACKETSMITH_HOT std::uint32_t DecodeGroup(const std::uint8_t* digits, std::size_t count, std::uint8_t* to) {
    const std::uint32_t a = kBase64Values.of[digits[0]];
    const std::uint32_t b = kBase64Values.of[digits[1]];
    const std::uint32_t c = count > 2 ? kBase64Values.of[digits[2]] : 0;
    const std::uint32_t d = count > 3 ? kBase64Values.of[digits[3]] : 0;
    const std::uint32_t bits = a << 18 | b << 12 | c << 6 | d;
    to[0] = static_cast<std::uint8_t>(bits >> 16);
    if (count > 2) to[1] = static_cast<std::uint8_t>(bits >> 8);
    if (count > 3) to[2] = static_cast<std::uint8_t>(bits);
    return a | b | c | d;
}

/// Encodes 1 to 3 bytes as four characters.
PACKETSMITH_HOT void EncodeGroup(const std::uint8_t* bytes, std::size_t count, std::uint8_t* to) {
    const std::uint32_t bits =
        std::uint32_t{bytes[0]} << 16 | (count > 1 ? bytes[1] : 0u) << 8 | (count > 2 ? bytes[2] : 0u);
    const auto digit = [&](int shift) { return static_cast<std::uint8_t>(kBase64Digits[bits >> shift & 63]); };
    to[0] = digit(18);
    to[1] = digit(12);
    to[2] = count > 1 ? digit(6) : '=';
    to[3] = count > 2 ? digit(0) : '=';
}

}  // namespace

bool Json::ReadBytes(Input& in, std::vector<std::uint8_t>& value, Bound bound) {
    std::string_view text;
    if (!ReadText(in, text, "base64")) return false;
    const auto refuse = [&] { return in.Fail(ErrorCode::kWrongType, "expected base64, found ", Excerpt{text}); };
    std::size_t count = text.size();
    while (text.size() % 4 == 0 && count > 0 && text.size() - count < 2 && text[count - 1] == '=') --count;
    if (count % 4 == 1) return refuse();
    const std::size_t size = count / 4 * 3 + count % 4 * 3 / 4;
    if (!in.CheckBytes(size, bound)) return false;

    value.resize(size);
    const std::uint8_t* digits = AsBytes(text).data();
    std::uint8_t* to = value.data();
    std::uint32_t seen = 0;
    for (; count >= 4; count -= 4, digits += 4, to += 3) seen |= DecodeGroup(digits, 4, to);
    if (count != 0) seen |= DecodeGroup(digits, count, to);
    return (seen & kNotBase64) == 0 || refuse();
}

bool Json::WriteBytes(Output& out, ByteView value, Bound bound) {
    const std::size_t size = (value.size() + 2) / 3 * 4;
    if (!out.CheckBytes(value.size(), bound) || !out.Put("\""sv) || !out.Skip(size)) return false;
    const std::uint8_t* bytes = value.data();
    std::uint8_t* to = out.pos - size;
    std::size_t count = value.size();
    for (; count >= 3; count -= 3, bytes += 3, to += 4) EncodeGroup(bytes, 3, to);
    if (count != 0) EncodeGroup(bytes, count, to);
    return out.Put("\""sv);
}

}  // namespace packetsmith::wire
