# packetsmith:file frames
"""Frame readers and writers for binary files and for asyncio."""

from __future__ import annotations

import io
from collections.abc import Callable
from typing import TYPE_CHECKING, Generic, Protocol, TypedDict, TypeVar, runtime_checkable

from .checksums import Checksum
from .errors import format_is_off
from .frame_decoder import Frame, FrameDecoder, Segment
from .frames import Format, FramedPacket, Verify, read_frame
from .limits import SecurityLimits
from .packet import DataPacket, P_co
from .streams import Readable, Writable, received, write_all

if TYPE_CHECKING:
    from typing_extensions import Unpack

_CHUNK_SIZE = 65536


class ReaderOptions(TypedDict, total=False):
    """Those of ``FrameDecoder``."""

    verify: Verify
    skip_damage: bool
    on_skip: Callable[[Segment], object] | None
    unchecked: bool
    limits: SecurityLimits
    offset: int


@runtime_checkable
class _Seekable(Protocol):
    def seek(self, offset: int, /) -> object: ...
    def tell(self) -> int: ...


class AsyncReadable(Protocol):
    async def read(self, size: int, /) -> bytes: ...


class AsyncWritable(Protocol):
    def write(self, data: bytes, /) -> object: ...
    async def drain(self) -> None: ...


class FrameReader(FrameDecoder[P_co]):
    """Reads frames from a binary file, or from a socket's ``makefile("rb")``."""

    def __init__(self, stream: Readable, **options: Unpack[ReaderOptions]) -> None:
        super().__init__(**options)
        self._stream = stream
        # A buffered stream's read() would wait for the whole chunk, when a frame may be here already.
        self._read_some: Callable[[int], bytes | None] = getattr(stream, "read1", stream.read)

    def read(self) -> Frame[P_co] | None:
        """The next frame, or nothing at a clean end."""
        while (frame := self.poll()) is None and not self._ended:
            self._receive(received(self._read_some(_CHUNK_SIZE)))
        return frame

    def read_at(self, segment: Segment) -> P_co:
        """The packet at a segment of a seekable stream. ``read`` goes on from where it was."""
        stream = self._stream
        if not isinstance(stream, _Seekable):
            raise io.UnsupportedOperation("read_at needs a stream that can seek")
        position, data = stream.tell(), bytearray()
        try:
            stream.seek(segment.offset)
            while len(data) < segment.size and (chunk := stream.read(min(segment.size - len(data), _CHUNK_SIZE))):
                data += chunk
        finally:
            stream.seek(position)
        return read_frame(self._choice, data, self._verify, self._unchecked, self._limits, segment.offset)

    def __iter__(self) -> FrameReader[P_co]:
        return self

    def __next__(self) -> Frame[P_co]:
        frame = self.read()
        if frame is None:
            raise StopIteration
        return frame


class AsyncFrameReader(FrameDecoder[P_co]):
    """Reads frames from an ``asyncio.StreamReader``."""

    def __init__(self, stream: AsyncReadable, **options: Unpack[ReaderOptions]) -> None:
        super().__init__(**options)
        self._stream = stream

    async def read(self) -> Frame[P_co] | None:
        """The next frame, or nothing at a clean end. Cancelling it loses no input."""
        while (frame := self.poll()) is None and not self._ended:
            self._receive(await self._stream.read(_CHUNK_SIZE))
        return frame

    def __aiter__(self) -> AsyncFrameReader[P_co]:
        return self

    async def __anext__(self) -> Frame[P_co]:
        frame = await self.read()
        if frame is None:
            raise StopAsyncIteration
        return frame


S = TypeVar("S")


class _Writer(Generic[S]):
    def __init__(
        self, stream: S, format: Format, checksum: Checksum | None = None, *, unchecked: bool = False, offset: int = 0
    ) -> None:
        """Without a ``checksum``, each packet has its own default. ``offset`` is that of the first byte."""
        self._stream = stream
        self._format: Format = format
        self._checksum = checksum
        self._unchecked = unchecked
        self.offset = offset
        """Where the next frame will start."""

    def _frame(self, packet: DataPacket) -> bytes:
        if not isinstance(packet, FramedPacket):
            raise format_is_off("frames")
        return packet.to_frame(self._format, self._checksum, unchecked=self._unchecked)

    def _advance(self, size: int) -> Segment:
        self.offset += size
        return Segment(self.offset - size, size)


class FrameWriter(_Writer[Writable]):
    """Writes frames to a binary file. It neither flushes nor closes it."""

    def write(self, packet: DataPacket) -> Segment:
        """Writes one frame, or nothing if the packet is refused."""
        frame = self._frame(packet)
        write_all(self._stream, frame)
        return self._advance(len(frame))


class AsyncFrameWriter(_Writer[AsyncWritable]):
    """Writes frames to an ``asyncio.StreamWriter``. Tasks can share one."""

    async def write(self, packet: DataPacket) -> Segment:
        """Writes one frame, or nothing if the packet is refused, and waits while the peer is behind."""
        frame = self._frame(packet)
        self._stream.write(frame)
        segment = self._advance(len(frame))
        await self._stream.drain()
        return segment
