#pragma once

#include "fixed_vector.hpp"

namespace packetsmith {

/// A map of at most `Capacity` entries, held in place and sorted by key.
template <class Key, class T, std::size_t Capacity>
class FixedMap {
public:
    using key_type = Key;

    struct Entry {
        Key first{};
        T second{};

        friend bool operator==(const Entry& a, const Entry& b) { return a.first == b.first && a.second == b.second; }
    };

    /// Finds the key's entry or adds one. Returns null if there is no room. Do not change the entry's key.
    [[nodiscard]] Entry* try_emplace(const Key& key) {
        const std::size_t index = LowerBound(key);
        Entry* const entry = entries_.data() + index;
        if (index < size() && entry->first == key) return entry;
        if (!entries_.resize(size() + 1)) return nullptr;
        if (index + 1 < size()) {
            std::copy_backward(entry, entries_.end() - 1, entries_.end());
            ::new (entry) Entry();
        }
        entry->first = key;
        return entry;
    }

    /// Returns false, and changes nothing, if there is no room.
    [[nodiscard]] bool insert_or_assign(const Key& key, const T& value) {
        Entry* const entry = try_emplace(key);
        if (entry != nullptr) entry->second = value;
        return entry != nullptr;
    }

    /// Returns `end()` if the key is absent.
    const Entry* find(const Key& key) const {
        const Entry* const entry = begin() + LowerBound(key);
        return entry != end() && entry->first == key ? entry : end();
    }

    constexpr void clear() { entries_.clear(); }
    constexpr std::size_t size() const { return entries_.size(); }
    constexpr bool empty() const { return entries_.empty(); }
    static constexpr std::size_t max_size() { return Capacity; }
    constexpr const Entry* begin() const { return entries_.begin(); }
    constexpr const Entry* end() const { return entries_.end(); }

    friend bool operator==(const FixedMap& a, const FixedMap& b) { return a.entries_ == b.entries_; }
    friend bool operator!=(const FixedMap& a, const FixedMap& b) { return !(a == b); }

private:
    std::size_t LowerBound(const Key& key) const {
        const auto is_before = [](const Entry& entry, const Key& wanted) { return entry.first < wanted; };
        return static_cast<std::size_t>(std::lower_bound(begin(), end(), key, is_before) - begin());
    }

    FixedVector<Entry, Capacity> entries_;
};

}  // namespace packetsmith
