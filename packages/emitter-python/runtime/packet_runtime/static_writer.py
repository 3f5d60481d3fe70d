# packetsmith:file static
"""Writes the static layouts, into a buffer that starts as zeros."""

import struct
from collections.abc import Callable, Sequence
from operator import attrgetter
from typing import Any, Final

from . import model, times
from .errors import PacketError, in_element, in_field, too_many
from .lazy import Lazy
from .packet import DataPacket
from .static_plan import LENGTH, OFFSET_DATETIME, PACKET_ID, fuse, is_number_array, nested_body, scalar_code

_Write = Callable[[bytearray, int, Any], None]
"""Takes the buffer, the base that offsets count from, and the value."""


def _body(cls: type[DataPacket], name: str) -> _Write:
    spec = model.SPECS[cls]
    slots = spec.bodies[name]
    fused, numbers = fuse(spec.fields, slots)
    number_names = [spec.fields[index].attribute for index in fused]
    others = [
        (field, slot.presence, _slot(field.type, slot, nested_body(name)))
        for index, (field, slot) in enumerate(zip(spec.fields, slots, strict=True))
        if index not in fused
    ]

    def write(buffer: bytearray, base: int, packet: DataPacket) -> None:
        # First, because it zeroes whatever lies between the numbers.
        arguments = [1] * (2 * len(number_names))
        arguments[1::2] = [getattr(packet, attribute) for attribute in number_names]
        numbers.pack_into(buffer, base, *arguments)
        for field, presence, write_value in others:
            value = getattr(packet, field.attribute)
            if value is None:
                continue
            if presence is not None:
                buffer[base + presence] = 1
            try:
                write_value(buffer, base, value)
            except PacketError as error:
                in_field(error, field.name)
                raise

    return write


BODY_WRITERS: Final[Lazy[tuple[type[DataPacket], str], _Write]] = Lazy(lambda key: _body(*key))


def _slot(kind: model.Type, slot: model.Slot, body: str) -> _Write:
    at = slot.at
    match kind:
        case model.String() | model.Bytes():
            return _run(slot)
        case model.List() if is_number_array(kind, slot):
            return _number_array(scalar_code(kind.item), slot)
        case model.List() | model.Map():
            return _collection(kind, slot, body)
        case model.Nested(cls):
            return _nested(cls, at, BODY_WRITERS[cls, body])
        case model.DatetimeOffset():
            return lambda buffer, base, value: OFFSET_DATETIME.pack_into(
                buffer, base + at, times.micros(value), times.offset_minutes(value)
            )
    pack = struct.Struct("<" + scalar_code(kind)).pack_into
    if isinstance(kind, (model.Member, model.Datetime, model.Time)):
        number_of: Callable[[Any], int] = attrgetter("number") if isinstance(kind, model.Member) else times.micros
        return lambda buffer, base, value: pack(buffer, base + at, number_of(value))
    return lambda buffer, base, value: pack(buffer, base + at, value)


def _write_length(buffer: bytearray, base: int, slot: model.Slot, length: int, unit: str) -> None:
    if length > slot.capacity:
        raise too_many(slot.capacity, unit, length)
    LENGTH.pack_into(buffer, base + slot.at, length)


def _run(slot: model.Slot) -> _Write:
    def write(buffer: bytearray, base: int, value: str | bytes) -> None:
        data = value.encode() if isinstance(value, str) else value
        _write_length(buffer, base, slot, len(data), "bytes")
        start = base + slot.at + LENGTH.size
        buffer[start : start + len(data)] = data

    return write


def _nested(cls: type[DataPacket], at: int, write_body: _Write) -> _Write:
    def write(buffer: bytearray, base: int, packet: DataPacket) -> None:
        write_body(buffer, base + at, packet)
        PACKET_ID.pack_into(buffer, base + at, cls.ID)

    return write


def _number_array(code: str, slot: model.Slot) -> _Write:
    def write(buffer: bytearray, base: int, numbers: Sequence[float]) -> None:
        _write_length(buffer, base, slot, len(numbers), "elements")
        if numbers:
            struct.pack_into(f"<{len(numbers)}{code}", buffer, base + slot.entry[0].at, *numbers)

    return write


def _collection(kind: model.List | model.Map, slot: model.Slot, body: str) -> _Write:
    def entry_writer(entry: Sequence[model.Slot]) -> tuple[_Write | None, _Write]:
        write_key = _slot(kind.key, entry[0], body) if isinstance(kind, model.Map) else None
        return write_key, _slot(kind.item, entry[-1], body)

    later = entry_writer(slot.entry)
    first = entry_writer(slot.first_entry) if slot.first_entry else later

    def write(buffer: bytearray, base: int, value: Any) -> None:
        _write_length(buffer, base, slot, len(value), "elements")
        for index, (key, item) in enumerate(sorted(value.items()) if isinstance(value, dict) else enumerate(value)):
            write_key, write_item = later if index else first
            if write_key:
                write_key(buffer, base + index * slot.stride, key)
            try:
                write_item(buffer, base + index * slot.stride, item)
            except PacketError as error:
                in_element(error, key)
                raise

    return write
