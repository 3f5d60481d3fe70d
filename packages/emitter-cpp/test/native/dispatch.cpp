#include <cstdio>

#include "packets.hpp"

int main() {
    std::uint8_t bytes[packets::P137::PACKED_SIZE];
    packets::AnyPacket packet;
    if (packets::P137().ToBinary(bytes).error || packets::DecodeBinary(bytes, packet)) return 1;
    std::puts(packets::Visit([](const auto& each) { return each.TYPE; }, packet));
}
