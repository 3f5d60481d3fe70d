# packetsmith:file frames
"""Finds frames in a stream of bytes. It does no I/O, so it serves files, asyncio and any other transport."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import Generic, NamedTuple

from .errors import PacketError
from .frames import (
    HEADER_SIZE,
    PREFIX,
    Format,
    Header,
    Verify,
    cut_frame,
    parse_header,
    read_payload,
    verified_payload,
    verify_mode,
)
from .limits import DEFAULT_LIMITS, SecurityLimits
from .packet import Buffer, Choice, P_co


class Segment(NamedTuple):
    """A stretch of a stream, in bytes."""

    offset: int
    size: int


@dataclass(frozen=True)
class Frame(Generic[P_co]):
    """A packet, and where and how it was in the stream."""

    packet: P_co
    segment: Segment
    format: Format


class FrameDecoder(Generic[P_co]):
    """Takes chunks of any size, and gives the frames that they complete."""

    _choice: Choice[P_co]

    def __init__(
        self,
        *,
        verify: Verify = "auto",
        skip_damage: bool = False,
        on_skip: Callable[[Segment], object] | None = None,
        unchecked: bool = False,
        limits: SecurityLimits = DEFAULT_LIMITS,
        offset: int = 0,
    ) -> None:
        """``on_skip`` is told of each segment that ``skip_damage`` passes over. ``offset`` is where input starts."""
        self._verify = verify_mode(verify, unchecked)
        self._skip_damage = skip_damage
        self._on_skip = on_skip
        self._unchecked = unchecked
        self._limits = limits
        self._unread = bytearray()
        self._offset = offset
        self._ended = False
        self._damage_start: int | None = None
        self._searched_end = 0

    def feed(self, chunk: Buffer) -> None:
        """Adds input."""
        self._unread += chunk

    def finish(self) -> None:
        """Ends the input. If that is inside a frame, ``poll`` raises ``truncated`` when it gets there."""
        self._ended = True

    def poll(self) -> Frame[P_co] | None:
        """The next frame, or nothing if more input is needed or the input has ended cleanly.

        After an error in a payload the decoder is past that frame, and can go on.
        """
        while self._unread:
            try:
                header = self._header_at(0)
            except PacketError:
                if not self._skip_damage:
                    raise
                self._skip_to_next_magic()
                continue
            if header and header.size <= len(self._unread):
                if frame := self._take(header):
                    return frame
            # A frame that never ends is damage if another starts inside it, as after a crash and a restart.
            elif self._ended and self._skip_damage and (start := self._next_header()):
                self._skip(start)
            else:
                break
        if self._ended:
            self._report_damage()
            if self._unread:
                raise cut_frame(self._offset, len(self._unread))
        return None

    def _receive(self, chunk: bytes) -> None:
        """Takes what a read gave, which is empty at the end."""
        if chunk:
            self.feed(chunk)
        else:
            self.finish()

    def _take(self, header: Header) -> Frame[P_co] | None:
        segment = Segment(self._offset, header.size)
        try:
            payload = verified_payload(self._unread, header, self._verify)
        except PacketError as error:
            if error.code != "checksum_mismatch" or not self._skip_damage:
                self._pass_frame(header)
                raise
            # Searching inside each damaged frame could take quadratic time, so one found that way is skipped whole.
            if self._offset < self._searched_end:
                self._skip(header.size)
            else:
                self._searched_end = self._offset + header.size
                self._skip_to_next_magic()
            return None
        self._pass_frame(header)
        packet = read_payload(self._choice, header.format, payload, self._unchecked, self._limits)
        return Frame(packet, segment, header.format)

    def _header_at(self, start: int) -> Header | None:
        return parse_header(bytes(self._unread[start : start + HEADER_SIZE]), self._limits)

    def _next_header(self) -> int | None:
        start = 0
        while (start := self._unread.find(PREFIX, start + 1)) >= 0:
            with suppress(PacketError):
                if self._header_at(start):
                    return start
        return None

    def _pass_frame(self, header: Header) -> None:
        self._report_damage()
        self._advance(header.size)

    def _report_damage(self) -> None:
        start, self._damage_start = self._damage_start, None
        if start is not None and self._on_skip:
            self._on_skip(Segment(start, self._offset - start))

    def _skip_to_next_magic(self) -> None:
        start = self._unread.find(PREFIX[0], 1)
        self._skip(len(self._unread) if start < 0 else start)

    def _skip(self, size: int) -> None:
        if self._damage_start is None:
            self._damage_start = self._offset
        self._advance(size)

    def _advance(self, size: int) -> None:
        del self._unread[:size]
        self._offset += size
