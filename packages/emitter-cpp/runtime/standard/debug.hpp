#pragma once

// packetsmith:if union
#include <variant>

// packetsmith:end
// packetsmith:if recursion
#include "box.hpp"
// packetsmith:end
#include "fault.hpp"
#include "packet.hpp"

namespace packetsmith::wire {

/// Builds a packet's debug form, such as `Note{id: 7, tags: ["a"]}`.
class DebugText {
public:
    explicit DebugText(const char* name);

    template <class T>
    void Add(const char* name, const T& value) {
        Label(name);
        Show(value);
    }

    std::string Finish();

private:
    void Label(const char* name);
    void Separate();
    void Show(const std::string& text);
    void Show(bool flag);
    // packetsmith:if times
    void Show(DateTime time);
    void Show(const OffsetDateTime& time);
    // packetsmith:end
    // packetsmith:if any
    void Show(const Value& value);
    // packetsmith:end

    template <class T>
    void Show(const T& value) {
        if constexpr (std::is_arithmetic_v<T>) {
            AppendPiece(text_, value);
        } else if constexpr (std::is_enum_v<T>) {
            Codec<T>::Has(value) ? AppendPiece(text_, NameOf(value)) : Show(static_cast<std::int32_t>(value));
        } else {
            text_ += value.ToString();
        }
    }

    template <class T>
    void Show(const std::optional<T>& value) {
        value ? Show(*value) : AppendPiece(text_, "unset");
    }

    // packetsmith:if recursion
    template <class T>
    void Show(const Box<T>& value) {
        value ? Show(*value) : AppendPiece(text_, "unset");
    }

    // packetsmith:end
    // packetsmith:if union
    template <class... Members>
    void Show(const std::variant<Members...>& value) {
        text_ += std::visit([](const auto& packet) { return packet.ToString(); }, value);
    }

    // packetsmith:end
    // packetsmith:if map any
    template <class MapKey, class T>
    void Show(const std::map<MapKey, T>& map) {
        text_ += '{';
        for (const auto& entry : map) {
            Separate();
            Show(entry.first);
            text_ += ": ";
            Show(entry.second);
        }
        text_ += '}';
    }

    // packetsmith:end
    template <class T>
    void Show(const std::vector<T>& list) {
        text_ += '[';
        for (const T& item : list) {
            Separate();
            Show(item);
        }
        text_ += ']';
    }

    std::string text_;
};

std::ostream& Print(std::ostream& stream, std::string_view text);

}  // namespace packetsmith::wire
