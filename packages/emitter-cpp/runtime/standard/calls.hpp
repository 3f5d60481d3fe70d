#pragma once

#include "root.hpp"

// What the public calls are made of. This is where a fault becomes an exception.
namespace packetsmith::wire {

/// Adds one packet to a string or a vector. A small packet is built on the stack, so the container grows only once.
template <class Container>
class Appender : public Output {
public:
    explicit Appender(Container& container) : Output({}), container_(container), start_(container.size()) {
        begin = pos = stack_;
        end = stack_ + sizeof stack_;
        grow_ = [](Output& self, std::size_t size) { static_cast<Appender&>(self).Spill(size); };
    }

    Appender(const Appender&) = delete;
    Appender& operator=(const Appender&) = delete;

    /// Cuts off spare room, and after a failure the partial packet.
    ~Appender() {
        if (begin != stack_) container_.resize(start_ + kept_);
    }

    void Keep() {
        kept_ = Size();
        if (begin != stack_) return;
        if constexpr (std::is_same_v<Container, std::string>) {
            container_.append(AsText({begin, kept_}));
        } else if (container_.capacity() == 0) {
            container_ = Container(begin, pos);
        } else {
            container_.insert(container_.end(), begin, pos);
        }
    }

private:
    void Spill(std::size_t size) {
        const std::size_t used = Size();
        const std::size_t room = used + std::max(size + 256, used);
        container_.resize(start_ + room);
        auto* const moved = reinterpret_cast<std::uint8_t*>(container_.data()) + start_;
        if (begin == stack_) std::memcpy(moved, stack_, used);
        begin = moved;
        pos = moved + used;
        end = moved + room;
    }

    Container& container_;
    const std::size_t start_;
    std::size_t kept_ = 0;
    std::uint8_t stack_[2048];
};

/// Runs `write(out)` at the end of a container.
template <class Container, class Write>
PACKETSMITH_HOT void AppendTo(Container& container, Write write) {
    Appender<Container> out(container);
    if (!write(out)) out.fault.Throw();
    out.Keep();
}

/// Runs `write(out)` on the caller's buffer, and wipes a partial packet.
template <class Write>
PACKETSMITH_HOT std::size_t WriteInto(MutableBytes buffer, Write write) {
    Output out(buffer);
    if (write(out)) return out.Size();
    std::fill(out.begin, out.pos, std::uint8_t{0});
    out.fault.Throw();
}

/// Runs `read(in, packet)` on some bytes.
template <class Packet, class Read>
PACKETSMITH_HOT Packet ReadFrom(ByteView bytes, const ReadOptions& options, Read read) {
    Input in(bytes, options);
    Packet packet;
    if (!read(in, packet)) in.fault.Throw();
    return packet;
}

inline void AddViolation(void* list, const PacketError& violation) {
    static_cast<std::vector<PacketError>*>(list)->push_back(violation);
}

template <class Packet>
std::vector<PacketError> AllViolations(const Packet& packet) {
    std::vector<PacketError> list;
    ForEachViolation(packet, AddViolation, &list);
    return list;
}

}  // namespace packetsmith::wire
