// packetsmith:file json
#pragma once

#include "keyed.hpp"

namespace packetsmith::wire {

/// Readers start at their value's first byte: whoever reads punctuation also skips the white space after it.
struct Json : Keyed<Json> {
    static constexpr std::string_view kNull = "null";

    /// Walks an object. `First` and `Next` take the key that a writer puts next, if it is there and has a value.
    class Fields {
    public:
        explicit Fields(Input& in) : in_(in) {}

        PACKETSMITH_HOT bool Open() { return in_.Accept("{"sv) || Mismatch(in_, "a packet"); }

        PACKETSMITH_HOT bool Open(std::string_view type_entry) {
            if (!Open()) return false;
            started_ = in_.Accept(type_entry);
            return true;
        }

        PACKETSMITH_HOT bool First(std::string_view key) {
            return started_ ? Next(key) : (started_ = AcceptKey(0, key));
        }
        PACKETSMITH_HOT bool Next(std::string_view key) { return !in_.AtEnd() && *in_.pos == ',' && AcceptKey(1, key); }

        PACKETSMITH_HOT int Find(const KeyTable& table, bool* seen) {
            return in_.Accept("}"sv) ? -1 : FindField(in_, *this, table, seen);
        }

        bool NextKey(std::string_view& key) {
            return NextItem(in_, '}', !std::exchange(started_, true)) && ReadText(in_, key, "a key") && ReadColon(in_);
        }

    private:
        PACKETSMITH_HOT bool AcceptKey(std::size_t skip, std::string_view key) {
            const std::size_t size = skip + key.size();
            if (in_.Left() <= size || std::memcmp(in_.pos + skip, key.data(), key.size()) != 0) return false;
            if (in_.pos[size] <= ' ' || in_.pos[size] == 'n') return false;
            in_.pos += size;
            return true;
        }

        Input& in_;
        bool started_ = false;
    };

    static void Begin(Input& in) {
        in.Accept("\xef\xbb\xbf"sv);
        SkipSpace(in);
    }

    static bool End(Input& in) {
        SkipSpace(in);
        return in.ExpectEnd();
    }

    static bool AcceptNull(Input& in) { return in.Accept(kNull); }
    static bool Skip(Input& in);

    /// Writes a comma, unless the object has only just been opened.
    static bool Separate(Output& out) { return out.pos[-1] == '{' || out.Put(","sv); }

    PACKETSMITH_HOT static bool ReadBool(Input& in, bool& value) {
        value = in.Accept("true"sv);
        return value || in.Accept("false"sv) || Mismatch(in, "a bool");
    }

    PACKETSMITH_HOT static bool WriteBool(Output& out, bool value) {
        return value ? out.Put("true"sv) : out.Put("false"sv);
    }

    template <class Int>
    static bool ReadInt(Input& in, Int& value) {
        Number number;
        return ReadNumber(in, number) && number.ToInt(in, value);
    }

    template <class Int>
    static bool WriteInt(Output& out, Int value) {
        constexpr std::size_t kMaxDigits = 20;
        if (!out.Reserve(kMaxDigits)) return false;
        char* const at = reinterpret_cast<char*>(out.pos);
        out.pos += std::to_chars(at, at + kMaxDigits, value).ptr - at;
        return true;
    }

    /// For `int64`, `uint64` and map keys, which are decimal strings.
    template <class Int>
    static bool ReadQuotedInt(Input& in, Int& value) {
        Number number;
        return ReadQuotedNumber(in, number) && number.ToInt(in, value);
    }

    template <class Int>
    static bool WriteQuotedInt(Output& out, Int value) {
        return out.Put("\""sv) && WriteInt(out, value) && out.Put("\""sv);
    }

    template <class Float>
    static bool ReadFloat(Input& in, Float& value) {
        Number number;
        return (StartsWith(in, '"') ? ReadNonFinite(in, number) : ReadNumber(in, number)) && number.ToFloat(in, value);
    }

    static bool WriteFloat(Output& out, double value);
    static bool WriteFloat(Output& out, float value);

    /// The text lasts until the next string is read. `expected` is for the error.
    static bool ReadText(Input& in, std::string_view& text, const char* expected);
    static bool WriteText(Output& out, std::string_view text);

    // packetsmith:if bytes
    static bool ReadBytes(Input& in, std::vector<std::uint8_t>& value, Bound bound = {});
    static bool WriteBytes(Output& out, ByteView value, Bound bound = {});

    // packetsmith:end
    // packetsmith:if any
    static bool ReadAny(Input& in, Value& value);
    static bool WriteAny(Output& out, const Value& value);

    // packetsmith:end
    template <class List, class ReadItem>
    static bool ReadList(Input& in, List& list, Bound bound, ReadItem read_item) {
        if (!in.Accept("["sv)) return Mismatch(in, "a list");
        if (!in.Enter()) return false;
        list.clear();
        for (std::size_t index = 0; NextItem(in, ']', index == 0); ++index) {
            if (!in.CheckList(index + 1, bound)) return false;
            // Saves the first few reallocations, since JSON gives no count.
            if (index == 0) list.reserve(std::min<std::size_t>(8, 1 + 256 / sizeof(typename List::value_type)));
            if constexpr (std::is_same_v<typename List::value_type, bool>) {
                bool flag = false;
                if (!read_item(flag)) return in.At(index);
                list.push_back(flag);
            } else if (!read_item(list.emplace_back())) {
                return in.At(index);
            }
        }
        return !in.fault.IsSet() && in.Leave();
    }

    template <class List, class WriteItem>
    static bool WriteList(Output& out, const List& list, Bound bound, WriteItem write_item) {
        const auto write = [&](std::size_t index, const auto& item) {
            return (index == 0 || out.Put(","sv)) && write_item(item);
        };
        return out.CheckList(list.size(), bound) && out.Put("["sv) && WriteItems(out, list, write) && out.Put("]"sv);
    }

    template <class Map, class ReadKey, class ReadItem>
    static bool ReadMap(Input& in, Map& map, Bound bound, ReadKey read_key, ReadItem read_item) {
        map.clear();
        if (!in.Accept("{"sv)) return ReadEmptyList(in);
        if (!in.Enter()) return false;
        for (std::size_t index = 0; NextItem(in, '}', index == 0); ++index) {
            if (!StartsWith(in, '"')) return Unexpected(in, "a key");
            typename Map::key_type key{};
            if (!in.CheckMap(index + 1, bound) || !read_key(key) || !ReadColon(in)) return false;
            auto& entry = Insert(map, std::move(key));
            if (!read_item(entry.second)) return in.At(entry.first);
        }
        return !in.fault.IsSet() && in.Leave();
    }

    template <class Map, class WriteKey, class WriteItem>
    static bool WriteMap(Output& out, const Map& map, Bound bound, WriteKey write_key, WriteItem write_item) {
        const auto write = [&](std::size_t index, const auto& key) {
            return (index == 0 || out.Put(","sv)) && write_key(key) && out.Put(":"sv);
        };
        return out.CheckMap(map.size(), bound) && out.Put("{"sv) &&
               WriteEntries(out, map, write, WithoutIndex{write_item}) && out.Put("}"sv);
    }

private:
    static bool StartsWith(const Input& in, char mark) { return !in.AtEnd() && *in.pos == mark; }

    PACKETSMITH_HOT static void SkipSpace(Input& in) {
        while (!in.AtEnd() && *in.pos <= ' ' &&
               (*in.pos == ' ' || *in.pos == '\n' || *in.pos == '\r' || *in.pos == '\t'))
            ++in.pos;
    }

    PACKETSMITH_HOT static bool AcceptMark(Input& in, char mark) {
        SkipSpace(in);
        if (!StartsWith(in, mark)) return false;
        ++in.pos;
        SkipSpace(in);
        return true;
    }

    /// Moves to the next element or key. Returns false past the closing bracket, and after a fault.
    PACKETSMITH_HOT static bool NextItem(Input& in, char close, bool first) {
        if (!first && AcceptMark(in, ',')) return true;
        return !AcceptMark(in, close) && (first || Unexpected(in, "a comma or a closing bracket"));
    }

    static bool ReadColon(Input& in) { return AcceptMark(in, ':') || Unexpected(in, "a colon"); }

    /// The input is not JSON.
    PACKETSMITH_COLD static bool Unexpected(Input& in, const char* expected);
    /// The value is of another type.
    PACKETSMITH_COLD static bool Mismatch(Input& in, const char* expected);

    static bool ReadEmptyList(Input& in);
    /// A number too large for a double is an infinity here, and `out_of_range` in `ReadNumber`.
    static bool ScanNumber(Input& in, Number& number);
    static bool ReadNumber(Input& in, Number& number);
    static bool ReadQuotedNumber(Input& in, Number& number);
    static bool ReadNonFinite(Input& in, Number& number);
};

}  // namespace packetsmith::wire
