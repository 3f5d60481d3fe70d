#include "debug.hpp"

#include <ostream>

// packetsmith:if times
#include "times.hpp"

// packetsmith:end
namespace packetsmith::wire {

DebugText::DebugText(const char* name) : text_(name) { text_ += '{'; }

std::string DebugText::Finish() { return std::move(text_ += '}'); }

void DebugText::Label(const char* name) {
    Separate();
    text_.append(name).append(": ");
}

void DebugText::Separate() {
    if (text_.back() != '{' && text_.back() != '[') text_ += ", ";
}

void DebugText::Show(const std::string& text) {
    Quote(text, [&](std::string_view piece) { text_ += piece; });
}

void DebugText::Show(bool flag) { text_ += flag ? "true" : "false"; }

// packetsmith:if times
void DebugText::Show(DateTime time) { Show(OffsetDateTime{time, {}}); }

void DebugText::Show(const OffsetDateTime& time) {
    Context context;
    text_ += CheckDateTime(context, time) ? TimeText::OfDateTime(time).View() : "out of range"sv;
}

// packetsmith:end
// packetsmith:if any
void DebugText::Show(const Value& value) {
    std::visit(
        [&](const auto& held) {
            if constexpr (std::is_null_pointer_v<std::decay_t<decltype(held)>>) {
                text_ += "null";
            } else {
                Show(held);
            }
        },
        value.variant());
}

// packetsmith:end
std::ostream& Print(std::ostream& stream, std::string_view text) { return stream << text; }

}  // namespace packetsmith::wire
