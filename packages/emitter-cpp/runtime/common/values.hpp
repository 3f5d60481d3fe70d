#pragma once

#include "input.hpp"
#include "output.hpp"
// packetsmith:if times
#include "times.hpp"
// packetsmith:end

// What every format does alike with a value.
namespace packetsmith::wire {

// packetsmith:if enum
template <class Enum>
bool CheckEnum(Context& context, Enum value) {
    return Codec<Enum>::Has(value) || context.Fail(ErrorCode::kUnknownEnum, "expected a member of ", Codec<Enum>::kName,
                                                   ", found ", static_cast<std::int32_t>(value));
}

template <class Enum>
bool EnumFromNumber(Context& context, std::int32_t number, Enum& value) {
    value = static_cast<Enum>(number);
    if (!Codec<Enum>::Has(value)) value = Codec<Enum>::kFallback.value_or(value);
    return CheckEnum(context, value);
}

// packetsmith:end
/// Fills a list that has its size. `read_item(index, item)` reads one element.
template <class List, class ReadItem>
PACKETSMITH_HOT bool ReadItems(Input& in, List& list, ReadItem read_item) {
    if (!in.Enter()) return false;
    std::size_t index = 0;
    for (auto&& item : list) {
        if constexpr (std::is_same_v<typename List::value_type, bool>) {
            bool flag = false;  // std::vector<bool> has no references to give.
            if (!read_item(index, flag)) return in.At(index);
            item = flag;
        } else if (!read_item(index, item)) {
            return in.At(index);
        }
        ++index;
    }
    return in.Leave();
}

template <class List, class WriteItem>
PACKETSMITH_HOT bool WriteItems(Output& out, const List& list, WriteItem write_item) {
    if (!out.Enter()) return false;
    std::size_t index = 0;
    for (const typename List::value_type& item : list) {
        if (!write_item(index, item)) return out.At(index);
        ++index;
    }
    return out.Leave();
}

/// Reads `count` entries. Every reader overwrites its value whole, so the last of a repeated key wins.
template <class Map, class ReadKey, class ReadItem>
bool ReadEntries(Input& in, Map& map, std::size_t count, ReadKey read_key, ReadItem read_item) {
    if (!in.Enter()) return false;
    map.clear();
    for (std::size_t index = 0; index < count; ++index) {
        typename Map::key_type key{};
        if (!read_key(index, key)) return false;
        auto& entry = Insert(map, std::move(key));
        if (!read_item(index, entry.second)) return in.At(entry.first);
    }
    return in.Leave();
}

template <class Map, class WriteKey, class WriteItem>
bool WriteEntries(Output& out, const Map& map, WriteKey write_key, WriteItem write_item) {
    if (!out.Enter()) return false;
    std::size_t index = 0;
    for (const auto& entry : map) {
        if (!write_key(index, entry.first)) return false;
        if (!write_item(index, entry.second)) return out.At(entry.first);
        ++index;
    }
    return out.Leave();
}

/// Adapts a function of an element for the loops above, which also pass its index.
template <class Function>
struct WithoutIndex {
    template <class Item>
    PACKETSMITH_THIN bool operator()(std::size_t, Item& item) {
        return function(item);
    }

    Function function;
};

template <class Function>
WithoutIndex(Function) -> WithoutIndex<Function>;

}  // namespace packetsmith::wire
