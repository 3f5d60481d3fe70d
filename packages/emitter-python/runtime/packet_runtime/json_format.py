# packetsmith:file json
"""A packet's JSON calls."""

from __future__ import annotations

import re
import sys
from typing import TYPE_CHECKING, Final

import msgspec

from .json_parser import parse_json
from .keyed import Decode, KeyedFormat
from .limits import DEFAULT_LIMITS, SecurityLimits
from .mirror import Mirror
from .packet import UNWRITABLE, Buffer, Choice, DataPacket, append, write, write_reviewed
from .settings import MAX_DEPTH, MAX_PACKET_BYTES
from .spelling import TAGGED, Maker
from .tree import DECLINED

if TYPE_CHECKING:
    from typing_extensions import Self

_encode = msgspec.json.Encoder().encode
_NEGATIVE_ZERO = r"-0[\s,\]}]"
_find_in_text = re.compile(_NEGATIVE_ZERO).search
_find_in_bytes = re.compile(_NEGATIVE_ZERO.encode()).search
_SMALLEST_ENTRY = len('"":0,')


class JsonPacket(DataPacket):
    """A packet that travels as JSON."""

    def to_json(self, *, unchecked: bool = False) -> str:
        """Validates the packet, unless ``unchecked``, and writes it as JSON."""
        try:
            if self._is_plain(MAX_DEPTH):
                data = _encode(self._spell_json(TAGGED[type(self)]))
                if len(data) <= MAX_PACKET_BYTES:
                    return data.decode()
        except UNWRITABLE:
            pass
        return write_reviewed(self, encode_json, unchecked, json=True).decode()

    def write_json(self, buffer: bytearray, *, unchecked: bool = False) -> int:
        """Appends the packet's JSON in UTF-8, all of it or nothing, and returns its size."""
        return append(buffer, write(self, encode_json, unchecked, json=True))

    @classmethod
    def from_json(
        cls, json_str: str | Buffer, *, unchecked: bool = False, limits: SecurityLimits = DEFAULT_LIMITS
    ) -> Self:
        """Reads the packet from JSON and, unless ``unchecked``, validates it."""
        decode = JSON.quick[cls] if limits is DEFAULT_LIMITS else JSON.quick_under(cls, limits)
        # A character takes up to 4 bytes.
        if decode and len(json_str) * 4 <= limits.max_packet_bytes:
            try:
                packet: Self = decode(json_str)
            except DECLINED:
                pass
            else:
                return packet
        return JSON.read_exactly(Choice.of(cls), json_str, unchecked, limits)

    def _spell_json(self, make: Maker) -> object:
        raise NotImplementedError


def encode_json(packet: JsonPacket) -> bytes:
    return _encode(packet._spell_json(TAGGED[type(packet)]))


def _decode_mirror(mirror: Mirror) -> Decode:
    decode: Decode = msgspec.json.Decoder(mirror.type).decode
    has_floats, map_limit = mirror.has_floats, mirror.smallest_map
    safe_size = map_limit * _SMALLEST_ENTRY

    def guarded(source: str | Buffer) -> object:
        # msgspec reads -0 as 0, and counts a map's entries only after it has merged repeated keys.
        if has_floats and (_find_in_text(source) if isinstance(source, str) else _find_in_bytes(source)):
            raise ValueError
        if len(source) > safe_size and _count_colons(source) > map_limit:
            raise ValueError
        return decode(source)

    return guarded if has_floats or map_limit < sys.maxsize else decode


def _count_colons(source: str | Buffer) -> int:
    return source.count(":") if isinstance(source, str) else bytes(source).count(b":")


JSON: Final = KeyedFormat("json", JsonPacket, msgspec.json.Decoder, _decode_mirror, parse_json)
