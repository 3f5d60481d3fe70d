#pragma once

// packetsmith:if paths
#include <charconv>
// packetsmith:end
#include <cstdint>
#include <string_view>
#include <type_traits>

#include "compiler.hpp"
// packetsmith:if paths
#include "escape.hpp"
// packetsmith:end

namespace packetsmith::wire {

/// How errors name a field. Where they have no paths, names stay out of the program.
struct Field {
    PACKETSMITH_THIN constexpr Field(std::uint32_t field_id, [[maybe_unused]] const char* field_name) : id(field_id) {
        // packetsmith:if paths
        name = field_name;
        // packetsmith:end
    }

    std::uint32_t id;
    // packetsmith:if paths
    const char* name = nullptr;
    // packetsmith:end
};

/// One step of an error's path.
class Step {
public:
    Step() = default;

    static Step Into(Field field) {
        Step step;
        step.id_ = field.id;
        // packetsmith:if paths
        step.kind_ = Kind::kName;
        step.text_ = field.name;
        // packetsmith:end
        return step;
    }

    /// To a list's element or a map's entry.
    template <class Key>
    static Step To([[maybe_unused]] const Key& key) {
        Step step;
        // packetsmith:if paths
        if constexpr (std::is_integral_v<Key>) {
            step.kind_ = std::is_signed_v<Key> ? Kind::kSigned : Kind::kUnsigned;
            step.number_ = static_cast<std::uint64_t>(key);
        } else {
            step.kind_ = Kind::kKey;
            step.text_ = key;
        }
        // packetsmith:end
        return step;
    }

    static Step UnknownId(std::uint64_t id) {
        Step step;
        step.id_ = static_cast<std::uint32_t>(id);
        // packetsmith:if paths
        step.kind_ = Kind::kId;
        step.number_ = id;
        // packetsmith:end
        return step;
    }

    /// The field's id, or 0 if the step is not into a field.
    std::uint32_t id() const { return id_; }
    // packetsmith:if paths

    static Step UnknownKey(std::string_view key) {
        Step step = To(key);
        step.kind_ = Kind::kName;
        return step;
    }

    /// Gives `put` the pieces of the step's text. A field starts with a dot.
    template <class Put>
    void Spell(Put put) const {
        if (kind_ == Kind::kName) return put("."), put(text_);
        if (kind_ == Kind::kKey) return put("["), Quote(text_, put), put("]");
        char digits[20];
        char* const end = digits + sizeof digits;
        const auto spelled = kind_ == Kind::kSigned ? std::to_chars(digits, end, static_cast<std::int64_t>(number_))
                                                    : std::to_chars(digits, end, number_);
        put(kind_ == Kind::kId ? ".#" : "[");
        put({digits, static_cast<std::size_t>(spelled.ptr - digits)});
        if (kind_ != Kind::kId) put("]");
    }
    // packetsmith:end

private:
    std::uint32_t id_ = 0;
    // packetsmith:if paths
    enum class Kind : std::uint8_t { kName, kId, kKey, kSigned, kUnsigned } kind_ = Kind::kName;
    std::uint64_t number_ = 0;
    std::string_view text_;
    // packetsmith:end
};

/// Where validation is: a chain of steps on the stack, spelled out only when a rule fails.
struct Path {
    /// Null at the root, which has no step.
    const Path* parent = nullptr;
    Step step;

    Path In(Field field) const { return {this, Step::Into(field)}; }

    template <class Key>
    Path At(const Key& key) const {
        return {this, Step::To(key)};
    }
};

}  // namespace packetsmith::wire
