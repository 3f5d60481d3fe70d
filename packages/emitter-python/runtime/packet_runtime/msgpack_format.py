# packetsmith:file msgpack
"""A packet's MessagePack calls."""

from __future__ import annotations

from typing import TYPE_CHECKING, Final

import msgspec

from .keyed import Decode, KeyedFormat
from .limits import DEFAULT_LIMITS, SecurityLimits
from .mirror import Mirror
from .msgpack_parser import parse_msgpack
from .msgpack_values import encode_msgpack as _encode
from .packet import UNWRITABLE, Buffer, Choice, DataPacket, append, check_size, write_reviewed
from .settings import MAX_DEPTH, MAX_PACKET_BYTES
from .spelling import TAGGED, Maker
from .tree import DECLINED

if TYPE_CHECKING:
    from typing_extensions import Self


class MsgPackPacket(DataPacket):
    """A packet that travels as MessagePack."""

    def to_msgpack(self, *, unchecked: bool = False) -> bytes:
        """Validates the packet, unless ``unchecked``, and writes it as MessagePack."""
        try:
            if self._is_plain(MAX_DEPTH):
                data = _encode(self._spell_msgpack(TAGGED[type(self)]))
                if len(data) <= MAX_PACKET_BYTES:
                    return data
        except UNWRITABLE:
            pass
        return write_reviewed(self, encode_msgpack, unchecked)

    def write_msgpack(self, buffer: bytearray, *, unchecked: bool = False) -> int:
        """Appends the packet's MessagePack, all of it or nothing, and returns its size."""
        return append(buffer, self.to_msgpack(unchecked=unchecked))

    @classmethod
    def from_msgpack(cls, data: Buffer, *, unchecked: bool = False, limits: SecurityLimits = DEFAULT_LIMITS) -> Self:
        """Reads the packet from MessagePack and, unless ``unchecked``, validates it."""
        decode = MSGPACK.quick[cls] if limits is DEFAULT_LIMITS else MSGPACK.quick_under(cls, limits)
        if decode and len(data) <= limits.max_packet_bytes:
            try:
                packet: Self = decode(data)
            except DECLINED:
                pass
            else:
                return packet
        return MSGPACK.read_exactly(Choice.of(cls), data, unchecked, limits)

    def _spell_msgpack(self, make: Maker) -> object:
        raise NotImplementedError


def encode_msgpack(packet: MsgPackPacket) -> bytes:
    return _encode(packet._spell_msgpack(TAGGED[type(packet)]))


def _decode_mirror(mirror: Mirror) -> Decode:
    return msgspec.msgpack.Decoder(mirror.type).decode


def _parse(data: Buffer, limits: SecurityLimits) -> object:
    check_size(memoryview(data).nbytes, limits)
    return parse_msgpack(bytes(data), limits.max_depth)


MSGPACK: Final = KeyedFormat("msgpack", MsgPackPacket, msgspec.msgpack.Decoder, _decode_mirror, _parse)
