// packetsmith:file keyed
#pragma once

#include <algorithm>
#include <iterator>

#include "number.hpp"
// packetsmith:if union
#include "unions.hpp"
// packetsmith:end
#include "values.hpp"

namespace packetsmith::wire {

/// What a map takes as keys. An `embedded_map` takes integers too, as decimal strings.
enum class Keys : std::uint8_t { kStrings, kStringsOrIntegers };

/// A key that a packet's reader takes.
struct Key {
    std::string_view text;
    /// The field's index.
    int field;
    /// The field is a required `any`, for which null is a value.
    bool keeps_null = false;
};

struct KeyTable {
    std::string_view type;
    /// Sorted by text.
    const Key* keys;
    std::size_t count;

    const Key* Find(std::string_view text) const {
        const auto is_before = [](const Key& key, std::string_view wanted) { return key.text < wanted; };
        const Key* const key = std::lower_bound(keys, keys + count, text, is_before);
        return key != keys + count && key->text == text ? key : nullptr;
    }
};

/// What JSON and MessagePack share. `Syntax` is the one that derives from it.
template <class Syntax>
struct Keyed {
    template <class Packet>
    static bool ReadRoot(Input& in, Packet& packet) {
        return in.CheckPacketSize(in.Left()) && ReadWhole(in, [&] { return ReadPacket(in, packet); });
    }

    template <class Packet>
    static bool WriteRoot(Output& out, const Packet& packet) {
        return WritePacket(out, packet, true);
    }

    /// Has `read` take the one value that fills the input.
    template <class Read>
    PACKETSMITH_HOT static bool ReadWhole(Input& in, Read read) {
        const std::size_t depth = in.depth;
        const std::uint8_t* const start = in.pos;
        Syntax::Begin(in);
        return (read() && Syntax::End(in)) || PreferSyntaxFault(in, start, depth);
    }

    /// Finds the path of the packet that fills the input, and stays where it is.
    static bool PeekRootType(Input& in, std::string_view& type) {
        if (!in.CheckPacketSize(in.Left())) return false;
        const std::uint8_t* const start = in.pos;
        Syntax::Begin(in);
        if (!PeekType(in, type)) return PreferSyntaxFault(in, start, 0);
        in.pos = start;
        return true;
    }

    template <class Packet>
    PACKETSMITH_HOT static bool ReadPacket(Input& in, Packet& packet) {
        return in.Enter() && Codec<Packet>::Read(Syntax{}, in, packet) && in.Leave();
    }

    /// `tagged` adds the type field.
    template <class Packet>
    PACKETSMITH_HOT static bool WritePacket(Output& out, const Packet& packet, bool tagged = false) {
        return out.Enter() && Codec<Packet>::Write(Syntax{}, out, packet, tagged) && out.Leave();
    }

    PACKETSMITH_HOT static bool ReadString(Input& in, std::string& value, Bound bound = {}) {
        std::string_view text;
        if (!Syntax::ReadText(in, text, "a string") || !in.CheckLength(text, bound)) return false;
        Assign(value, text);
        return true;
    }

    PACKETSMITH_HOT static bool WriteString(Output& out, std::string_view value, Bound bound = {}) {
        return out.CheckString(value, bound) && Syntax::WriteText(out, value);
    }

    // packetsmith:if enum
    template <class Enum>
    static bool ReadEnum(Input& in, Enum& value) {
        std::string_view name;
        if (!Syntax::ReadText(in, name, "a member's name")) return false;
        const auto& members = Codec<Enum>::kByName;
        const auto is_before = [](Enum member, std::string_view wanted) { return NameOf(member) < wanted; };
        const Enum* const found = std::size(members) <= 8
                                      ? std::find_if(std::begin(members), std::end(members),
                                                     [&](Enum member) { return NameOf(member) == name; })
                                      : std::lower_bound(std::begin(members), std::end(members), name, is_before);
        const std::optional<Enum> member =
            found != std::end(members) && NameOf(*found) == name ? *found : Codec<Enum>::kFallback;
        if (!member)
            return in.Fail(ErrorCode::kUnknownEnum, "expected a member of ", Codec<Enum>::kName, ", found ",
                           Excerpt{name});
        value = *member;
        return true;
    }

    template <class Enum>
    static bool WriteEnum(Output& out, Enum value) {
        return CheckEnum(out, value) && Syntax::WriteText(out, NameOf(value));
    }

    // packetsmith:end
    // packetsmith:if times
    static bool ReadDateTime(Input& in, DateTime& value) {
        OffsetDateTime time;
        if (!Syntax::ReadInstant(in, time)) return false;
        value = time.instant;
        return CheckDateTime(in, value);
    }

    static bool ReadDateTime(Input& in, OffsetDateTime& value) {
        return Syntax::ReadInstant(in, value) && CheckDateTime(in, value);
    }

    /// Reads a datetime's text, in or out of range.
    static bool ReadInstant(Input& in, OffsetDateTime& value) {
        std::string_view text;
        if (!Syntax::ReadText(in, text, "a datetime")) return false;
        const std::optional<OffsetDateTime> time = ParseDateTime(text);
        if (!time) return in.Fail(ErrorCode::kWrongType, "expected a datetime with an offset, found ", Excerpt{text});
        value = *time;
        return true;
    }

    static bool WriteDateTime(Output& out, DateTime value) { return WriteDateTime(out, OffsetDateTime{value, {}}); }

    static bool WriteDateTime(Output& out, const OffsetDateTime& value) {
        return CheckDateTime(out, value) && Syntax::WriteText(out, TimeText::OfDateTime(value).View());
    }

    static bool ReadTime(Input& in, TimeOfDay& value) {
        std::string_view text;
        std::int64_t micros;
        return Syntax::ReadText(in, text, "a time") && TimeToMicros(in, text, micros) &&
               TimeFromMicros(in, micros, value);
    }

    static bool WriteTime(Output& out, const TimeOfDay& value) {
        std::int64_t micros;
        return TimeToMicros(out, value, micros) && Syntax::WriteText(out, TimeText::OfTime(micros).View());
    }

    // packetsmith:end
    // packetsmith:if union
    template <class Union>
    static bool ReadUnion(Input& in, Union& value) {
        std::string_view type;
        return PeekType(in, type) && ReadMember(in, type, value, [&](auto& packet) { return ReadPacket(in, packet); });
    }

    template <class Union>
    static bool WriteUnion(Output& out, const Union& value) {
        return std::visit([&](const auto& packet) { return WritePacket(out, packet, true); }, value);
    }

    // packetsmith:end
    // packetsmith:if any
    /// Has `read` fill a `Held`, and moves that into the value.
    template <class Held, class Read>
    static bool ReadInto(Value& value, Read read) {
        Held held{};
        if (!read(held)) return false;
        if constexpr (std::is_same_v<Held, Number>) {
            value = held.ToValue();
        } else {
            value = std::move(held);
        }
        return true;
    }

    /// Writes what both syntaxes can hold.
    static bool WriteAny(Output& out, const Value& value) {
        const auto write_item = [&](const Value& item) { return Syntax::WriteAny(out, item); };
        const auto write_text = [&](std::string_view text) { return WriteString(out, text); };
        if (const auto* flag = value.GetIf<bool>()) return Syntax::WriteBool(out, *flag);
        if (const auto* integer = value.GetIf<std::int64_t>()) return Syntax::WriteInt(out, *integer);
        if (const auto* real = value.GetIf<double>()) return Syntax::WriteFloat(out, *real);
        if (const auto* text = value.GetIf<std::string>()) return write_text(*text);
        if (const auto* list = value.GetIf<Value::List>()) return Syntax::WriteList(out, *list, {}, write_item);
        if (const auto* map = value.GetIf<Value::Map>()) return Syntax::WriteMap(out, *map, {}, write_text, write_item);
        return out.Put(Syntax::kNull);
    }

    // packetsmith:end
    /// The general way to a packet's next field, for keys that are not in the order and spelling that writers use.
    /// Returns its index, with the input at its value, or -1 at the end or after a fault.
    template <class Fields>
    static int FindField(Input& in, Fields& fields, const KeyTable& table, bool* seen) {
        for (std::string_view text; fields.NextKey(text);) {
            if (text == kTypeField) {
                if (!Syntax::AcceptNull(in) && !CheckType(in, table.type)) break;
            } else if (const Key* const key = table.Find(text)) {
                if (key->keeps_null || !Syntax::AcceptNull(in)) return key->field;
                seen[key->field] = false;
            } else if (kRejectUnknownFields) {
                in.Fail(ErrorCode::kUnknownField, "no such field");
                in.fault.Prepend(Step::UnknownKey(text));
                break;
            } else if (!Syntax::Skip(in)) {
                break;
            }
        }
        return -1;
    }

private:
    static bool ReadType(Input& in, std::string_view& type) {
        return Syntax::ReadText(in, type, "a path") ||
               in.Fail(ErrorCode::kWrongPacket, "expected a packet's path, found another type");
    }

    static bool CheckType(Input& in, std::string_view expected) {
        std::string_view type;
        return ReadType(in, type) &&
               (type == expected || in.Fail(ErrorCode::kWrongPacket, "expected ", expected, ", found ", Excerpt{type}));
    }

    /// Finds the first type field that is not null in the map that comes next, and stays where it is.
    static bool PeekType(Input& in, std::string_view& type) {
        const std::uint8_t* const start = in.pos;
        typename Syntax::Fields fields(in);
        if (!in.Enter() || !fields.Open()) return false;
        for (std::string_view key; fields.NextKey(key);) {
            if (key != kTypeField) {
                if (!Syntax::Skip(in)) return false;
            } else if (!Syntax::AcceptNull(in)) {
                if (!ReadType(in, type)) return false;
                in.pos = start;
                return in.Leave();
            }
        }
        return !in.fault.IsSet() && in.Fail(ErrorCode::kWrongPacket, "expected the key ", kTypeField, ", found none");
    }

    /// Input that is broken is `malformed`, whatever a typed reader made of it. Only failure pays for this second pass.
    PACKETSMITH_COLD static bool PreferSyntaxFault(Input& in, const std::uint8_t* start, std::size_t depth) {
        Input scan({start, static_cast<std::size_t>(in.end - start)}, {false, in.limits});
        scan.depth = depth;
        Syntax::Begin(scan);
        if (Syntax::Skip(scan) && Syntax::End(scan)) return false;
        in.fault = std::move(scan.fault);
        in.fault.AddPosition(static_cast<std::size_t>(scan.pos - start));
        return false;
    }
};

}  // namespace packetsmith::wire
