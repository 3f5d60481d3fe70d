// packetsmith:file json
#include "json.hpp"

namespace packetsmith::wire {
namespace {

/// Finds the first quote, backslash or control character, or else the end.
PACKETSMITH_HOT const std::uint8_t* FindSpecial(const std::uint8_t* at, const std::uint8_t* end) {
    constexpr std::uint64_t kOnes = 0x0101010101010101;
    for (; end - at >= 8; at += 8) {
        const auto word = LoadLittle<std::uint64_t>(at);
        // Flipping bit 1 puts the quote just past the controls. A subtraction then borrows in each byte that is
        // special.
        const std::uint64_t borrows = ((word ^ kOnes * 2) - kOnes * 0x21) | ((word ^ kOnes * '\\') - kOnes);
        if (const std::uint64_t found = borrows & ~word & kHighBits; found != 0) return at + FirstSetByte(found);
    }
    while (at != end && !NeedsEscape(static_cast<char>(*at))) ++at;
    return at;
}

bool ReadCodeUnit(Input& in, std::uint32_t& unit) {
    if (!in.Accept("\\u"sv) || in.Left() < 4) return false;
    const char* const digits = reinterpret_cast<const char*>(in.pos);
    in.pos += 4;
    return std::from_chars(digits, digits + 4, unit, 16).ptr == digits + 4;
}

void AppendCodePoint(std::string& text, std::uint32_t point) {
    constexpr std::uint32_t kLeads[] = {0, 0xc0, 0xe0, 0xf0};
    int trail = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    text += static_cast<char>(kLeads[trail] | point >> 6 * trail);
    while (trail-- > 0) text += static_cast<char>(0x80 | (point >> 6 * trail & 0x3f));
}

/// The input is at a backslash.
bool Unescape(Input& in) {
    if (in.Left() < 2) return false;
    if (const std::size_t index = "\"\\/btnfr"sv.find(static_cast<char>(in.pos[1])); index != std::string_view::npos) {
        in.unescaped += "\"\\/\b\t\n\f\r"[index];
        in.pos += 2;
        return true;
    }
    std::uint32_t point = 0;
    if (!ReadCodeUnit(in, point)) return false;
    if (point >= 0xd800 && point <= 0xdfff) {
        std::uint32_t low = 0;
        if (point >= 0xdc00 || !ReadCodeUnit(in, low) || low < 0xdc00 || low > 0xdfff) return false;
        point = 0x10000 + ((point - 0xd800) << 10) + (low - 0xdc00);
    }
    AppendCodePoint(in.unescaped, point);
    return true;
}

PACKETSMITH_HOT std::string_view TakePlainRun(Input& in) {
    const std::uint8_t* const start = in.pos;
    in.pos = FindSpecial(start, in.end);
    return AsText({start, static_cast<std::size_t>(in.pos - start)});
}

}  // namespace

bool Json::ReadText(Input& in, std::string_view& text, const char* expected) {
    if (!in.Accept("\""sv)) return Mismatch(in, expected);
    text = TakePlainRun(in);
    if (StartsWith(in, '\\')) {
        in.unescaped = text;
        while (StartsWith(in, '\\')) {
            if (!Unescape(in))
                return in.Fail(ErrorCode::kMalformed, "expected an escape of valid Unicode, found another");
            in.unescaped += TakePlainRun(in);
        }
        text = in.unescaped;
    }
    return (in.Accept("\""sv) || Unexpected(in, "a closing quote")) && in.CheckUtf8(text, ErrorCode::kMalformed);
}

bool Json::WriteText(Output& out, std::string_view text) {
    const ByteView bytes = AsBytes(text);
    bool ok = out.Put("\""sv);
    for (const std::uint8_t* at = bytes.begin(); ok;) {
        const std::uint8_t* const special = FindSpecial(at, bytes.end());
        ok = out.Append({at, static_cast<std::size_t>(special - at)});
        if (special == bytes.end()) break;
        Escape(static_cast<char>(*special), [&](std::string_view escape) { ok = ok && out.Put(escape); });
        at = special + 1;
    }
    return ok && out.Put("\""sv);
}

}  // namespace packetsmith::wire
