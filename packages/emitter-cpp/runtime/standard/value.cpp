// packetsmith:file any
#include "value.hpp"

#include <cmath>

namespace packetsmith {

Value::Value() noexcept = default;
Value::Value(std::nullptr_t) noexcept {}
Value::Value(const char* text) : Value(std::string(text)) {}
Value::Value(std::string_view text) : Value(std::string(text)) {}
Value::Value(std::string text) noexcept : variant_(std::move(text)) {}
Value::Value(Bytes bytes) noexcept : variant_(std::move(bytes)) {}
Value::Value(List list) noexcept : variant_(std::move(list)) {}
Value::Value(Map map) : variant_(std::move(map)) {}

Value::Value(double number) noexcept : variant_(Hold(number)) {}

Value::Variant Value::Hold(double number) {
    if (number >= -0x1p63 && number < 0x1p63 && std::trunc(number) == number) return static_cast<std::int64_t>(number);
    return number;
}

Value::Value(const Value& other) = default;
Value::Value(Value&& other) noexcept : variant_(std::move(other.variant_)) {}
Value::~Value() = default;

// By value, so that assigning a part of this value to it is safe.
Value& Value::operator=(Value other) noexcept {
    variant_ = std::move(other.variant_);
    return *this;
}

bool Value::operator==(const Value& other) const { return variant_ == other.variant_; }

}  // namespace packetsmith
