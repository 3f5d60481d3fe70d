#include <rapidjson/document.h>
#include <rapidjson/writer.h>

#include <array>

#include "samples.hpp"

namespace {

using Bytes = std::vector<std::uint8_t>;
using Links = std::map<std::string, std::string>;

// Each calls `each(key, field)` for a struct's fields.
#define FIELD(name) each(#name, value.name)

template <class T, class Each>
void ForEachField(T& value, Each each) {
    using Struct = std::remove_const_t<T>;
    if constexpr (std::is_same_v<Struct, plain::State>) {
        FIELD(player), FIELD(tick), FIELD(x), FIELD(y), FIELD(z), FIELD(heading), FIELD(health), FIELD(alive);
        FIELD(stance), FIELD(name), FIELD(ammo);
    } else if constexpr (std::is_same_v<Struct, plain::Profile>) {
        FIELD(user_id), FIELD(uuid), FIELD(username), FIELD(email), FIELD(display_name), FIELD(bio), FIELD(tags);
        FIELD(links), FIELD(created_at);
    } else if constexpr (std::is_same_v<Struct, plain::Item>) {
        FIELD(id), FIELD(sku), FIELD(quantity), FIELD(price), FIELD(in_stock);
    } else if constexpr (std::is_same_v<Struct, plain::Batch>) {
        FIELD(batch_id), FIELD(items);
    } else {
        FIELD(name), FIELD(data);
    }
}

// RapidJSON has no base64.
constexpr std::string_view kDigits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

std::string ToBase64(const Bytes& bytes) {
    std::string text((bytes.size() + 2) / 3 * 4, '=');
    for (std::size_t from = 0, to = 0; from < bytes.size(); from += 3, to += 4) {
        const std::size_t count = std::min<std::size_t>(3, bytes.size() - from);
        const int bits = bytes[from] << 16 | (count > 1 ? bytes[from + 1] << 8 : 0) | (count > 2 ? bytes[from + 2] : 0);
        for (std::size_t digit = 0; digit <= count; ++digit) text[to + digit] = kDigits[bits >> (18 - 6 * digit) & 63];
    }
    return text;
}

Bytes FromBase64(std::string_view text) {
    std::array<int, 256> values{};
    for (int value = 0; value < 64; ++value) values[kDigits[value]] = value;
    Bytes bytes(text.size() / 4 * 3);
    for (std::size_t from = 0, to = 0; to < bytes.size(); from += 4, to += 3) {
        const auto at = [&](std::size_t digit) { return values[static_cast<std::uint8_t>(text[from + digit])]; };
        const int bits = at(0) << 18 | at(1) << 12 | at(2) << 6 | at(3);
        bytes[to] = bits >> 16, bytes[to + 1] = bits >> 8, bytes[to + 2] = bits;
    }
    bytes.resize((text.find_last_not_of('=') + 1) * 3 / 4);
    return bytes;
}

template <class>
constexpr bool kIsList = false;
template <class T>
constexpr bool kIsList<std::vector<T>> = true;

template <class T>
void Write(rapidjson::Writer<rapidjson::StringBuffer>& writer, const T& value) {
    if constexpr (std::is_same_v<T, bool>) {
        writer.Bool(value);
    } else if constexpr (std::is_integral_v<T>) {
        writer.Int64(value);
    } else if constexpr (std::is_floating_point_v<T>) {
        writer.Double(value);
    } else if constexpr (std::is_same_v<T, std::string>) {
        writer.String(value.data(), value.size());
    } else if constexpr (std::is_same_v<T, std::optional<std::string>>) {
        value ? Write(writer, *value) : static_cast<void>(writer.Null());
    } else if constexpr (std::is_same_v<T, Bytes>) {
        Write(writer, ToBase64(value));
    } else if constexpr (kIsList<T>) {
        writer.StartArray();
        for (const auto& item : value) Write(writer, item);
        writer.EndArray();
    } else if constexpr (std::is_same_v<T, Links>) {
        writer.StartObject();
        for (const auto& [key, item] : value) Write(writer, key), Write(writer, item);
        writer.EndObject();
    } else {
        writer.StartObject();
        ForEachField(
            value, [&](const auto& key, const auto& field) { writer.Key(key, sizeof key - 1), Write(writer, field); });
        writer.EndObject();
    }
}

std::string_view TextOf(const rapidjson::Value& json) { return {json.GetString(), json.GetStringLength()}; }

template <class T>
void Read(const rapidjson::Value& json, T& value) {
    if constexpr (std::is_same_v<T, bool>) {
        value = json.GetBool();
    } else if constexpr (std::is_integral_v<T>) {
        value = static_cast<T>(json.GetInt64());
    } else if constexpr (std::is_floating_point_v<T>) {
        value = static_cast<T>(json.GetDouble());
    } else if constexpr (std::is_same_v<T, std::string>) {
        value = TextOf(json);
    } else if constexpr (std::is_same_v<T, std::optional<std::string>>) {
        if (!json.IsNull()) value.emplace(TextOf(json));
    } else if constexpr (std::is_same_v<T, Bytes>) {
        value = FromBase64(TextOf(json));
    } else if constexpr (kIsList<T>) {
        value.reserve(json.Size());
        for (const auto& item : json.GetArray()) Read(item, value.emplace_back());
    } else if constexpr (std::is_same_v<T, Links>) {
        for (const auto& entry : json.GetObject())
            value.emplace_hint(value.end(), TextOf(entry.name), TextOf(entry.value));
    } else {
        ForEachField(value, [&](const auto& key, auto& field) {
            Read(json[rapidjson::Value(rapidjson::StringRef(key, sizeof key - 1))], field);
        });
    }
}

}  // namespace

void AddJsonPeer() {
    plain::ForEachSample([](const std::string& shape, const auto& sample) {
        using T = std::decay_t<decltype(sample)>;
        const auto encode = [](const T& value) {
            rapidjson::StringBuffer buffer(nullptr, 1024);
            rapidjson::Writer writer(buffer);
            Write(writer, value);
            return std::string(buffer.GetString(), buffer.GetSize());
        };
        const auto decode = [](const std::string& json) {
            alignas(8) char block[4096];
            rapidjson::MemoryPoolAllocator<> pool(block, sizeof block);
            rapidjson::Document document(&pool);
            document.Parse(json.c_str());
            T value{};
            Read(document, value);
            return value;
        };
        harness::AddCodec(shape + "/json/rapidjson", sample, encode, decode, std::equal_to{});
    });
}
