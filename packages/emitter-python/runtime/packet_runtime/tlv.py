# packetsmith:file tlv
"""The pieces that generated code joins into a tlv body."""

import struct
from datetime import datetime, time

# packetsmith:if tlv_any
from .msgpack_values import encode_msgpack, msgpack_value

# packetsmith:end
from .times import micros, offset_minutes

_ONE_BYTE = [bytes([number]) for number in range(0x80)]
_from_bytes = int.from_bytes
_pack_two = struct.Struct("2B").pack
_pack_three = struct.Struct("3B").pack
_pack_float32 = struct.Struct("<f").pack
_pack_double = struct.Struct("<d").pack
# By a number's bit length: the varint's size, and its continuation bits.
_SHAPES = [(size, int.from_bytes(b"\x80" * (size - 1), "little")) for size in (-(-bits // 7) for bits in range(65))]


def varint(number: int) -> bytes:
    if number < 0x80:
        return _ONE_BYTE[number]
    if number < 0x4000:
        return _pack_two(number & 0x7F | 0x80, number >> 7)
    if number < 0x200000:
        return _pack_three(number & 0x7F | 0x80, number >> 7 & 0x7F | 0x80, number >> 14)
    size, continuations = _SHAPES[number.bit_length()]
    # Spreads the bits into groups of 28, then 14, then 7: half the steps of a loop.
    number = number & 0xFFFFFFF | (number & 0xFFFFFFF0000000) << 4 | number >> 56 << 64
    number += (number & 0x0FFFC0000FFFC000) * 3
    number += number & 0x3F803F803F803F803F80
    return (number | continuations).to_bytes(size, "little")


def float32(value: float) -> bytes:
    return varint(_from_bytes(_pack_float32(value), "little"))


def double(value: float) -> bytes:
    return varint(_from_bytes(_pack_double(value), "little"))


def moment(value: datetime | time) -> bytes:
    return varint(micros(value) & 0xFFFFFFFFFFFFFFFF)


def offset_datetime(value: datetime) -> bytes:
    return sized(moment(value) + varint(offset_minutes(value) & 0xFFFF))


def sized(content: bytes) -> bytes:
    size = len(content)
    return (_ONE_BYTE[size] if size < 0x80 else varint(size)) + content


def collection(entries: list[bytes]) -> bytes:
    return sized(varint(len(entries)) + b"".join(entries))


# packetsmith:if tlv_any
def dynamic(value: object) -> bytes:
    return sized(encode_msgpack(msgpack_value(value)))


# packetsmith:end
