# packetsmith:file tlv
"""Reads the tlv layout."""

import struct
from collections.abc import Callable
from typing import Any

from . import model
from .binary_values import run_reader, scalar_reader
from .bounds import Bounds
from .errors import PacketError, fault, in_element, in_field, too_deep, too_many, unknown_field
from .lazy import Lazy

# packetsmith:if tlv_any
from .msgpack_parser import parse_msgpack

# packetsmith:end
from .packet import Choice, DataPacket
from .settings import REJECT_UNKNOWN_FIELDS
from .times import offset_datetime_at

# packetsmith:if tlv_any
from .tree_reader import TreeReader

# packetsmith:end

_Scalar = Callable[[int], object]
_Content = Callable[[bytes, int, int, int], Any]
"""Takes the input, where the content starts and ends, and how many levels may still open."""

_SCALARS = (model.Bool, model.Int, model.Float, model.Datetime, model.Time, model.Member)
# What a byte adds to a varint, at each of its ten places.
_WORTHS = [[(byte & 0x7F) << shift for byte in range(256)] for shift in range(0, 70, 7)]


class TlvReader:
    """Compiles each type to a function, once, with its limits built in."""

    def __init__(self, bounds: Bounds) -> None:
        self._bounds = bounds
        self.packets: Lazy[type[DataPacket], _Content] = Lazy(self._packet)

    def _packet(self, cls: type[DataPacket]) -> _Content:
        spec = model.SPECS[cls]
        blank = spec.blank()
        table: dict[int, tuple[int, int, Callable[..., object]]] = {}
        left_out_when_empty: list[tuple[int, type]] = []
        for index, field in enumerate(spec.fields):
            if isinstance(field.type, _SCALARS):
                table[field.id << 3] = index, self._own_value_below(field.type), self._scalar(field.type)
            else:
                table[field.id << 3 | 1] = index, 0, self._content(field.type)
            if isinstance(field.type, (model.List, model.Map)) and not field.optional:
                left_out_when_empty.append((index, list if isinstance(field.type, model.List) else dict))

        def read(data: bytes, at: int, end: int, room: int) -> DataPacket:
            if room <= 0:
                raise too_deep(self._bounds.limits.max_depth)
            values = blank.copy()
            for index, empty in left_out_when_empty:
                values[index] = empty()
            while at < end:
                # Both kinds are a tag and then a varint, and most of those are one byte.
                tag = data[at]
                at += 1
                if tag > 0x7F:
                    tag, at = _varint(data, at - 1, end)
                if tag not in table:
                    at = _skip(spec, tag, data, at, end)
                    continue
                if at < end and (number := data[at]) < 0x80:
                    at += 1
                else:
                    number, at = _varint(data, at, end)
                index, own_value_below, read_value = table[tag]
                try:
                    if number < own_value_below:
                        values[index] = number
                    elif not tag & 1:
                        values[index] = read_value(number)
                    elif number <= end - at:
                        values[index] = read_value(data, at, at + number, room - 1)
                        at += number
                    else:
                        raise _cut_short(number, at, end)
                except PacketError as error:
                    in_field(error, spec.fields[index].name)
                    raise
            return cls(*spec.complete(values))

        return read

    def _own_value_below(self, kind: model.Type) -> int:
        """Below this, a varint is the value itself and needs no check."""
        if not isinstance(kind, model.Int):
            return 0
        low, high = self._bounds.int_range(kind)
        return high + 1 if low <= 0 else 0

    def _scalar(self, kind: model.Type) -> _Scalar:
        convert = scalar_reader(kind, self._bounds)
        if isinstance(kind, model.Float):
            return _float_reader(kind.bits)
        if isinstance(kind, model.Bool) and convert:
            return convert
        width = kind.bits if isinstance(kind, model.Int) else 32 if isinstance(kind, model.Member) else 64
        signed = not isinstance(kind, model.Int) or kind.signed
        plain_below = 1 << (width - signed)

        def read(bits: int) -> object:
            number = bits if bits < plain_below else _signed(bits, width)
            return convert(number) if convert else number

        return read

    def _content(self, kind: model.Type) -> _Content:
        packets = self.packets
        match kind:
            case model.String() | model.Bytes():
                return run_reader(kind, self._bounds)
            case model.List() | model.Map():
                return self._collection(kind)
            case model.Nested(cls):
                return lambda data, at, end, room: packets[cls](data, at, end, room)
            case model.OneOf(members):
                return self._union(Choice(members))
            # packetsmith:if tlv_any
            case model.Dynamic():
                read, depth = TreeReader(self._bounds, "msgpack").reader(kind), self._bounds.limits.max_depth
                return lambda data, at, end, room: read(parse_msgpack(data[at:end], depth), room)
            # packetsmith:end
            case _:
                return _offset_datetime

    def _union(self, choice: Choice[DataPacket]) -> _Content:
        def read(data: bytes, at: int, end: int, room: int) -> object:
            bits, at = _varint(data, at, end)
            return self.packets[choice.by_id(_signed(bits, 32))](data, at, end, room)

        return read

    def _element(self, kind: model.Type) -> Callable[[bytes, int, int, int], tuple[Any, int]]:
        """Reads a value that has no tag, and gives the offset after it."""
        if isinstance(kind, _SCALARS):
            scalar, own_value_below = self._scalar(kind), self._own_value_below(kind)

            def read_scalar(data: bytes, at: int, end: int, _room: int) -> tuple[object, int]:
                bits, at = _varint(data, at, end)
                return bits if bits < own_value_below else scalar(bits), at

            return read_scalar
        content = self._content(kind)

        def read_content(data: bytes, at: int, end: int, room: int) -> tuple[object, int]:
            if at < end and (size := data[at]) < 0x80:
                at += 1
            else:
                size, at = _varint(data, at, end)
            if size > end - at:
                raise _cut_short(size, at, end)
            return content(data, at, at + size, room), at + size

        return read_content

    def _collection(self, kind: model.List | model.Map) -> _Content:
        limit, read_item = self._bounds.max_length(kind), self._element(kind.item)
        read_key = self._element(kind.key) if isinstance(kind, model.Map) else None

        def read(data: bytes, at: int, end: int, room: int) -> object:
            if room <= 0:
                raise too_deep(self._bounds.limits.max_depth)
            count, at = _varint(data, at, end)
            if count > limit:
                raise too_many(limit, "elements", _structural(count))
            entries = {}
            for index in range(count):
                key, at = read_key(data, at, end, room) if read_key else (index, at)
                try:
                    entries[key], at = read_item(data, at, end, room - 1)
                except PacketError as error:
                    in_element(error, key)
                    raise
            _expect_end(at, end)
            return entries if read_key else list(entries.values())

        return read


def _varint(data: bytes, at: int, end: int) -> tuple[int, int]:
    """Up to ten bytes, and so up to 70 bits: the caller knows how many it can hold."""
    number = 0
    for worth in _WORTHS:
        if at >= end:
            break
        byte = data[at]
        at += 1
        number += worth[byte]
        if byte < 0x80:
            return number, at
    raise PacketError("malformed", f"at byte {at}, expected a varint to end")


def _structural(number: int) -> int:
    if number >> 64:
        raise fault("malformed", "a varint of at most 64 bits", number)
    return number


def _signed(bits: int, width: int) -> int:
    if bits >> width:
        raise _too_wide(bits, width)
    return bits - (bits >> width - 1 << width)


def _float_reader(width: int) -> _Scalar:
    codec = struct.Struct("<f" if width == 32 else "<d")
    unpack, size = codec.unpack, codec.size

    def read(bits: int) -> object:
        try:
            return unpack(bits.to_bytes(size, "little"))[0]
        except OverflowError:
            raise _too_wide(bits, width) from None

    return read


def _offset_datetime(data: bytes, at: int, end: int, _room: int) -> object:
    instant, at = _varint(data, at, end)
    minutes, at = _varint(data, at, end)
    _expect_end(at, end)
    return offset_datetime_at(_signed(instant, 64), _signed(minutes, 16))


def _skip(spec: model.Spec, tag: int, data: bytes, at: int, end: int) -> int:
    """Passes over the value of a tag that the packet does not have."""
    field_id, kind = divmod(_structural(tag), 8)
    if kind > 1:
        raise fault("malformed", "kind 0 or 1", kind)
    if field := spec.fields_by_id.get(field_id):
        raise in_field(fault("wrong_type", f"kind {1 - kind}", kind), field.name)
    if REJECT_UNKNOWN_FIELDS:
        raise unknown_field(f"#{field_id}")
    number, at = _varint(data, at, end)
    size = _structural(number) * kind
    if size > end - at:
        raise _cut_short(size, at, end)
    return at + size


def _expect_end(at: int, end: int) -> None:
    if at < end:
        raise PacketError("malformed", f"at byte {at}, expected the end, found {end - at} more bytes")


def _cut_short(size: int, at: int, end: int) -> PacketError:
    return PacketError("malformed", f"at byte {at}, expected {size} bytes, found {end - at}")


def _too_wide(bits: int, width: int) -> PacketError:
    return fault("out_of_range", f"a value of {width} bits", bits)
