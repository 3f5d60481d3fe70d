import asyncio
import io
import random
import socket
import zlib

from generated import (
    AsyncFrameReader,
    AsyncFrameWriter,
    Checksum,
    ChecksumReader,
    ChecksumWriter,
    CountingReader,
    CountingWriter,
    FrameDecoder,
    FrameReader,
    FrameWriter,
    Note,
    PacketError,
    Point,
    Segment,
    compute_checksum,
)
from generated.packet_runtime.crc32c import portable_crc32c
from support import Case, note


class Frames(Case):
    def test_reads_at_a_segment_and_goes_on(self) -> None:
        file = io.BytesIO()
        writer = FrameWriter(file, "msgpack")
        points = [Point(float(x), 0.0) for x in range(1, 4)]
        segments = [writer.write(point) for point in points]
        with self.refused("missing"):
            writer.write(Point())
        self.assertEqual(writer.offset, len(file.getvalue()))

        file.seek(0)
        reader = FrameReader(file)
        self.assertEqual(next(reader).segment, segments[0])
        self.assertEqual(reader.read_at(segments[2]), points[2])
        self.assertEqual([frame.packet for frame in reader], points[1:])
        with self.assertRaises(PacketError) as caught:
            reader.read_at(Segment(segments[2].offset, 5))
        self.assertEqual((caught.exception.code, caught.exception.offset), ("truncated", segments[2].offset))

    def test_goes_on_after_a_bad_payload(self) -> None:
        frame = note().to_frame("json", "crc32")
        decoder = FrameDecoder()
        decoder.feed(frame[:-4] + b"\0\0\0\7" + frame)
        with self.assertRaises(PacketError) as caught:
            decoder.poll()
        self.assertEqual((caught.exception.expected, caught.exception.actual), (7, zlib.crc32(frame[12:-4])))
        found = decoder.poll()
        self.assertEqual(found and (found.packet, found.format), (note(), "json"))
        self.assertIsNone(decoder.poll())

    def test_gives_a_frame_while_the_socket_is_open(self) -> None:
        near, far = socket.socketpair()
        with near, far, far.makefile("rb") as stream:
            far.settimeout(30)
            near.sendall(b"noise" + note().to_frame("tlv"))
            skipped: list[Segment] = []
            self.assertEqual(next(FrameReader(stream, skip_damage=True, on_skip=skipped.append)).packet, note())
            self.assertEqual(skipped, [Segment(0, 5)])

    def test_writes_through_short_writes(self) -> None:
        class Narrow(bytearray):
            def write(self, data: bytes) -> int:
                self.extend(data[:3])
                return len(data[:3])

        sink = Narrow()
        FrameWriter(sink, "tlv").write(note())
        self.assertEqual(Note.from_frame(sink, "always"), note())

    def test_works_with_asyncio(self) -> None:
        async def exchange() -> list[object]:
            near, far = socket.socketpair()
            _, output = await asyncio.open_connection(sock=near)
            source, other = await asyncio.open_connection(sock=far)
            writer = AsyncFrameWriter(output, "tlv")
            segments = [await writer.write(note()) for _ in range(2)]
            output.close()
            frames = [frame async for frame in AsyncFrameReader(source)]
            other.close()
            self.assertEqual([frame.segment for frame in frames], segments)
            return [frame.packet for frame in frames]

        self.assertEqual(asyncio.run(exchange()), [note(), note()])


class Checksums(Case):
    def test_wrappers_checksum_and_count(self) -> None:
        known: dict[Checksum, str] = {"parity": "31", "crc16": "29b1", "crc32": "cbf43926", "crc32c": "e3069283"}
        for kind, digest in known.items():
            counter = CountingWriter(io.BytesIO(), offset=10)
            writer = ChecksumWriter(counter, kind)
            writer.write(b"1234")
            writer.write(memoryview(b"56789"))
            source = CountingReader(io.BytesIO(b"123456789"))
            reader = ChecksumReader(source, kind)
            self.assertEqual(reader.read(2) + reader.read(), b"123456789")
            self.assertEqual((writer.digest().hex(), reader.digest().hex()), (digest, digest))
            self.assertEqual((counter.offset, source.offset), (19, 9))
            self.assertEqual(compute_checksum(kind, b"123456789"), int(digest, 16))

    def test_folded_crc32c_equals_the_bytewise_one(self) -> None:
        data = random.Random(1).randbytes(70_001)
        for size in (1672, 1673, 1675, 3344, 9999, len(data)):
            expected = 123
            for start in range(0, size, 100):
                expected = portable_crc32c(data[start : min(start + 100, size)], expected)
            self.assertEqual(portable_crc32c(data[:size], 123), expected)
