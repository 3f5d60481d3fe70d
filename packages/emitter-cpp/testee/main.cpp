// A testee has to handle deprecated packets too.
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"

// packetsmith:if embedded
#include "embedded.hpp"
// packetsmith:end
// packetsmith:if standard
#include "standard.hpp"
// packetsmith:end

namespace testee {
namespace {

/// By the packet's index in the schema. Null for one that the profile leaves out.
constexpr std::string (*kAnswers[])(const Request&) = {
#include "packet_table.inc"
};

std::string Reply(const Request& request) {
    // packetsmith:if frames
    if (request.verb == "stream") return RelayStream(request);
    // packetsmith:end
    // packetsmith:if dispatch
    if (request.packet < 0) return Answer<packets::AnyPacket>(request);
    // packetsmith:end
    const auto answer = request.packet < 0 ? nullptr : kAnswers[request.packet];
    return answer != nullptr ? answer(request) : "error read wrong_format::";
}

}  // namespace
}  // namespace testee

int main() {
    for (testee::Request request; testee::ReadRequest(request);) {
        std::puts(testee::Reply(request).c_str());
        std::fflush(stdout);
    }
}
