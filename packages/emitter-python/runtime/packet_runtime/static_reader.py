# packetsmith:file static
"""Reads the static layouts, from input whose size is known to be right."""

import struct
from collections.abc import Callable, Sequence
from typing import Any

from . import model
from .binary_values import flag, run_reader, scalar_reader
from .bounds import Bounds
from .errors import PacketError, in_element, in_field, too_deep, too_many
from .lazy import Lazy
from .packet import Choice, DataPacket
from .static_plan import LENGTH, OFFSET_DATETIME, PACKET_ID, fuse, is_number_array, nested_body, scalar_code
from .times import offset_datetime_at

_Read = Callable[[bytes, int, int], Any]
"""Takes the input, the base that offsets count from, and how many levels may still open."""


class StaticReader:
    """Compiles each body to a function, once, with its limits built in."""

    def __init__(self, bounds: Bounds) -> None:
        self._bounds = bounds
        self.bodies: Lazy[tuple[type[DataPacket], str], _Read] = Lazy(lambda key: self._body(*key))

    def _body(self, cls: type[DataPacket], name: str) -> _Read:
        spec = model.SPECS[cls]
        slots, blank = spec.bodies[name], spec.blank()
        fused, numbers = fuse(spec.fields, slots)
        all_present = (1,) * len(fused)
        every_field = [
            (index, slot.presence, self._slot(field.type, slot, nested_body(name)))
            for index, (field, slot) in enumerate(zip(spec.fields, slots, strict=True))
        ]
        others = [entry for entry in every_field if entry[0] not in fused]

        def read(data: bytes, base: int, room: int) -> DataPacket:
            room = self._enter(room)
            values, remaining = blank.copy(), every_field
            unpacked = numbers.unpack_from(data, base)
            if unpacked[::2] == all_present:
                remaining = others
                for index, number in zip(fused, unpacked[1::2], strict=True):
                    values[index] = number
            try:
                for index, presence, read_value in remaining:
                    if presence is None or flag(data[base + presence]):
                        values[index] = read_value(data, base, room)
            except PacketError as error:
                in_field(error, spec.fields[index].name)
                raise
            return cls(*spec.complete(values))

        return read

    def _slot(self, kind: model.Type, slot: model.Slot, body: str) -> _Read:
        at = slot.at
        match kind:
            case model.String() | model.Bytes():
                return self._run(kind, slot)
            case model.List() if is_number_array(kind, slot):
                return self._number_array(kind, slot)
            case model.List() | model.Map():
                return self._collection(kind, slot, body)
            case model.Nested(cls):
                return self._nested(cls, at, body)
            case model.DatetimeOffset():
                return lambda data, base, _: offset_datetime_at(*OFFSET_DATETIME.unpack_from(data, base + at))
        unpack = struct.Struct("<" + scalar_code(kind)).unpack_from
        if convert := scalar_reader(kind, self._bounds):
            return lambda data, base, _: convert(unpack(data, base + at)[0])
        return lambda data, base, _: unpack(data, base + at)[0]

    def _run(self, kind: model.String | model.Bytes, slot: model.Slot) -> _Read:
        read_run = run_reader(kind, self._bounds)

        def read(data: bytes, base: int, room: int) -> object:
            start = base + slot.at + LENGTH.size
            return read_run(data, start, start + _length(data, base + slot.at, slot.capacity, "bytes"), room)

        return read

    def _nested(self, cls: type[DataPacket], at: int, body: str) -> _Read:
        itself, read_body = Choice.of(cls), self.bodies[cls, body]

        def read(data: bytes, base: int, room: int) -> object:
            itself.by_id(*PACKET_ID.unpack_from(data, base + at))
            return read_body(data, base + at, room)

        return read

    def _number_array(self, kind: model.List, slot: model.Slot) -> _Read:
        limit, code = min(slot.capacity, self._bounds.max_length(kind)), scalar_code(kind.item)

        def read(data: bytes, base: int, room: int) -> object:
            self._enter(room)
            count = _length(data, base + slot.at, limit, "elements")
            return list(struct.unpack_from(f"<{count}{code}", data, base + slot.entry[0].at)) if count else []

        return read

    def _collection(self, kind: model.List | model.Map, slot: model.Slot, body: str) -> _Read:
        def entry_reader(entry: Sequence[model.Slot]) -> tuple[_Read | None, _Read]:
            read_key = self._slot(kind.key, entry[0], body) if isinstance(kind, model.Map) else None
            return read_key, self._slot(kind.item, entry[-1], body)

        limit = min(slot.capacity, self._bounds.max_length(kind))
        later = entry_reader(slot.entry)
        first = entry_reader(slot.first_entry) if slot.first_entry else later

        def read(data: bytes, base: int, room: int) -> object:
            room = self._enter(room)
            entries = {}
            for index in range(_length(data, base + slot.at, limit, "elements")):
                read_key, read_item = later if index else first
                key = read_key(data, base + index * slot.stride, room) if read_key else index
                try:
                    entries[key] = read_item(data, base + index * slot.stride, room)
                except PacketError as error:
                    in_element(error, key)
                    raise
            return entries if isinstance(kind, model.Map) else list(entries.values())

        return read

    def _enter(self, room: int) -> int:
        if room <= 0:
            raise too_deep(self._bounds.limits.max_depth)
        return room - 1


def _length(data: bytes, at: int, limit: int, unit: str) -> int:
    length: int = LENGTH.unpack_from(data, at)[0]
    if length > limit:
        raise too_many(limit, unit, length)
    return length
