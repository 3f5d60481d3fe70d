# packetsmith:file msgpack_values
"""Spells float32, maps and ``any`` for MessagePack."""

import struct
from collections.abc import Mapping
from typing import Final

from msgspec import Raw, msgpack

from .numbers import normalize
from .tree import MAX_QUICKSORTED

NULL: Final = Raw(b"\xc0")

encode_msgpack: Final = msgpack.Encoder().encode
_encode_sorted = msgpack.Encoder(order="deterministic").encode
_pack_float32 = struct.Struct(">Bf").pack


def msgpack_float32(value: float) -> Raw:
    return Raw(_pack_float32(0xCA, value))


def msgpack_map(entries: Mapping[str, object]) -> object:
    return Raw(_encode_sorted(entries)) if len(entries) <= MAX_QUICKSORTED else dict(sorted(entries.items()))


def msgpack_value(value: object) -> object:
    """An ``any``. Null is spelled out, so that it is not taken for an unset field."""
    if value is None:
        return NULL
    if type(value) is list:
        return list(map(msgpack_value, value))
    if type(value) is dict:
        return {key: msgpack_value(value[key]) for key in sorted(value)}
    return normalize(value) if type(value) is float else value
