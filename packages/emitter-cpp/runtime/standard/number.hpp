// packetsmith:file keyed
#pragma once

#include "input.hpp"

namespace packetsmith::wire {

/// A number from JSON or MessagePack, before its field's type is applied.
struct Number {
    static Number Signed(std::int64_t value) {
        const auto bits = static_cast<std::uint64_t>(value);
        return {true, value < 0, value < 0 ? 0 - bits : bits, 0};
    }
    static Number Unsigned(std::uint64_t value) { return {true, false, value, 0}; }
    static Number Real(double value) { return {false, false, 0, value}; }

    double ToDouble() const {
        if (!is_integer) return real;
        return negative ? -static_cast<double>(magnitude) : static_cast<double>(magnitude);
    }

    bool ToFloat(Context&, double& value) const {
        value = ToDouble();
        return true;
    }

    bool ToFloat(Context& context, float& value) const {
        // Halfway between the largest float and the next power of two.
        constexpr double kOverflow = 0x1.ffffffp127;
        const double wide = ToDouble();
        if (std::isfinite(wide) && std::abs(wide) >= kOverflow) {
            return context.Fail(ErrorCode::kOutOfRange, "expected a float32, found ", wide);
        }
        value = static_cast<float>(wide);
        return true;
    }

    template <class Int>
    bool ToInt(Context& context, Int& value) {
        using Range = std::numeric_limits<Int>;
        if (!is_integer && !MakeInteger(context)) return false;
        const std::uint64_t most =
            negative ? 0 - static_cast<std::uint64_t>(Range::min()) : std::uint64_t{Range::max()};
        value = static_cast<Int>(negative ? 0 - magnitude : magnitude);
        return magnitude <= most || context.Fail(ErrorCode::kOutOfRange, "expected ", Range::min(), " to ",
                                                 Range::max(), ", found ", negative ? "-" : "", magnitude);
    }

    // packetsmith:if any
    Value ToValue() const {
        if (!is_integer || (negative && magnitude > std::uint64_t{1} << 63)) return ToDouble();
        return negative ? Value(static_cast<std::int64_t>(0 - magnitude)) : Value(magnitude);
    }

    // packetsmith:end
    /// A double stands for an integer only where doubles are exact.
    bool MakeInteger(Context& context) {
        if (!std::isfinite(real) || std::trunc(real) != real) {
            return context.Fail(ErrorCode::kWrongType, "expected an integer, found ", real);
        }
        if (std::abs(real) >= 0x1p53) {
            return context.Fail(ErrorCode::kOutOfRange,
                                "expected a number within 2^53, where doubles are exact, found ", real);
        }
        *this = Signed(static_cast<std::int64_t>(real));
        return true;
    }

    bool is_integer = false;
    bool negative = false;
    std::uint64_t magnitude = 0;
    double real = 0;
};

}  // namespace packetsmith::wire
