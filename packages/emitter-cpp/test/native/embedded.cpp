// What a relay cannot reach in the embedded profile, with errors as they are by default: without paths.
#include "expect.hpp"
#include "packets.hpp"

namespace {

using namespace packets;
using namespace std::chrono_literals;

static_assert(std::is_trivially_copyable_v<Track> && std::is_trivially_copyable_v<PacketError>);

Track Sample() {
    Track track("ridge", DateTime(5s), 90min, {{Point(1, 2), Point(3, -4)}}, {});
    EXPECT(track.MutableMarks().insert_or_assign("z", 1) && track.MutableMarks().insert_or_assign("a", 2));
    return track;
}

void ContainersRefuseOverflow() {
    Track track = Sample();
    EXPECT(!track.MutableName().assign("1234567") && track.GetName() == "ridge");
    EXPECT(track.MutablePoints().push_back({}) && !track.MutablePoints().push_back({}) &&
           track.GetPoints().size() == 3);
    auto& marks = track.MutableMarks();
    EXPECT(!marks.insert_or_assign("m", 3) && marks.insert_or_assign("z", 9));
    EXPECT(marks.begin()->first == "a" && marks.find("z")->second == 9 && marks.find("m") == marks.end());
}

void NeedsOnlyTheExactSize() {
    for (const Layout layout : {Layout::kTlv, Layout::kPacked}) {
        std::uint8_t roomy[Track::MAX_FRAME_SIZE];
        const std::size_t size = Sample().ToFrame(roomy, layout).size;
        for (std::size_t room = 0; room <= size; ++room) {
            std::uint8_t buffer[Track::MAX_FRAME_SIZE] = {};
            const auto [written, error] = Sample().ToFrame({buffer, room}, layout);
            EXPECT(room == size ? written == size && !error
                                : written == 0 && error.code == ErrorCode::kLimit && buffer[0] == 0);
            EXPECT(std::all_of(buffer + room, std::end(buffer), [](std::uint8_t byte) { return byte == 0; }));
        }
        Track read;
        EXPECT(!Track::FromFrame({roomy, size}, read) && read == Sample());
    }
}

void NamesTheFault() {
    std::uint8_t buffer[Track::MAX_BINARY_SIZE];
    Track track = Sample();
    track.SetName("Ridge");
    track.MutablePoints()[1].SetX(-1);
    const PacketError error = track.ToBinary(buffer, Layout::kTlv).error;
    EXPECT(error.code == ErrorCode::kInvalid && error.field == 1 && std::string_view(error.rule) == "pattern");
    int count = 0;
    track.Validate([](void* state, const PacketError&) { ++*static_cast<int*>(state); }, &count);
    EXPECT(count == 2 && track.Validate() && !Sample().Validate());

    track.SetAlarm(24h);
    const PacketError late = track.ToBinary(buffer, Layout::kPacked, Checksum::kNone, {true}).error;
    EXPECT(late.code == ErrorCode::kOutOfRange && late.field == 3);
    EXPECT(ValidateInt(INT64_MAX, "count").code == ErrorCode::kOutOfRange && !ValidateInt(1, "count"));
}

void ReadsAStreamInASmallBuffer() {
    std::uint8_t line[400] = {0x55, 0x55};
    std::size_t size = 2;
    std::uint8_t scratch[Track::MAX_FRAME_SIZE];
    FrameWriter writer(scratch, Layout::kPacked, Checksum::kCrc16, {}, {size});
    const auto send = [&](ByteView frame) {
        size = static_cast<std::size_t>(std::copy(frame.begin(), frame.end(), line + size) - line);
    };
    // The reader has no room for a track, and so takes it for damage.
    const Segment track = writer.Write(Sample(), send).segment;
    for (std::int16_t x = 0; x < 5; ++x) EXPECT(!writer.Write(Point(x, 0), send).error);

    std::uint8_t buffer[Point::MAX_FRAME_SIZE];
    StreamOptions options;
    options.skip_damage = true;
    BasicFrameReader<Point> reader(buffer, options);
    Point point;
    int points = 0;
    for (std::size_t pushed = 0; pushed < size;) {
        pushed += reader.Push({line + pushed, size - pushed});
        while (const StreamEvent event = reader.Next(point)) {
            if (event.kind == StreamEvent::Kind::kSkipped) {
                EXPECT(points == 0 && event.segment.offset.value == 0 && event.segment.End() == track.End());
            } else {
                EXPECT(!event.error && point.GetX() == points++);
            }
        }
    }
    EXPECT(points == 5);
}

}  // namespace

int main() {
    ContainersRefuseOverflow();
    NeedsOnlyTheExactSize();
    NamesTheFault();
    ReadsAStreamInASmallBuffer();
    std::puts("ok");
}
