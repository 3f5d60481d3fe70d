// packetsmith:file tlv
#pragma once

#include "binary.hpp"
// packetsmith:if tlv_any
#include "msgpack.hpp"
// packetsmith:end
// packetsmith:if union
#include "unions.hpp"
// packetsmith:end
#include "varint.hpp"

namespace packetsmith::wire {

/// The `tlv` layout. A value is a varint, or a length and content.
struct Tlv {
    template <class Packet>
    static bool ReadRoot(Input& in, Packet& packet) {
        if (!CheckId(in, HeaderId(in), Packet::ID) || !in.Need(kBinaryHeaderSize + 4)) return false;
        const std::size_t size = LoadLittle<std::uint32_t>(in.pos + kBinaryHeaderSize);
        in.pos += kBinaryHeaderSize + 4;
        if (size != in.Left())
            return in.Fail(ErrorCode::kMalformed, "expected a body of ", size, " bytes, found ", in.Left());
        return ReadFields(in, packet);
    }

    template <class Packet>
    PACKETSMITH_THIN static bool WriteRoot(Output& out, const Packet& packet, std::string_view header) {
        if (!out.Put(header) || !out.Skip(4)) return false;
        const std::size_t start = out.Size();
        if (!WriteFields(out, packet)) return false;
        StoreLittle(out.begin + start - 4, static_cast<std::uint32_t>(out.Size() - start));
        return true;
    }

    /// Deals with a tag that none of the packet's `fields` has.
    PACKETSMITH_COLD static bool Skip(Input& in, std::uint64_t tag, const Field* fields, std::size_t count) {
        const std::uint64_t id = tag >> 3;
        const std::uint64_t kind = tag & 7;
        if (kind > 1) return in.Fail(ErrorCode::kMalformed, "expected kind 0 or 1, found ", kind);
        for (std::size_t index = 0; index < count; ++index) {
            if (fields[index].id != id) continue;
            return in.Fail(ErrorCode::kWrongType, "expected kind ", 1 - kind, ", found ", kind) || in.In(fields[index]);
        }
        if constexpr (kRejectUnknownFields) {
            in.Fail(ErrorCode::kUnknownField, "no such field");
            in.fault.Prepend(Step::UnknownId(id));
            return false;
        }
        std::uint64_t value;
        ByteView content;
        return ReadVarintByBytes(in, value, ErrorCode::kMalformed) && (kind == 0 || in.Take(value, content));
    }

    template <class Packet>
    PACKETSMITH_HOT static bool ReadPacket(Input& in, Packet& packet) {
        return ReadContent(in, [&] { return ReadFields(in, packet); });
    }

    template <class Packet>
    PACKETSMITH_HOT static bool WritePacket(Output& out, const Packet& packet) {
        return WriteContent(out, [&] { return WriteFields(out, packet); });
    }

    PACKETSMITH_HOT static bool ReadBool(Input& in, bool& value) {
        std::uint64_t bits;
        return ReadVarint(in, bits) && BoolFromBits(in, bits, value);
    }

    PACKETSMITH_HOT static bool WriteBool(Output& out, bool value) { return out.PutByte(value ? 1 : 0); }

    template <class Int>
    PACKETSMITH_HOT static bool ReadInt(Input& in, Int& value) {
        std::uint64_t bits;
        if (!ReadVarint(in, bits, ErrorCode::kOutOfRange)) return false;
        value = static_cast<Int>(bits);
        return PACKETSMITH_LIKELY(bits == static_cast<std::make_unsigned_t<Int>>(bits)) ||
               in.Fail(ErrorCode::kOutOfRange, "expected at most ", 8 * sizeof value, " bits, found ", bits);
    }

    template <class Int>
    PACKETSMITH_HOT static bool WriteInt(Output& out, Int value) {
        return WriteVarint(out, static_cast<std::make_unsigned_t<Int>>(value));
    }

    template <class Float>
    PACKETSMITH_HOT static bool ReadFloat(Input& in, Float& value) {
        FloatBits<Float> bits;
        if (!ReadInt(in, bits)) return false;
        value = BitCast<Float>(bits);
        return true;
    }

    template <class Float>
    PACKETSMITH_HOT static bool WriteFloat(Output& out, Float value) {
        return WriteVarint(out, BitsOf(value));
    }

    // packetsmith:if enum
    template <class Enum>
    static bool ReadEnum(Input& in, Enum& value) {
        std::int32_t number;
        return ReadInt(in, number) && EnumFromNumber(in, number, value);
    }

    template <class Enum>
    static bool WriteEnum(Output& out, Enum value) {
        return CheckEnum(out, value) && WriteInt(out, static_cast<std::int32_t>(value));
    }

    // packetsmith:end
    // packetsmith:if times
    static bool ReadDateTime(Input& in, DateTime& value) {
        std::int64_t micros;
        if (!ReadInt(in, micros)) return false;
        value = InstantAt(micros);
        return CheckDateTime(in, value);
    }

    static bool WriteDateTime(Output& out, DateTime value) {
        return CheckDateTime(out, value) && WriteInt(out, Micros(value));
    }

    static bool ReadDateTime(Input& in, OffsetDateTime& value) {
        std::int64_t micros = 0;
        std::int16_t minutes = 0;
        if (!ReadContent(in, [&] { return ReadInt(in, micros) && ReadInt(in, minutes); })) return false;
        value = {InstantAt(micros), std::chrono::minutes(minutes)};
        return CheckDateTime(in, value);
    }

    static bool WriteDateTime(Output& out, const OffsetDateTime& value) {
        const auto minutes = static_cast<std::int16_t>(value.offset.count());
        return CheckDateTime(out, value) &&
               WriteContent(out, [&] { return WriteInt(out, Micros(value)) && WriteInt(out, minutes); });
    }

    static bool ReadTime(Input& in, TimeOfDay& value) {
        std::int64_t micros;
        return ReadInt(in, micros) && TimeFromMicros(in, micros, value);
    }

    static bool WriteTime(Output& out, const TimeOfDay& value) {
        std::int64_t micros;
        return TimeToMicros(out, value, micros) && WriteInt(out, micros);
    }

    // packetsmith:end
    template <class String>
    PACKETSMITH_HOT static bool ReadString(Input& in, String& value, Bound bound = {}) {
        ByteView run;
        return ReadRun(in, run) && StringFromRun(in, run, value, bound);
    }

    PACKETSMITH_HOT static bool WriteString(Output& out, std::string_view value, Bound bound = {}) {
        return out.CheckString(value, bound) && WriteRun(out, AsBytes(value));
    }

    template <class Bytes>
    static bool ReadBytes(Input& in, Bytes& value, Bound bound = {}) {
        ByteView run;
        return ReadRun(in, run) && BytesFromRun(in, run, value, bound);
    }

    static bool WriteBytes(Output& out, ByteView value, Bound bound = {}) {
        return out.CheckBytes(value.size(), bound) && WriteRun(out, value);
    }

    template <class List, class ReadItem>
    static bool ReadList(Input& in, List& list, Bound bound, ReadItem read_item) {
        return ReadContent(in, [&] {
            std::uint64_t count;
            if (!ReadVarint(in, count) || !in.CheckList(count, bound) || !in.Claim(count) ||
                !CheckRoom(in, list, count))
                return false;
            Resize(list, static_cast<std::size_t>(count));
            return ReadItems(in, list, WithoutIndex{read_item});
        });
    }

    template <class List, class WriteItem>
    static bool WriteList(Output& out, const List& list, Bound bound, WriteItem write_item) {
        return out.CheckList(list.size(), bound) && WriteContent(out, [&] {
                   return WriteVarint(out, list.size()) && WriteItems(out, list, WithoutIndex{write_item});
               });
    }

    template <class Map, class ReadKey, class ReadItem>
    static bool ReadMap(Input& in, Map& map, Bound bound, ReadKey read_key, ReadItem read_item) {
        return ReadContent(in, [&] {
            std::uint64_t count;
            return ReadVarint(in, count) && in.CheckMap(count, bound) && in.Need(count) && CheckRoom(in, map, count) &&
                   ReadEntries(in, map, static_cast<std::size_t>(count), WithoutIndex{read_key},
                               WithoutIndex{read_item});
        });
    }

    template <class Map, class WriteKey, class WriteItem>
    static bool WriteMap(Output& out, const Map& map, Bound bound, WriteKey write_key, WriteItem write_item) {
        return out.CheckMap(map.size(), bound) && WriteContent(out, [&] {
                   return WriteVarint(out, map.size()) &&
                          WriteEntries(out, map, WithoutIndex{write_key}, WithoutIndex{write_item});
               });
    }

    /// An empty list or map is not on the wire, but is still a level of nesting.
    static bool WriteEmpty(Output& out) { return out.Enter() && out.Leave(); }

    // packetsmith:if union
    template <class Union>
    static bool ReadUnion(Input& in, Union& value) {
        return ReadContent(in, [&] {
            std::int32_t id;
            return ReadInt(in, id) && ReadMember(in, id, value, [&](auto& packet) { return ReadFields(in, packet); });
        });
    }

    template <class Union>
    static bool WriteUnion(Output& out, const Union& value) {
        const auto write = [&](const auto& packet) { return WriteInt(out, packet.ID) && WriteFields(out, packet); };
        return WriteContent(out, [&] { return std::visit(write, value); });
    }

    // packetsmith:end
    // packetsmith:if tlv_any
    static bool ReadAny(Input& in, Value& value, Keys keys = Keys::kStrings) {
        return ReadContent(in,
                           [&] { return MsgPack::ReadWhole(in, [&] { return MsgPack::ReadAny(in, value, keys); }); });
    }

    static bool WriteAny(Output& out, const Value& value) {
        return WriteContent(out, [&] { return MsgPack::WriteAny(out, value); });
    }

    // packetsmith:end
private:
    template <class Packet>
    PACKETSMITH_THIN static bool ReadFields(Input& in, Packet& packet) {
        return in.Enter() && Codec<Packet>::Read(Tlv{}, in, packet) && in.Leave();
    }

    template <class Packet>
    PACKETSMITH_THIN static bool WriteFields(Output& out, const Packet& packet) {
        return out.Enter() && Codec<Packet>::Write(Tlv{}, out, packet) && out.Leave();
    }

    PACKETSMITH_HOT static bool ReadRun(Input& in, ByteView& run) {
        std::uint64_t size;
        return ReadVarint(in, size) && in.Take(size, run);
    }

    PACKETSMITH_HOT static bool WriteRun(Output& out, ByteView run) {
        return WriteVarint(out, run.size()) && out.Append(run);
    }

    /// Reads a length, and has `read` take exactly that much.
    template <class Read>
    PACKETSMITH_HOT static bool ReadContent(Input& in, Read read) {
        std::uint64_t size;
        if (!ReadVarint(in, size) || !in.Need(size)) return false;
        const std::uint8_t* const outer_end = std::exchange(in.end, in.pos + size);
        if (!read() || !in.ExpectEnd()) return false;
        in.end = outer_end;
        return true;
    }

    /// Leaves one byte for the length, which is cheaper than measuring first even though long content has to move.
    template <class Write>
    PACKETSMITH_HOT static bool WriteContent(Output& out, Write write) {
        if (!out.Skip(1)) return false;
        const std::size_t start = out.Size();
        if (!write()) return false;
        const std::size_t size = out.Size() - start;
        if (size >= 0x80) return WriteLongLength(out, start, size);
        out.begin[start - 1] = static_cast<std::uint8_t>(size);
        return true;
    }

    static bool WriteLongLength(Output& out, std::size_t start, std::size_t size) {
        const std::size_t extra = VarintSize(size) - 1;
        if (!out.Skip(extra)) return false;
        std::memmove(out.begin + start + extra, out.begin + start, size);
        StoreVarint(out.begin + start - 1, size);
        return true;
    }
};

}  // namespace packetsmith::wire
