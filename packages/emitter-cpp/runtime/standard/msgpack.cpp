// packetsmith:file msgpack_values
#include "msgpack.hpp"

namespace packetsmith::wire {
namespace {

/// Reads the big-endian word of `size` bytes that follows the tag.
bool ReadArgument(Input& in, std::size_t size, std::uint64_t& word) {
    ByteView bytes;
    if (!in.Take(1 + size, bytes)) return false;
    word = 0;
    for (std::size_t index = 1; index <= size; ++index) word = word << 8 | bytes[index];
    return true;
}

}  // namespace

MsgPack::Kind MsgPack::Peek(const Input& in) {
    if (in.AtEnd()) return Kind::kNothing;
    const std::uint8_t tag = *in.pos;
    if (tag < 0x80 || tag >= 0xe0) return Kind::kNumber;
    if (tag < 0x90) return Kind::kObject;
    if (tag < 0xa0) return Kind::kArray;
    if (tag < 0xc0) return Kind::kText;
    if (tag == 0xc0) return Kind::kNil;
    if (tag == 0xc1) return Kind::kNothing;
    if (tag <= 0xc3) return Kind::kBool;
    if (tag <= 0xc6) return Kind::kBytes;
    if (tag <= 0xc9) return Kind::kExt;
    if (tag <= 0xd3) return Kind::kNumber;
    if (tag <= 0xd8) return Kind::kExt;
    if (tag <= 0xdb) return Kind::kText;
    return tag <= 0xdd ? Kind::kArray : Kind::kObject;
}

bool MsgPack::Mismatch(Input& in, const char* expected) {
    constexpr const char* kNames[] = {"no value", "null",   "a bool", "a number",    "a string",
                                      "bytes",    "a list", "a map",  "an extension"};
    const Kind kind = Peek(in);
    const ErrorCode code = kind == Kind::kNothing ? ErrorCode::kMalformed : ErrorCode::kWrongType;
    return in.Fail(code, "expected ", expected, ", found ", kNames[static_cast<int>(kind)]);
}

bool MsgPack::ReadNumber(Input& in, Number& number) {
    if (Peek(in) != Kind::kNumber) return Mismatch(in, "a number");
    const std::uint8_t tag = *in.pos;
    if (tag < 0x80 || tag >= 0xe0) {
        number = Number::Signed(static_cast<std::int8_t>(*in.pos++));
        return true;
    }
    // In all three families, the tag's low two bits give the width.
    const std::size_t size = std::size_t{1} << (tag & 3);
    std::uint64_t word;
    if (!ReadArgument(in, size, word)) return false;
    const std::uint64_t sign = std::uint64_t{1} << (8 * size - 1);
    if (tag == 0xca) {
        number = Number::Real(static_cast<double>(BitCast<float>(static_cast<std::uint32_t>(word))));
    } else if (tag == 0xcb) {
        number = Number::Real(BitCast<double>(word));
    } else {
        number = tag <= 0xcf ? Number::Unsigned(word) : Number::Signed(static_cast<std::int64_t>((word ^ sign) - sign));
    }
    return true;
}

bool MsgPack::WriteNegative(Output& out, std::int64_t value) {
    const auto bits = static_cast<std::uint64_t>(value);
    if (value >= -32) return out.PutByte(bits);
    if (value >= INT8_MIN) return PutTagged<std::uint8_t>(out, 0xd0, bits);
    if (value >= INT16_MIN) return PutTagged<std::uint16_t>(out, 0xd1, bits);
    return value >= INT32_MIN ? PutTagged<std::uint32_t>(out, 0xd2, bits) : PutTagged<std::uint64_t>(out, 0xd3, bits);
}

bool MsgPack::ReadLongCount(Input& in, Family family, std::size_t& count, const char* expected) {
    const int step = in.AtEnd() ? -1 : *in.pos - family.wide + 1;
    if (step < (family.has_narrow ? 0 : 1) || step > 2) return Mismatch(in, expected);
    std::uint64_t word;
    if (!ReadArgument(in, std::size_t{1} << step, word)) return false;
    count = static_cast<std::size_t>(word);
    return true;
}

bool MsgPack::WriteLongCount(Output& out, Family family, std::size_t count) {
    if (family.has_narrow && count <= 0xff) return PutTagged<std::uint8_t>(out, family.wide - 1, count);
    return count <= 0xffff ? PutTagged<std::uint16_t>(out, family.wide, count)
                           : PutTagged<std::uint32_t>(out, family.wide + 1, count);
}

bool MsgPack::ReadMapSize(Input& in, std::size_t& count) {
    if (Peek(in) != Kind::kArray) return ReadCount(in, kMap, count, "a map");
    return ReadCount(in, kList, count, "a map") &&
           (count == 0 || in.Fail(ErrorCode::kWrongType, "expected a map, found a list"));
}

bool MsgPack::ReadExtension(Input& in, ByteView& content) {
    std::size_t size = 0;
    if (*in.pos >= 0xd4) {
        size = std::size_t{1} << (*in.pos++ - 0xd4);
    } else if (!ReadLongCount(in, kExtension, size, "an extension")) {
        return false;
    }
    return in.Take(std::uint64_t{size} + 1, content);
}

bool MsgPack::Skip(Input& in) {
    const auto skip_values = [&](std::uint64_t count) {
        if (!in.Need(count) || !in.Enter()) return false;
        for (; count > 0; --count) {
            if (!Skip(in)) return false;
        }
        return in.Leave();
    };
    std::size_t count = 0;
    ByteView bytes;
    std::string_view text;
    Number number;
    switch (Peek(in)) {
        case Kind::kNil:
        case Kind::kBool:
            return in.Take(1, bytes);
        case Kind::kNumber:
            return ReadNumber(in, number);
        case Kind::kText:
            return ReadText(in, text, "a string");
        case Kind::kBytes:
            return ReadCount(in, kBinary, count, "bytes") && in.Take(count, bytes);
        case Kind::kExt:
            return ReadExtension(in, bytes);
        case Kind::kArray:
            return ReadCount(in, kList, count, "a list") && skip_values(count);
        case Kind::kObject:
            return ReadCount(in, kMap, count, "a map") && skip_values(std::uint64_t{count} * 2);
        case Kind::kNothing:
            break;
    }
    return Mismatch(in, "a value");
}

// packetsmith:if bytes any
bool MsgPack::ReadBytes(Input& in, std::vector<std::uint8_t>& value, Bound bound) {
    std::size_t size;
    ByteView bytes;
    if (!ReadCount(in, kBinary, size, "bytes") || !in.Take(size, bytes) || !in.CheckBytes(size, bound)) return false;
    Assign(value, bytes);
    return true;
}

bool MsgPack::WriteBytes(Output& out, ByteView value, Bound bound) {
    return out.CheckBytes(value.size(), bound) && WriteLongCount(out, kBinary, value.size()) && out.Append(value);
}

// packetsmith:end
// packetsmith:if times
bool MsgPack::ReadInstant(Input& in, OffsetDateTime& value) {
    if (Peek(in) != Kind::kExt) return Keyed::ReadInstant(in, value);
    ByteView content;
    if (!ReadExtension(in, content)) return false;
    const std::uint8_t* const data = content.data() + 1;
    const std::size_t size = content.size() - 1;
    std::int64_t seconds = 0;
    std::uint64_t nanos = UINT64_MAX;
    if (size == 4 || size == 8) {
        const std::uint64_t bits = size == 4 ? LoadBig<std::uint32_t>(data) : LoadBig<std::uint64_t>(data);
        seconds = static_cast<std::int64_t>(bits & 0x3ffffffff);
        nanos = bits >> 34;
    } else if (size == 12) {
        nanos = LoadBig<std::uint32_t>(data);
        seconds = static_cast<std::int64_t>(LoadBig<std::uint64_t>(data + 4));
    }
    if (content[0] != 0xff || nanos > 999'999'999)
        return in.Fail(ErrorCode::kWrongType, "expected a timestamp, found another extension");
    if (seconds < kMinInstant / 1'000'000 || seconds > kMaxInstant / 1'000'000) {
        return in.Fail(ErrorCode::kOutOfRange, "expected a year from 0001 to 9999, found ", seconds,
                       " seconds since 1970");
    }
    value = {InstantAt(seconds * 1'000'000 + static_cast<std::int64_t>(nanos / 1000)), {}};
    return true;
}

// packetsmith:end
// packetsmith:if any
bool MsgPack::ReadLooseKey(Input& in, std::string& key, Bound bound) {
    if (Peek(in) != Kind::kNumber) return ReadString(in, key, bound);
    Number number;
    if (!ReadNumber(in, number)) return false;
    if (!number.is_integer)
        return in.Fail(ErrorCode::kWrongType, "expected a string or integer key, found ", number.real);
    key = std::to_string(number.magnitude);
    if (number.negative) key.insert(key.begin(), '-');
    return in.CheckLength(key, bound);
}

bool MsgPack::ReadAny(Input& in, Value& value, Keys keys) {
    const auto read_item = [&](Value& item) { return ReadAny(in, item, keys); };
    const auto read_key = [&](std::string& key) {
        return keys == Keys::kStrings ? ReadString(in, key) : ReadLooseKey(in, key);
    };
    switch (Peek(in)) {
        case Kind::kNil:
            value = nullptr;
            return AcceptNull(in);
        case Kind::kBool:
            return ReadInto<bool>(value, [&](bool& flag) { return ReadBool(in, flag); });
        case Kind::kNumber:
            return ReadInto<Number>(value, [&](Number& number) { return ReadNumber(in, number); });
        case Kind::kText:
            return ReadInto<std::string>(value, [&](std::string& text) { return ReadString(in, text); });
        case Kind::kBytes:
            return ReadInto<Value::Bytes>(value, [&](Value::Bytes& bytes) { return ReadBytes(in, bytes); });
        case Kind::kArray:
            return ReadInto<Value::List>(value, [&](Value::List& list) { return ReadList(in, list, {}, read_item); });
        case Kind::kObject:
            return ReadInto<Value::Map>(value,
                                        [&](Value::Map& map) { return ReadMap(in, map, {}, read_key, read_item); });
        case Kind::kExt:
        case Kind::kNothing:
            break;
    }
    return Mismatch(in, "a plain value");
}

bool MsgPack::WriteAny(Output& out, const Value& value) {
    const auto* bytes = value.GetIf<Value::Bytes>();
    return bytes != nullptr ? WriteBytes(out, *bytes) : Keyed::WriteAny(out, value);
}

// packetsmith:end
}  // namespace packetsmith::wire
