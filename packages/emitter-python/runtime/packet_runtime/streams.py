# packetsmith:file checksums
"""Wrappers that checksum or count the caller's own bytes as they pass through a binary stream."""

import errno
import io
from typing import Protocol

from .checksums import Checksum, algorithm_of
from .packet import Buffer


class Readable(Protocol):
    def read(self, size: int, /) -> bytes | None: ...


class Writable(Protocol):
    def write(self, data: bytes, /) -> int | None: ...


def write_all(stream: Writable, data: bytes) -> None:
    """An unbuffered stream may take only part of the data at a time."""
    while data:
        written = stream.write(data)
        if written is None and isinstance(stream, io.RawIOBase):
            raise _would_block()
        data = b"" if written is None else data[written:]


def received(chunk: bytes | None) -> bytes:
    if chunk is None:
        raise _would_block()
    return chunk


def _would_block() -> BlockingIOError:
    return BlockingIOError(errno.EAGAIN, "the stream would block")


class _RunningChecksum:
    def __init__(self, checksum: Checksum) -> None:
        self._algorithm = algorithm_of(checksum)
        self.value = self._algorithm.initial
        """The checksum of the bytes so far."""

    def digest(self) -> bytes:
        """The checksum as the wire format stores it."""
        return self.value.to_bytes(self._algorithm.size, "big")

    def _add(self, data: bytes) -> None:
        self.value = self._algorithm.update(data, self.value)


class ChecksumWriter(_RunningChecksum):
    """Checksums what is written through it."""

    def __init__(self, stream: Writable, checksum: Checksum = "crc32c") -> None:
        super().__init__(checksum)
        self._stream = stream

    def write(self, data: Buffer, /) -> int:
        data = bytes(data)
        write_all(self._stream, data)
        self._add(data)
        return len(data)


class ChecksumReader(_RunningChecksum):
    """Checksums what is read through it."""

    def __init__(self, stream: Readable, checksum: Checksum = "crc32c") -> None:
        super().__init__(checksum)
        self._stream = stream

    def read(self, size: int = -1, /) -> bytes:
        data = received(self._stream.read(size))
        self._add(data)
        return data


class CountingWriter:
    """Keeps the ``offset`` of the next byte to be written."""

    def __init__(self, stream: Writable, offset: int = 0) -> None:
        self._stream = stream
        self.offset = offset

    def write(self, data: Buffer, /) -> int:
        data = bytes(data)
        write_all(self._stream, data)
        self.offset += len(data)
        return len(data)


class CountingReader:
    """Keeps the ``offset`` of the next byte to be read."""

    def __init__(self, stream: Readable, offset: int = 0) -> None:
        self._stream = stream
        self.offset = offset

    def read(self, size: int = -1, /) -> bytes:
        data = received(self._stream.read(size))
        self.offset += len(data)
        return data
