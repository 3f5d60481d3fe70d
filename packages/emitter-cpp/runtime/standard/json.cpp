// packetsmith:file json
#include "json.hpp"

namespace packetsmith::wire {

bool Json::Unexpected(Input& in, const char* expected) {
    if (in.AtEnd()) return in.Fail(ErrorCode::kMalformed, "expected ", expected, ", found the end");
    if (*in.pos >= 0x80) return in.Fail(ErrorCode::kMalformed, "expected ", expected, ", found the byte ", *in.pos);
    return in.Fail(ErrorCode::kMalformed, "expected ", expected, ", found ", Excerpt{AsText({in.pos, 1})});
}

bool Json::Mismatch(Input& in, const char* expected) {
    const char* found = "a number";
    if (StartsWith(in, '"')) found = "a string";
    if (StartsWith(in, '[')) found = "a list";
    if (StartsWith(in, '{')) found = "a map";
    if (StartsWith(in, 't') || StartsWith(in, 'f')) found = "a bool";
    if (StartsWith(in, 'n')) found = "null";
    return in.Fail(ErrorCode::kWrongType, "expected ", expected, ", found ", found);
}

bool Json::ReadEmptyList(Input& in) {
    if (!in.Accept("["sv)) return Mismatch(in, "a map");
    return (AcceptMark(in, ']') || in.Fail(ErrorCode::kWrongType, "expected a map, found a list")) && in.Enter() &&
           in.Leave();
}

bool Json::Skip(Input& in) {
    std::string_view text;
    if (StartsWith(in, '"')) return ReadText(in, text, "a string");
    if (const bool is_map = in.Accept("{"sv); is_map || in.Accept("["sv)) {
        if (!in.Enter()) return false;
        for (bool first = true; NextItem(in, is_map ? '}' : ']', first); first = false) {
            if (is_map && !StartsWith(in, '"')) return Unexpected(in, "a key");
            if ((is_map && !(ReadText(in, text, "a key") && ReadColon(in))) || !Skip(in)) return false;
        }
        return !in.fault.IsSet() && in.Leave();
    }
    Number number;
    return in.Accept("true"sv) || in.Accept("false"sv) || AcceptNull(in) || ScanNumber(in, number) ||
           Unexpected(in, "a value");
}

// packetsmith:if any
bool Json::ReadAny(Input& in, Value& value) {
    const auto read_item = [&](Value& item) { return ReadAny(in, item); };
    const auto read_text = [&](std::string& text) { return ReadString(in, text); };
    switch (in.AtEnd() ? 0 : *in.pos) {
        case 'n':
            value = nullptr;
            return AcceptNull(in) || Unexpected(in, "a value");
        case 't':
        case 'f':
            return ReadInto<bool>(value, [&](bool& flag) { return ReadBool(in, flag); });
        case '"':
            return ReadInto<std::string>(value, read_text);
        case '[':
            return ReadInto<Value::List>(value, [&](Value::List& list) { return ReadList(in, list, {}, read_item); });
        case '{':
            return ReadInto<Value::Map>(value,
                                        [&](Value::Map& map) { return ReadMap(in, map, {}, read_text, read_item); });
        default:
            return ReadInto<Number>(value, [&](Number& number) { return ReadNumber(in, number); });
    }
}

bool Json::WriteAny(Output& out, const Value& value) {
    const auto refuse = [&](auto found) {
        return out.Fail(ErrorCode::kWrongType, "expected a value that JSON can hold, found ", found);
    };
    if (value.GetIf<Value::Bytes>() != nullptr) return refuse("bytes");
    if (const auto* real = value.GetIf<double>(); real != nullptr && !std::isfinite(*real)) return refuse(*real);
    return Keyed::WriteAny(out, value);
}

// packetsmith:end
}  // namespace packetsmith::wire
