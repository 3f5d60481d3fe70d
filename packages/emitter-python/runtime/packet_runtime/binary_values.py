# packetsmith:file binary
"""What tlv and the static layouts share: a scalar is a number, and a string is its bytes."""

from collections.abc import Callable
from typing import Any

from . import model, times
from .bounds import Bounds
from .errors import PacketError, fault, too_many


def flag(bits: int) -> bool:
    if bits > 1:
        raise fault("malformed", "0 or 1", bits)
    return bits == 1


def scalar_reader(kind: model.Type, bounds: Bounds) -> Callable[[Any], object] | None:
    """Turns the number on the wire into the value. There is none when the number is the value."""
    match kind:
        case model.Bool():
            return flag
        case model.Int(limited=True):
            return bounds.int_checker(kind)
        case model.Member():
            return kind.find
        case model.Datetime():
            return times.instant_at
        case model.Time():
            return times.time_at
    return None


def run_reader(kind: model.String | model.Bytes, bounds: Bounds) -> Callable[[bytes, int, int, int], object]:
    """Reads the string or bytes between two offsets."""
    limit = bounds.max_length(kind)

    def read_bytes(data: bytes, start: int, end: int, _room: int) -> bytes:
        if end - start > limit:
            raise too_many(limit, "bytes", end - start)
        return data[start:end]

    if isinstance(kind, model.Bytes):
        return read_bytes
    check = bounds.string_checker(kind)

    def read_text(data: bytes, start: int, end: int, _room: int) -> str:
        try:
            text = data[start:end].decode()
        except UnicodeDecodeError as error:
            raise PacketError("malformed", f"at byte {start + error.start}, expected valid UTF-8") from None
        return text if end - start <= limit else check(text)

    return read_text
