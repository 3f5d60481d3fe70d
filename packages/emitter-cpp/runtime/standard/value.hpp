// packetsmith:file any
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace packetsmith {

/// What an `any` holds. A number is a std::int64_t if it is whole and fits one, and otherwise a double.
class Value {
public:
    using Bytes = std::vector<std::uint8_t>;
    using List = std::vector<Value>;
    using Map = std::map<std::string, Value>;
    using Variant = std::variant<std::nullptr_t, bool, std::int64_t, double, std::string, Bytes, List, Map>;

    Value() noexcept;
    Value(std::nullptr_t) noexcept;
    Value(double number) noexcept;
    Value(const char* text);
    Value(std::string_view text);
    Value(std::string text) noexcept;
    Value(Bytes bytes) noexcept;
    Value(List list) noexcept;
    Value(Map map);

    /// From a bool or an integer.
    template <class Int, std::enable_if_t<std::is_integral_v<Int>, int> = 0>
    Value(Int number) noexcept : variant_(Hold(number)) {}

    Value(const Value& other);
    Value(Value&& other) noexcept;
    Value& operator=(Value other) noexcept;
    ~Value();

    bool IsNull() const { return std::holds_alternative<std::nullptr_t>(variant_); }

    /// Null if it holds another type.
    template <class T>
    const T* GetIf() const {
        return std::get_if<T>(&variant_);
    }

    /// Null unless it holds a list, or a map.
    List* MutableList() { return std::get_if<List>(&variant_); }
    Map* MutableMap() { return std::get_if<Map>(&variant_); }

    /// For std::visit and std::get.
    const Variant& variant() const { return variant_; }

    bool operator==(const Value& other) const;
    bool operator!=(const Value& other) const { return !(*this == other); }

private:
    template <class Int>
    static Variant Hold(Int number) {
        if constexpr (std::is_same_v<Int, bool>) {
            return Variant(std::in_place_type<bool>, number);
        } else {
            if (number > 0 && static_cast<std::uint64_t>(number) >> 63 != 0) return static_cast<double>(number);
            return static_cast<std::int64_t>(number);
        }
    }

    static Variant Hold(double number);

    Variant variant_;
};

}  // namespace packetsmith
