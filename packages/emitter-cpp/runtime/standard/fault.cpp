#include "fault.hpp"

#include "utf8.hpp"

namespace packetsmith {

PacketError::PacketError(Details details)
    : std::runtime_error(details.path.empty() ? details.message : details.path + ": " + details.message),
      details_(std::move(details)) {}

namespace wire {
namespace {

template <class Float>
void AppendFloat(std::string& message, Float number) {
    char digits[32];
    message.append(digits, std::to_chars(digits, digits + sizeof digits, number).ptr);
}

}  // namespace

void AppendPiece(std::string& message, std::string_view text) { message += text; }
void AppendPiece(std::string& message, float number) { AppendFloat(message, number); }
void AppendPiece(std::string& message, double number) { AppendFloat(message, number); }

void AppendPiece(std::string& message, Excerpt excerpt) {
    const ByteView bytes = AsBytes(excerpt.text);
    std::size_t size = bytes.size() < 60 ? bytes.size() : 60;
    while (size > 0 && size < bytes.size() && IsContinuation(bytes[size])) --size;
    Quote(excerpt.text.substr(0, size), [&](std::string_view piece) { message += piece; });
    if (size < bytes.size()) message += "...";
}

void Fault::Deleter::operator()(PacketError::Details* details) const { delete details; }

std::string& Fault::Start(ErrorCode code, const char* rule) {
    details_.reset(new PacketError::Details);
    details_->code = code;
    details_->rule = rule;
    return details_->message;
}

void Fault::Prepend(const Step& step) {
    std::string spelled;
    step.Spell([&](std::string_view piece) { spelled += piece; });
    details_->path.insert(0, spelled);
}

void Fault::AddPosition(std::size_t byte) { details_->message += ", at byte " + std::to_string(byte); }

void Fault::SetChecksums(std::uint32_t stored, std::uint32_t computed) {
    details_->expected_checksum = stored;
    details_->actual_checksum = computed;
}

PacketError Fault::ToError() const {
    PacketError::Details details = *details_;
    // The first field has no dot before it.
    details.path.erase(0, 1);
    return PacketError(std::move(details));
}

void Fault::Throw() const { throw ToError(); }

}  // namespace wire
}  // namespace packetsmith
