#pragma once

#include <benchmark/benchmark.h>

#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <iterator>
#include <stdexcept>
#include <string>

namespace harness {

/// Calls of `operator new`, where a program counts them. Only ours are reported: some peers call malloc directly.
inline std::size_t allocations = 0;

inline std::string Setting(const char* name, const char* fallback) {
    const char* const value = std::getenv(name);
    return value != nullptr ? value : fallback;
}

inline std::string ReadFile(const std::string& path) {
    std::ifstream file(path, std::ios::binary);
    if (!file) throw std::runtime_error("cannot read " + path);
    return {std::istreambuf_iterator<char>(file), {}};
}

inline void Require(bool holds, const std::string& name) {
    if (!holds) throw std::runtime_error(name + " does not round-trip");
}

/// `name` is "shape/format/library/operation".
template <class Operation>
void Add(const std::string& name, std::size_t wire_bytes, Operation operation) {
    if (name.find(Setting("BENCH_FILTER", "")) == name.npos) return;
    const auto run = [=](benchmark::State& state) mutable {
        benchmark::DoNotOptimize(operation());
        const std::size_t before = allocations;
        for (auto _ : state) {
            const auto result = operation();
            benchmark::DoNotOptimize(&result);
        }
        const auto made = static_cast<double>(allocations - before);
        state.counters["allocations"] = made / static_cast<double>(state.iterations());
        state.counters["bytes"] = static_cast<double>(wire_bytes);
    };
    benchmark::RegisterBenchmark(name.c_str(), run)->MinTime(std::stod(Setting("BENCH_SECONDS", "0.3")));
}

/// Adds both directions of a codec that makes a fresh buffer and a fresh object, once `same` accepts its round trip.
template <class T, class Encode, class Decode, class Same>
void AddCodec(const std::string& name, const T& value, Encode encode, Decode decode, Same same) {
    const auto encoded = encode(value);
    const std::string bytes(encoded.data(), encoded.data() + encoded.size());
    Require(same(decode(bytes), value), name);
    Add(name + "/encode", bytes.size(), [=] { return encode(value); });
    Add(name + "/decode", bytes.size(), [=] { return decode(bytes); });
}

class Reporter : public benchmark::BenchmarkReporter {
    bool ReportContext(const Context&) override { return true; }

    void ReportRuns(const std::vector<Run>& runs) override {
        for (const Run& run : runs) {
            std::string name = run.run_name.function_name;
            for (char& mark : name) mark = mark == '/' ? ' ' : mark;
            std::printf("result %s %.2f %.0f", name.c_str(), run.GetAdjustedCPUTime(), run.counters.at("bytes").value);
            if (allocations != 0 && name.find("packetsmith") != name.npos)
                std::printf(" %.0f allocs", run.counters.at("allocations").value);
            std::puts("");
        }
    }
};

inline void RunAll() {
    Reporter reporter;
    benchmark::RunSpecifiedBenchmarks(&reporter);
}

}  // namespace harness
