#include <msgpack.hpp>

#define PLAIN_FIELDS MSGPACK_DEFINE_MAP
#include "samples.hpp"

void AddMsgPackPeer() {
    plain::ForEachSample([](const std::string& shape, const auto& sample) {
        using T = std::decay_t<decltype(sample)>;
        const auto encode = [](const T& value) {
            // The default of 8 kB is past what the allocator hands out fastest.
            msgpack::sbuffer buffer(1024);
            msgpack::pack(buffer, value);
            return buffer;
        };
        const auto decode = [](const std::string& bytes) {
            // The tree refers to the input's strings instead of copying them.
            const auto refer = [](msgpack::type::object_type, std::size_t, void*) { return true; };
            return msgpack::unpack(bytes.data(), bytes.size(), +refer)->template as<T>();
        };
        harness::AddCodec(shape + "/msgpack/msgpack-cxx", sample, encode, decode, std::equal_to{});
    });
}
