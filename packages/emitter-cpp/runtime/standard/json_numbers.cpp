// packetsmith:file json
#include <cfloat>
#include <cstdlib>

#include "json.hpp"

namespace packetsmith::wire {
namespace {

constexpr bool IsDigit(int byte) { return byte >= '0' && byte <= '9'; }

/// Moves past a run of digits, and appends them to `value`, which wraps if there are too many.
PACKETSMITH_HOT std::size_t TakeDigits(const char*& at, const char* end, std::uint64_t& value) {
    const char* const start = at;
    for (; at != end && IsDigit(*at); ++at) value = value * 10 + static_cast<std::uint64_t>(*at - '0');
    return static_cast<std::size_t>(at - start);
}

/// The double nearest to a well-formed number.
double ParseDouble(std::string_view text) {
#if defined(__cpp_lib_to_chars)
    double value = 0;
    if (std::from_chars(text.data(), text.data() + text.size(), value).ec == std::errc{}) return value;
#endif
    // For overflow and underflow, and libraries without the above. With no decimal point, strtod ignores the locale.
    const std::size_t mark = std::min(text.find_first_of("eE"), text.size());
    std::string digits(text.substr(0, mark));
    long long exponent = 0;
    for (const char digit : text.substr(mark)) {
        if (IsDigit(digit)) exponent = std::min(exponent * 10 + (digit - '0'), 1LL << 40);
    }
    if (text.find('-', mark) != text.npos) exponent = -exponent;
    if (const std::size_t point = digits.find('.'); point != digits.npos) {
        digits.erase(point, 1);
        exponent -= static_cast<long long>(digits.size() - point);
    }
    return std::strtod((digits + 'e' + std::to_string(exponent)).c_str(), nullptr);
}

constexpr double kPowersOfTen[] = {1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                   1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};

/// A positive number as `d.ddde+xx`.
struct Scientific {
    template <class Float, class... Precision>
    explicit Scientific(Float value, Precision... precision)
        : size(static_cast<std::size_t>(
              std::to_chars(text, text + sizeof text, value, std::chars_format::scientific, precision...).ptr - text)) {
    }

    std::string_view View() const { return {text, size}; }

    char text[32];
    std::size_t size;
};

/// The first of 1 to 9 correctly rounded digits that reads back by way of a double.
Scientific ShortestFloat32(float value) {
    // That is the usual shortest form, unless rounding twice can matter or the gaps to the neighbours differ.
    if (value >= 1e-4f && value < 1e15f && (BitsOf(value) & 0x7fffff) != 0) return Scientific(value);
    for (int precision = 0;; ++precision) {
        const Scientific candidate(static_cast<double>(value), precision);
        const double read = ParseDouble(candidate.View());
        if (precision == 8 || (read < 0x1.ffffffp127 && static_cast<float>(read) == value)) return candidate;
    }
}

/// Lays the digits out as ECMAScript does.
bool WriteDigits(Output& out, Scientific number) {
    std::size_t mark = number.size - 4;
    if (number.text[mark] != 'e') --mark;
    int exponent = 0;
    for (const char digit : number.View().substr(mark + 2)) exponent = exponent * 10 + (digit - '0');
    const bool is_fraction = number.text[mark + 1] == '-';
    if (exponent >= (is_fraction ? 7 : 21))
        return out.Put(number.View().substr(0, mark + 2)) && Json::WriteInt(out, exponent);

    if (!out.Reserve(32)) return false;
    std::uint8_t* at = out.pos;
    // Moving the first digit over the point makes the digits adjacent.
    number.text[1] = number.text[0];
    const ByteView digits = AsBytes({number.text + 1, mark == 1 ? 1 : mark - 1});
    if (is_fraction) {
        at = Copy(Copy(at, AsBytes("0.00000"sv.substr(0, static_cast<std::size_t>(exponent) + 1))), digits);
    } else {
        const auto whole = static_cast<std::size_t>(exponent) + 1;
        for (std::size_t index = 0; index < std::max(whole, digits.size()); ++index) {
            if (index == whole) *at++ = '.';
            *at++ = index < digits.size() ? digits[index] : '0';
        }
    }
    out.pos = at;
    return true;
}

template <class Float, class Shortest>
bool WriteReal(Output& out, Float value, Shortest shortest) {
    if (std::isnan(value)) return out.Put("\"NaN\""sv);
    if (std::isinf(value)) return out.Put(value < 0 ? "\"-Infinity\""sv : "\"Infinity\""sv);
    if (value == 0) return out.Put(std::signbit(value) ? "-0.0"sv : "0"sv);
    return (value > 0 || out.Put("-"sv)) && WriteDigits(out, shortest(std::abs(value)));
}

}  // namespace

bool Json::WriteFloat(Output& out, double value) {
    return WriteReal(out, value, [](double positive) { return Scientific(positive); });
}

bool Json::WriteFloat(Output& out, float value) { return WriteReal(out, value, ShortestFloat32); }

bool Json::ScanNumber(Input& in, Number& number) {
    const char* const start = reinterpret_cast<const char*>(in.pos);
    const char* const end = start + in.Left();
    const char* at = start;
    const auto accept = [&](char mark) { return at != end && *at == mark && (++at, true); };

    const bool negative = accept('-');
    std::uint64_t digits = 0;
    const std::size_t whole = accept('0') ? 1 : TakeDigits(at, end, digits);
    if (whole == 0) return false;
    std::size_t fraction = 0;
    if (accept('.') && (fraction = TakeDigits(at, end, digits)) == 0) return false;
    const bool scaled = accept('e') || accept('E');
    if (std::uint64_t ignored = 0; scaled) {
        if (!accept('+')) accept('-');
        if (TakeDigits(at, end, ignored) == 0) return false;
    }
    in.pos += at - start;

    const bool is_integer = !scaled && fraction == 0 && !(negative && digits == 0 && whole == 1);
    if (is_integer && (whole < 20 || std::from_chars(at - whole, at, digits).ec == std::errc{})) {
        number = {true, negative, digits, 0};
    } else if (FLT_EVAL_METHOD == 0 && !scaled && whole + fraction <= 15) {
        // Both operands are exact, so the quotient is correctly rounded.
        const double magnitude = static_cast<double>(digits) / kPowersOfTen[fraction];
        number = Number::Real(negative ? -magnitude : magnitude);
    } else {
        number = Number::Real(ParseDouble({start, static_cast<std::size_t>(at - start)}));
    }
    return true;
}

bool Json::ReadNumber(Input& in, Number& number) {
    if (!ScanNumber(in, number)) return Mismatch(in, "a number");
    return std::isfinite(number.real) ||
           in.Fail(ErrorCode::kOutOfRange, "expected a number that a double can hold, found a larger one");
}

bool Json::ReadQuotedNumber(Input& in, Number& number) {
    if (!StartsWith(in, '"')) {
        if (!ReadNumber(in, number)) return false;
        // Other readers see a bare number as a double, so it counts only where that is exact.
        number = Number::Real(number.ToDouble());
        return true;
    }
    std::string_view text;
    if (!ReadText(in, text, "an integer")) return false;
    const bool negative = !text.empty() && text.front() == '-';
    const std::string_view digits = text.substr(negative ? 1 : 0);
    const char* const end = digits.data() + digits.size();
    number = {true, negative, 0, 0};
    const auto parsed = std::from_chars(digits.data(), end, number.magnitude);
    if (digits.empty() || parsed.ptr != end || (digits.front() == '0' && text.size() > 1)) {
        return in.Fail(ErrorCode::kWrongType, "expected a decimal integer, found ", Excerpt{text});
    }
    return parsed.ec == std::errc{} ||
           in.Fail(ErrorCode::kOutOfRange, "expected at most 64 bits, found ", Excerpt{text});
}

bool Json::ReadNonFinite(Input& in, Number& number) {
    using Double = std::numeric_limits<double>;
    std::string_view text;
    if (!ReadText(in, text, "a number")) return false;
    number = Number::Real(text == "NaN"        ? Double::quiet_NaN()
                          : text == "Infinity" ? Double::infinity()
                                               : -Double::infinity());
    return text == "NaN" || text == "Infinity" || text == "-Infinity" ||
           in.Fail(ErrorCode::kWrongType, "expected a number, found ", Excerpt{text});
}

}  // namespace packetsmith::wire
