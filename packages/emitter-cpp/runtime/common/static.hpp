// packetsmith:file static
#pragma once

#include "binary.hpp"

namespace packetsmith::wire {

/// The `packed`, `aligned4` and `aligned8` layouts. The packet's size is checked once, and every value then has its
/// place, `at`. `room` is the capacity of that place. Writers start from zeros.
struct Static {
    template <class Packet>
    using Reader = bool (*)(Input&, const std::uint8_t*, Packet&);
    template <class Packet>
    using Writer = bool (*)(Output&, std::uint8_t*, const Packet&);

    template <class Packet>
    PACKETSMITH_THIN static bool ReadRoot(Input& in, Packet& packet, std::size_t size, std::size_t base,
                                          Reader<Packet> read) {
        if (!CheckId(in, HeaderId(in), Packet::ID)) return false;
        if (in.Left() != size) return in.Fail(ErrorCode::kMalformed, "expected ", size, " bytes, found ", in.Left());
        return in.Enter() && read(in, in.pos + base, packet) && in.Leave();
    }

    template <class Packet>
    PACKETSMITH_THIN static bool WriteRoot(Output& out, const Packet& packet, std::string_view header, std::size_t size,
                                           std::size_t base, Writer<Packet> write) {
        if (!out.Skip(size)) return false;
        std::uint8_t* const at = out.pos - size;
        Clear(at, size);
        std::memcpy(at, header.data(), header.size());
        return out.Enter() && write(out, at + base, packet) && out.Leave();
    }

    template <class Packet>
    PACKETSMITH_THIN static bool ReadPacket(Input& in, const std::uint8_t* at, Packet& packet, Reader<Packet> read) {
        return CheckId(in, LoadId(at), Packet::ID) && in.Enter() && read(in, at, packet) && in.Leave();
    }

    template <class Packet>
    PACKETSMITH_THIN static bool WritePacket(Output& out, std::uint8_t* at, const Packet& packet,
                                             Writer<Packet> write) {
        return WriteInt(out, at, Packet::ID) && out.Enter() && write(out, at, packet) && out.Leave();
    }

    /// Reads the presence byte of a field that has to be set.
    PACKETSMITH_HOT static bool Require(Input& in, const std::uint8_t* at) {
        return PACKETSMITH_LIKELY(*at == 1) || RefusePresence(in, *at);
    }

    static bool ReadBool(Input& in, const std::uint8_t* at, bool& value) { return BoolFromBits(in, *at, value); }

    PACKETSMITH_THIN static bool WriteBool(Output&, std::uint8_t* at, bool value) {
        *at = value ? 1 : 0;
        return true;
    }

    template <class Int>
    PACKETSMITH_THIN static bool ReadInt(Input&, const std::uint8_t* at, Int& value) {
        value = static_cast<Int>(LoadLittle<std::make_unsigned_t<Int>>(at));
        return true;
    }

    template <class Int>
    PACKETSMITH_THIN static bool WriteInt(Output&, std::uint8_t* at, Int value) {
        StoreLittle(at, static_cast<std::make_unsigned_t<Int>>(value));
        return true;
    }

    template <class Float>
    PACKETSMITH_THIN static bool ReadFloat(Input&, const std::uint8_t* at, Float& value) {
        value = BitCast<Float>(LoadLittle<FloatBits<Float>>(at));
        return true;
    }

    template <class Float>
    PACKETSMITH_THIN static bool WriteFloat(Output& out, std::uint8_t* at, Float value) {
        return WriteInt(out, at, BitsOf(value));
    }

    // packetsmith:if enum
    template <class Enum>
    static bool ReadEnum(Input& in, const std::uint8_t* at, Enum& value) {
        return EnumFromNumber(in, LoadId(at), value);
    }

    template <class Enum>
    static bool WriteEnum(Output& out, std::uint8_t* at, Enum value) {
        return CheckEnum(out, value) && WriteInt(out, at, static_cast<std::int32_t>(value));
    }

    // packetsmith:end
    // packetsmith:if times
    static bool ReadDateTime(Input& in, const std::uint8_t* at, DateTime& value) {
        value = InstantAt(LoadMicros(at));
        return CheckDateTime(in, value);
    }

    static bool WriteDateTime(Output& out, std::uint8_t* at, DateTime value) {
        return CheckDateTime(out, value) && WriteInt(out, at, Micros(value));
    }

    static bool ReadDateTime(Input& in, const std::uint8_t* at, OffsetDateTime& value) {
        const auto minutes = static_cast<std::int16_t>(LoadLittle<std::uint16_t>(at + 8));
        value = {InstantAt(LoadMicros(at)), std::chrono::minutes(minutes)};
        return CheckDateTime(in, value);
    }

    static bool WriteDateTime(Output& out, std::uint8_t* at, const OffsetDateTime& value) {
        return CheckDateTime(out, value) && WriteInt(out, at, Micros(value)) &&
               WriteInt(out, at + 8, static_cast<std::int16_t>(value.offset.count()));
    }

    static bool ReadTime(Input& in, const std::uint8_t* at, TimeOfDay& value) {
        return TimeFromMicros(in, LoadMicros(at), value);
    }

    static bool WriteTime(Output& out, std::uint8_t* at, const TimeOfDay& value) {
        std::int64_t micros;
        return TimeToMicros(out, value, micros) && WriteInt(out, at, micros);
    }

    // packetsmith:end
    template <class String>
    static bool ReadString(Input& in, const std::uint8_t* at, String& value, std::size_t room, Bound bound = {}) {
        const std::size_t size = LoadSize(at);
        return in.AtMost(size, room, " bytes") && StringFromRun(in, {at + 4, size}, value, bound);
    }

    static bool WriteString(Output& out, std::uint8_t* at, std::string_view value, std::size_t room, Bound bound = {}) {
        return out.CheckString(value, bound) && WriteRun(out, at, AsBytes(value), room);
    }

    template <class Bytes>
    static bool ReadBytes(Input& in, const std::uint8_t* at, Bytes& value, std::size_t room, Bound bound = {}) {
        const std::size_t size = LoadSize(at);
        return in.AtMost(size, room, " bytes") && BytesFromRun(in, {at + 4, size}, value, bound);
    }

    static bool WriteBytes(Output& out, std::uint8_t* at, ByteView value, std::size_t room, Bound bound = {}) {
        return out.CheckBytes(value.size(), bound) && WriteRun(out, at, value, room);
    }

    template <class List, class ReadItem>
    static bool ReadList(Input& in, const std::uint8_t* at, List& list, std::size_t room, Bound bound,
                         ReadItem read_item) {
        return ReadListSize(in, at, list, room, bound) && ReadItems(in, list, read_item);
    }

    template <class List, class WriteItem>
    static bool WriteList(Output& out, std::uint8_t* at, const List& list, std::size_t room, Bound bound,
                          WriteItem write_item) {
        return out.CheckList(list.size(), bound) && WriteSize(out, at, list.size(), room, " elements") &&
               WriteItems(out, list, write_item);
    }

    /// For a list of integers that lie side by side from `first`, as they do in memory.
    template <class List>
    static bool ReadInts(Input& in, const std::uint8_t* at, List& list, std::size_t room, Bound bound,
                         const std::uint8_t* first) {
        if (!ReadListSize(in, at, list, room, bound) || !in.Enter()) return false;
        if constexpr (kLittleEndian) {
            if (!list.empty()) std::memcpy(list.data(), first, list.size() * sizeof list[0]);
        } else {
            for (std::size_t index = 0; index < list.size(); ++index)
                ReadInt(in, first + index * sizeof list[0], list[index]);
        }
        return in.Leave();
    }

    template <class List>
    static bool WriteInts(Output& out, std::uint8_t* at, const List& list, std::size_t room, Bound bound,
                          std::uint8_t* first) {
        if (!out.CheckList(list.size(), bound) || !WriteSize(out, at, list.size(), room, " elements") || !out.Enter())
            return false;
        if constexpr (kLittleEndian) {
            if (!list.empty()) std::memcpy(first, list.data(), list.size() * sizeof list[0]);
        } else {
            for (std::size_t index = 0; index < list.size(); ++index)
                WriteInt(out, first + index * sizeof list[0], list[index]);
        }
        return out.Leave();
    }

    template <class Map, class ReadKey, class ReadItem>
    static bool ReadMap(Input& in, const std::uint8_t* at, Map& map, std::size_t room, Bound bound, ReadKey read_key,
                        ReadItem read_item) {
        const std::size_t count = LoadSize(at);
        return in.AtMost(count, room, " entries") && in.CheckMap(count, bound) &&
               ReadEntries(in, map, count, read_key, read_item);
    }

    template <class Map, class WriteKey, class WriteItem>
    static bool WriteMap(Output& out, std::uint8_t* at, const Map& map, std::size_t room, Bound bound,
                         WriteKey write_key, WriteItem write_item) {
        return out.CheckMap(map.size(), bound) && WriteSize(out, at, map.size(), room, " entries") &&
               WriteEntries(out, map, write_key, write_item);
    }

private:
    PACKETSMITH_COLD static bool RefusePresence(Input& in, std::uint8_t byte) {
        bool present = false;
        return BoolFromBits(in, byte, present) && in.Fail(ErrorCode::kMissing, "expected a value, found none");
    }

    /// For a constant size GCC picks `rep stos`, which takes longer to start than a small packet takes to write.
    PACKETSMITH_THIN static void Clear(std::uint8_t* at, std::size_t size) {
#if defined(__GNUC__) && defined(__x86_64__)
        if (size > 64) __asm__("" : "+r"(size));
#endif
        std::memset(at, 0, size);
    }

    static std::size_t LoadSize(const std::uint8_t* at) { return LoadLittle<std::uint32_t>(at); }
    static std::int64_t LoadMicros(const std::uint8_t* at) {
        return static_cast<std::int64_t>(LoadLittle<std::uint64_t>(at));
    }

    PACKETSMITH_THIN static bool WriteSize(Output& out, std::uint8_t* at, std::size_t size, std::size_t room,
                                           const char* unit) {
        return out.AtMost(size, room, unit) && WriteInt(out, at, static_cast<std::uint32_t>(size));
    }

    static bool WriteRun(Output& out, std::uint8_t* at, ByteView run, std::size_t room) {
        if (!WriteSize(out, at, run.size(), room, " bytes")) return false;
        Copy(at + 4, run);
        return true;
    }

    template <class List>
    PACKETSMITH_HOT static bool ReadListSize(Input& in, const std::uint8_t* at, List& list, std::size_t room,
                                             Bound bound) {
        const std::size_t count = LoadSize(at);
        if (!in.AtMost(count, room, " elements") || !in.CheckList(count, bound)) return false;
        Resize(list, count);
        return true;
    }
};

}  // namespace packetsmith::wire
