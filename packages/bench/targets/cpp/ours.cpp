#include <cstring>

#include "samples.hpp"

namespace {

using packets::Checksum;
using packets::Layout;
using Bytes = std::vector<std::uint8_t>;

packets::ByteView View(const std::string& bytes) {
    return {reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size()};
}

template <class Buffer, class Append>
void AddReused(const std::string& name, Append append) {
    Buffer buffer;
    append(buffer);
    harness::Add(name + "/packetsmith-reused/encode", buffer.size(), [=]() mutable {
        buffer.clear();
        append(buffer);
        return buffer.data();
    });
}

template <class Packet>
void AddShape(const std::string& shape, bool reused) {
    const auto sample = Sample<Packet>(shape);
    harness::AddCodec(
        shape + "/msgpack/packetsmith", sample, [](const Packet& packet) { return packet.ToMsgPack(); },
        [](const std::string& bytes) { return Packet::FromMsgPack(View(bytes)); }, std::equal_to{});
    harness::AddCodec(
        shape + "/tlv/packetsmith", sample, [](const Packet& packet) { return packet.ToBinary(Layout::kTlv); },
        [](const std::string& bytes) { return Packet::FromBinary(View(bytes)); }, std::equal_to{});
    harness::AddCodec(
        shape + "/json/packetsmith", sample, [](const Packet& packet) { return packet.ToJson(); },
        [](const std::string& json) { return Packet::FromJson(json); }, std::equal_to{});
    if (!reused) return;
    AddReused<Bytes>(shape + "/msgpack", [=](Bytes& buffer) { sample.AppendMsgPack(buffer); });
    AddReused<Bytes>(shape + "/tlv", [=](Bytes& buffer) { sample.AppendBinary(buffer, Layout::kTlv); });
    AddReused<std::string>(shape + "/json", [=](std::string& buffer) { sample.AppendJson(buffer); });
}

void AddPacked() {
    using packets::Telemetry;
    const auto sample = Sample<Telemetry>("telemetry");
    const Bytes bytes = sample.ToBinary(Layout::kPacked);
    harness::Require(Telemetry::FromBinary(bytes) == sample, "packed");
    harness::Add("telemetry/packed/packetsmith/encode", bytes.size(),
                 [=, buffer = bytes]() mutable { return sample.WriteBinary(buffer, Layout::kPacked); });
    harness::Add("telemetry/packed/packetsmith/decode", bytes.size(), [=] { return Telemetry::FromBinary(bytes); });
    // Like against like: writing fills the caller's buffer, and reading makes an object that owns memory.
    harness::Add("telemetry/packed/memcpy/encode", bytes.size(),
                 [=, buffer = bytes]() mutable { return std::memcpy(buffer.data(), bytes.data(), bytes.size()); });
    harness::Add("telemetry/packed/memcpy/decode", bytes.size(), [=] { return bytes; });
}

std::uint32_t BitwiseCrc16(const Bytes& bytes) {
    std::uint32_t crc = 0xffff;
    for (const std::uint8_t byte : bytes) {
        crc ^= std::uint32_t{byte} << 8;
        for (int bit = 0; bit < 8; ++bit) crc = (crc & 0x8000) != 0 ? crc << 1 ^ 0x1021 : crc << 1;
    }
    return crc & 0xffff;
}

/// The standard library has no CRC-32C, so there is no platform figure.
void AddChecksums() {
    const Bytes bytes = Sample<packets::Blob>("blob").GetData();
    harness::Require(BitwiseCrc16(bytes) == ComputeChecksum(Checksum::kCrc16, bytes), "crc16");
    harness::Add("blob/crc32c/packetsmith/encode", bytes.size(),
                 [=] { return ComputeChecksum(Checksum::kCrc32c, bytes); });
    harness::Add("blob/crc16/packetsmith/encode", bytes.size(),
                 [=] { return ComputeChecksum(Checksum::kCrc16, bytes); });
    harness::Add("blob/crc16/bitwise/encode", bytes.size(), [=] { return BitwiseCrc16(bytes); });
}

}  // namespace

void AddOurs() {
    AddShape<packets::State>("state", true);
    AddShape<packets::Profile>("profile", true);
    AddShape<packets::Batch>("batch", true);
    AddShape<packets::Blob>("blob", true);
    AddShape<packets::Batch>("batch10", false);
    AddShape<packets::Blob>("blob10", false);
    AddPacked();
    AddChecksums();
}
