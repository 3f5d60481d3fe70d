// packetsmith:file msgpack_values
#pragma once

#include "keyed.hpp"

namespace packetsmith::wire {

struct MsgPack : Keyed<MsgPack> {
    static constexpr std::string_view kNull = "\xc0";

    /// Walks a packet's map. `First` and `Next` take the key that a writer puts next, if it is there and has a value.
    class Fields {
    public:
        explicit Fields(Input& in) : in_(in) {}

        PACKETSMITH_HOT bool Open() { return ReadCount(in_, kMap, left_, "a packet"); }

        PACKETSMITH_HOT bool Open(std::string_view type_entry) {
            if (!Open()) return false;
            if (left_ != 0 && in_.Accept(type_entry)) --left_;
            return true;
        }

        PACKETSMITH_HOT bool First(std::string_view key) { return Next(key); }

        PACKETSMITH_HOT bool Next(std::string_view key) {
            if (left_ == 0 || in_.Left() <= key.size() || in_.pos[key.size()] == 0xc0 || !in_.Accept(key)) return false;
            --left_;
            return true;
        }

        PACKETSMITH_HOT int Find(const KeyTable& table, bool* seen) {
            return left_ == 0 ? -1 : FindField(in_, *this, table, seen);
        }

        bool NextKey(std::string_view& key) {
            if (left_ == 0) return false;
            --left_;
            return ReadText(in_, key, "a string key");
        }

    private:
        Input& in_;
        std::size_t left_ = 0;
    };

    static void Begin(Input&) {}
    static bool End(Input& in) { return in.ExpectEnd(); }
    static bool AcceptNull(Input& in) { return in.Accept(kNull); }
    static bool Skip(Input& in);

    PACKETSMITH_HOT static bool ReadBool(Input& in, bool& value) {
        if (in.AtEnd() || (*in.pos | 1) != 0xc3) return Mismatch(in, "a bool");
        value = *in.pos++ == 0xc3;
        return true;
    }

    PACKETSMITH_HOT static bool WriteBool(Output& out, bool value) { return out.PutByte(value ? 0xc3 : 0xc2); }

    template <class Int>
    PACKETSMITH_HOT static bool ReadInt(Input& in, Int& value) {
        constexpr std::uint64_t kMax = std::numeric_limits<Int>::max();
        if (!in.AtEnd() && *in.pos < 0x80) {
            value = static_cast<Int>(*in.pos++);
            return true;
        }
        return AcceptUnsigned<std::uint8_t>(in, 0xcc, kMax, value) ||
               AcceptUnsigned<std::uint16_t>(in, 0xcd, kMax, value) ||
               AcceptUnsigned<std::uint32_t>(in, 0xce, kMax, value) || ReadOtherInt(in, value);
    }

    template <class Int>
    PACKETSMITH_HOT static bool WriteInt(Output& out, Int value) {
        if constexpr (std::is_signed_v<Int>) {
            if (value < 0) return WriteNegative(out, value);
        }
        const auto bits = static_cast<std::uint64_t>(value);
        if (bits < 0x80) return out.PutByte(bits);
        if (bits <= 0xff) return PutTagged<std::uint8_t>(out, 0xcc, bits);
        if (bits <= 0xffff) return PutTagged<std::uint16_t>(out, 0xcd, bits);
        return bits <= 0xffffffff ? PutTagged<std::uint32_t>(out, 0xce, bits)
                                  : PutTagged<std::uint64_t>(out, 0xcf, bits);
    }

    template <class Float>
    PACKETSMITH_HOT static bool ReadFloat(Input& in, Float& value) {
        if (PACKETSMITH_LIKELY(in.Left() > sizeof value && *in.pos == kFloatTag<Float>)) {
            value = BitCast<Float>(LoadBig<FloatBits<Float>>(in.pos + 1));
            in.pos += 1 + sizeof value;
            return true;
        }
        Number number;
        return ReadNumber(in, number) && number.ToFloat(in, value);
    }

    template <class Float>
    PACKETSMITH_HOT static bool WriteFloat(Output& out, Float value) {
        return PutTagged<FloatBits<Float>>(out, kFloatTag<Float>, BitsOf(value));
    }

    /// `expected` is for the error.
    PACKETSMITH_HOT static bool ReadText(Input& in, std::string_view& text, const char* expected) {
        std::size_t size;
        ByteView bytes;
        if (!ReadCount(in, kString, size, expected) || !in.Take(size, bytes)) return false;
        text = AsText(bytes);
        return in.CheckUtf8(text, ErrorCode::kMalformed);
    }

    PACKETSMITH_HOT static bool WriteText(Output& out, std::string_view text) {
        return WriteCount(out, kString, text.size()) && out.Append(AsBytes(text));
    }

    // packetsmith:if bytes any
    static bool ReadBytes(Input& in, std::vector<std::uint8_t>& value, Bound bound = {});
    static bool WriteBytes(Output& out, ByteView value, Bound bound = {});

    // packetsmith:end
    // packetsmith:if times
    /// Also takes the timestamp extension.
    static bool ReadInstant(Input& in, OffsetDateTime& value);

    // packetsmith:end
    // packetsmith:if any
    static bool ReadLooseKey(Input& in, std::string& key, Bound bound = {});
    static bool ReadAny(Input& in, Value& value, Keys keys = Keys::kStrings);
    static bool WriteAny(Output& out, const Value& value);

    // packetsmith:end
    template <class List, class ReadItem>
    static bool ReadList(Input& in, List& list, Bound bound, ReadItem read_item) {
        std::size_t count;
        if (!ReadCount(in, kList, count, "a list") || !in.Claim(count) || !in.CheckList(count, bound)) return false;
        Resize(list, count);
        return ReadItems(in, list, WithoutIndex{read_item});
    }

    template <class List, class WriteItem>
    static bool WriteList(Output& out, const List& list, Bound bound, WriteItem write_item) {
        return out.CheckList(list.size(), bound) && WriteCount(out, kList, list.size()) &&
               WriteItems(out, list, WithoutIndex{write_item});
    }

    template <class Map, class ReadKey, class ReadItem>
    static bool ReadMap(Input& in, Map& map, Bound bound, ReadKey read_key, ReadItem read_item) {
        std::size_t count;
        return ReadMapSize(in, count) && in.CheckMap(count, bound) &&
               ReadEntries(in, map, count, WithoutIndex{read_key}, WithoutIndex{read_item});
    }

    template <class Map, class WriteKey, class WriteItem>
    static bool WriteMap(Output& out, const Map& map, Bound bound, WriteKey write_key, WriteItem write_item) {
        return out.CheckMap(map.size(), bound) && WriteMapSize(out, map.size()) &&
               WriteEntries(out, map, WithoutIndex{write_key}, WithoutIndex{write_item});
    }

    PACKETSMITH_HOT static bool WriteMapSize(Output& out, std::size_t size) { return WriteCount(out, kMap, size); }

private:
    /// The tags of a type that has a count. Short counts are part of the tag. A 16-bit and a 32-bit count follow `wide`
    /// and the tag after it, and in some families an 8-bit count follows the tag before it.
    struct Family {
        std::uint8_t first_short;
        std::uint8_t short_counts;
        std::uint8_t wide;
        bool has_narrow;
    };

    static constexpr Family kString{0xa0, 32, 0xda, true};
    static constexpr Family kBinary{0, 0, 0xc5, true};
    static constexpr Family kExtension{0, 0, 0xc8, true};
    static constexpr Family kList{0x90, 16, 0xdc, false};
    static constexpr Family kMap{0x80, 16, 0xde, false};

    template <class Float>
    static constexpr std::uint8_t kFloatTag = sizeof(Float) == 4 ? 0xca : 0xcb;

    enum class Kind : std::uint8_t { kNothing, kNil, kBool, kNumber, kText, kBytes, kArray, kObject, kExt };

    static Kind Peek(const Input& in);
    PACKETSMITH_COLD static bool Mismatch(Input& in, const char* expected);
    static bool ReadNumber(Input& in, Number& number);
    static bool ReadLongCount(Input& in, Family family, std::size_t& count, const char* expected);
    static bool ReadMapSize(Input& in, std::size_t& count);
    /// Gives the type's byte and then the data.
    static bool ReadExtension(Input& in, ByteView& content);
    static bool WriteNegative(Output& out, std::int64_t value);
    static bool WriteLongCount(Output& out, Family family, std::size_t count);

    template <class Word, class Int>
    PACKETSMITH_HOT static bool AcceptUnsigned(Input& in, std::uint8_t tag, std::uint64_t max, Int& value) {
        const std::uint8_t* const at = in.pos;
        if (in.Left() <= sizeof(Word) || *at != tag || LoadBig<Word>(at + 1) > max) return false;
        value = static_cast<Int>(LoadBig<Word>(at + 1));
        in.pos = at + 1 + sizeof(Word);
        return true;
    }

    template <class Int>
    static bool ReadOtherInt(Input& in, Int& value) {
        Number number;
        return ReadNumber(in, number) && number.ToInt(in, value);
    }

    PACKETSMITH_HOT static bool ReadCount(Input& in, Family family, std::size_t& count, const char* expected) {
        if (!in.AtEnd() && static_cast<std::uint8_t>(*in.pos - family.first_short) < family.short_counts) {
            count = static_cast<std::size_t>(*in.pos++ - family.first_short);
            return true;
        }
        std::size_t wide = 0;  // A copy, so that `count` can stay in a register.
        const bool ok = ReadLongCount(in, family, wide, expected);
        count = wide;
        return ok;
    }

    PACKETSMITH_HOT static bool WriteCount(Output& out, Family family, std::size_t count) {
        return count < family.short_counts ? out.PutByte(family.first_short + count)
                                           : WriteLongCount(out, family, count);
    }

    template <class Word>
    PACKETSMITH_HOT static bool PutTagged(Output& out, int tag, std::uint64_t bits) {
        if (!out.Reserve(1 + sizeof(Word))) return false;
        std::uint8_t* const at = out.pos;
        *at = static_cast<std::uint8_t>(tag);
        StoreBig(at + 1, static_cast<Word>(bits));
        out.pos = at + 1 + sizeof(Word);
        return true;
    }
};

}  // namespace packetsmith::wire
