// What a relay cannot reach: packets built by hand, and the calls around them.
#include <atomic>
#include <clocale>
#include <cmath>
#include <sstream>
#include <thread>

#include "expect.hpp"
#include "packets.hpp"

namespace {

std::atomic<std::size_t> allocated{0};

using namespace packets;
using namespace std::chrono_literals;
using Bytes = std::vector<std::uint8_t>;

template <class Call>
PacketError ErrorOf(Call call) {
    try {
        call();
    } catch (const PacketError& error) {
        return error;
    }
    return PacketError({});
}

#define EXPECT_FAULT(call, expected_code, expected_path)                                   \
    do {                                                                                   \
        const PacketError fault = ErrorOf([&] { call; });                                  \
        EXPECT(fault.code() == ErrorCode::expected_code && fault.path() == expected_path); \
    } while (false)

constexpr std::string_view kJson =
    R"({"packetType":"/t/Note","sender_id":7,"text":"hi","mode":"run","sent":"1970-01-01T00:00:01.500Z",)"
    R"("alarm":"06:30:00","ratio":0.25,"points":[{"x":1,"y":-2}],"extra":{"a":[2,null]}})";

Note Sample() {
    return {7,
            "hi",
            Mode::kRun,
            DateTime(1500ms),
            "06:30:00",
            0.25,
            std::nullopt,
            {{1, -2}},
            Value::Map{{"a", Value::List{2.0, nullptr}}}};
}

void BuildsAndReads() {
    EXPECT(Sample().ToJson() == kJson);
    const Note read = Note::FromMsgPack(Sample().ToMsgPack());
    EXPECT(read == Sample() && read != Note());
    EXPECT(read.GetSenderId() == 7 && read.GetPoints().at(0).GetY() == -2 && !read.GetGain());
    EXPECT(std::holds_alternative<Note>(DecodeJson(kJson)));
    EXPECT(Note().GetMode() == Mode::kIdle && Note::FromJson(Note().ToJson()) == Note());

    std::ostringstream text;
    text << read;
    EXPECT(
        text.str() ==
        R"(Note{sender_id: 7, text: "hi", mode: run, sent: 1970-01-01T00:00:01.500Z, alarm: "06:30:00", ratio: 0.25, )"
        R"(gain: unset, points: [Point{x: 1, y: -2}], extra: {"a": [2, null]}})");
}

void NormalizesBeforeWriting() {
    Note note;
    note.SetSent(std::chrono::time_point<std::chrono::system_clock, std::chrono::nanoseconds>(-1ns));
    note.SetAlarm("06:30");
    note.SetExtra(Value());
    const Note read = Note::FromBinary(note.ToBinary());
    EXPECT(read.GetSent() == DateTime(-1us) && read.GetAlarm() == "06:30:00" && !read.GetExtra());
}

template <class Change>
void ExpectRefused(ErrorCode code, const char* path, Change change) {
    Note note = Sample();
    change(note);
    for (const Format format : {Format::kJson, Format::kMsgPack, Format::kTlv}) {
        const PacketError error = ErrorOf([&] { note.ToFrame(format, Checksum::kNone, {true}); });
        EXPECT(error.code() == code && error.path() == path);
    }
}

void RefusesBadValues() {
    ExpectRefused(ErrorCode::kWrongType, "text", [](Note& note) { note.SetText("\xed\xa0\x80"); });
    ExpectRefused(ErrorCode::kWrongType, "extra[0]", [](Note& note) { note.SetExtra(Value::List{"\xff"}); });
    ExpectRefused(ErrorCode::kWrongType, "alarm", [](Note& note) { note.SetAlarm("24:00"); });
    ExpectRefused(ErrorCode::kUnknownEnum, "mode", [](Note& note) { note.SetMode(static_cast<Mode>(0)); });
    ExpectRefused(ErrorCode::kOutOfRange, "sent", [](Note& note) { note.SetSent(DateTime::max()); });
    ExpectRefused(ErrorCode::kOutOfRange, "sender_id", [](Note& note) { note.SetSenderId(INT64_MAX); });
    ExpectRefused(ErrorCode::kLimit, "points", [](Note& note) { note.MutablePoints().resize(100'001); });

    Note note = Sample();
    note.SetPoints({{-1, 0}, {0, 0}, {-3, 0}});
    const auto violations = note.Validate();
    EXPECT(violations.size() == 2 && violations[1].rule() == "min");
    EXPECT(std::string(violations[1].what()) == "points[2].x: expected at least 0, found -3");
    EXPECT_FAULT(note.ToMsgPack(), kInvalid, "points[0].x");
    EXPECT_FAULT(note.ToBinary(Layout::kPacked, Checksum::kNone, {true}), kWrongFormat, "");
}

void SaysWhereJsonIsBroken() {
    EXPECT(ErrorOf([] { Point::FromJson(R"( {"x":1 "y":2})"); }).message() ==
           R"(expected a comma or a closing bracket, found "\"", at byte 8)");
}

void HandlesRecursion() {
    EXPECT_FAULT(Sum().ToJson({true}), kMissing, "left");
    EXPECT(Sum().Validate().at(0).code() == ErrorCode::kMissing);

    Sum sum(Point(1, 2), std::nullopt);
    Sum copy = sum;
    std::get<Point>(*copy.MutableLeft()).SetX(5);
    EXPECT(copy != sum && Sum::FromJson(copy.ToJson()) == copy);

    for (int level = 0; level < 200; ++level) sum = Sum(std::move(sum), std::nullopt);
    EXPECT(sum.Validate().at(0).code() == ErrorCode::kLimit);
    EXPECT(ErrorOf([&] { sum.ToMsgPack({true}); }).code() == ErrorCode::kLimit);
}

void WritesIntoBuffers() {
    Note large = Sample();
    large.SetText(std::string(4000, 'x'));
    for (Note note : {Sample(), large}) {
        Bytes buffer = {9};
        note.AppendBinary(buffer, Layout::kTlv, Checksum::kCrc32);
        EXPECT(buffer[0] == 9 &&
               Bytes(buffer.begin() + 1, buffer.end()) == note.ToBinary(Layout::kTlv, Checksum::kCrc32));

        buffer.resize(1);
        const std::size_t before = allocated;
        note.AppendBinary(buffer, Layout::kTlv, Checksum::kCrc32);
        EXPECT(allocated == before);

        const Bytes kept = buffer;
        note.SetAlarm("late");
        EXPECT_FAULT(note.AppendMsgPack(buffer), kWrongType, "alarm");
        EXPECT(buffer == kept);
    }

    const Point point(300, -1);
    Bytes exact(point.ToBinary(Layout::kTlv).size());
    EXPECT(point.WriteBinary(exact, Layout::kTlv) == exact.size() && Point::FromBinary(exact) == point);
    exact.pop_back();
    EXPECT_FAULT(point.WriteBinary(exact, Layout::kTlv), kLimit, "y");
    EXPECT(exact[0] == 0 && point.ToBinary(Layout::kPacked).size() == Point::PACKED_SIZE);
}

void ReservesOnlyWhatInputCouldFill() {
    // Sixty nested lists each claim all the bytes that are left.
    Bytes bytes = {0x81, 0xa5, 'e', 'x', 't', 'r', 'a'};
    for (int level = 0; level < 60; ++level) bytes.insert(bytes.end(), {0xdc, 0xff, 0xff});
    bytes.resize(bytes.size() + 0xffff, 0xc0);
    const std::size_t before = allocated;
    EXPECT(ErrorOf([&] { Note::FromMsgPack(bytes); }).code() == ErrorCode::kMalformed);
    EXPECT(allocated - before < 2 * bytes.size() * sizeof(Value));
}

void ReadsAndWritesStreams() {
    std::stringstream stream;
    FrameWriter writer(stream, Format::kTlv);
    const Segment first = writer.Write(Sample());
    const Segment second = writer.Write(AnyPacket(Point(3, 4)));
    EXPECT(second.offset == first.End() && second.End().value == stream.str().size());
    EXPECT_FAULT(writer.Write(Point(-1, 0)), kInvalid, "x");

    stream.exceptions(std::ios::failbit);
    FrameReader reader(stream);
    EXPECT(reader.Read()->segment == first);
    EXPECT(std::get<Note>(reader.ReadAt(first)) == Sample());
    const PacketError cut = ErrorOf([&] { reader.ReadAt({second.offset, {5}}); });
    EXPECT(cut.code() == ErrorCode::kTruncated && cut.offset() == second.offset.value);
    EXPECT(std::get<Point>(reader.Read()->packet) == Point(3, 4) && !reader.Read());

    const std::string text = stream.str();
    Bytes damaged(text.begin(), text.end());
    damaged[20] ^= 1;
    FrameDecoder decoder;
    decoder.Push({damaged.data(), 15});
    EXPECT(!decoder.Next());
    decoder.Push({damaged.data() + 15, damaged.size() - 15});
    const PacketError error = ErrorOf([&] { decoder.Next(); });
    EXPECT(error.code() == ErrorCode::kChecksumMismatch && error.expected_checksum() != error.actual_checksum());
    EXPECT(decoder.Next()->segment == second);
}

void TapsStreams() {
    std::stringstream stream;
    CountingStream counting(stream, {100});
    ChecksumStream writing(counting, Checksum::kCrc32c);
    writing << "1234" << '5' << 6789;
    EXPECT(writing.checksum() == 0xe3069283 && counting.offset().value == 109);

    ChecksumStream reading(stream, Checksum::kCrc16);
    char digits[8];
    EXPECT(reading.peek() == '1' && reading.get() == '1' && reading.read(digits, 8) && reading.checksum() == 0x29b1);
}

void ChecksLooseValues() {
    const SecurityLimits strict = SecurityLimits::Strict();
    ValidateInt(std::int64_t{1} << 40, "count");
    ValidateFloat(NAN, "ratio", true);
    EXPECT_FAULT(ValidateInt(std::int64_t{1} << 40, "count", strict), kOutOfRange, "count");
    EXPECT_FAULT(ValidateFloat(INFINITY, "ratio", true), kInvalid, "ratio");
    EXPECT_FAULT(ValidateString(std::string(10'001, 'x'), "name", strict), kLimit, "name");
    EXPECT_FAULT(ValidateBytes(Bytes(2'000'000), "data", strict), kLimit, "data");
    EXPECT_FAULT(ValidateList(Bytes(1001), "items", strict), kLimit, "items");
    EXPECT_FAULT(ValidateMap(Bytes(1001), "entries", strict), kLimit, "entries");
    EXPECT_FAULT(ValidateRequired(std::optional<int>(), "id"), kMissing, "id");
}

struct DecimalComma : std::numpunct<char> {
    char do_decimal_point() const override { return ','; }
    std::string do_grouping() const override { return "\1"; }
};

void IgnoresLocaleAndThreads() {
    std::locale::global(std::locale(std::locale::classic(), new DecimalComma));
    std::setlocale(LC_ALL, "");
    std::vector<std::thread> threads;
    for (int thread = 0; thread < 4; ++thread) {
        threads.emplace_back([] {
            for (int round = 0; round < 200; ++round) EXPECT(Note::FromJson(kJson).ToJson() == kJson);
        });
    }
    for (std::thread& thread : threads) thread.join();
}

}  // namespace

void* operator new(std::size_t size) {
    allocated += size;
    return std::malloc(size);
}

void operator delete(void* memory) noexcept { std::free(memory); }
void operator delete(void* memory, std::size_t) noexcept { std::free(memory); }

int main() {
    BuildsAndReads();
    NormalizesBeforeWriting();
    RefusesBadValues();
    SaysWhereJsonIsBroken();
    HandlesRecursion();
    WritesIntoBuffers();
    ReservesOnlyWhatInputCouldFill();
    ReadsAndWritesStreams();
    TapsStreams();
    ChecksLooseValues();
    IgnoresLocaleAndThreads();
    std::puts("ok");
}
