"""The exact check of a packet, for whatever its generated ``_is_plain`` does not vouch for."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from datetime import datetime, time
from typing import TYPE_CHECKING, Any, TypeVar

from . import model, numbers, times
from .bounds import Bounds
from .errors import PacketError, in_element, in_field, missing, show, stack_exhausted, too_deep, too_many, wrong_type
from .limits import DEFAULT_LIMITS, SecurityLimits

if TYPE_CHECKING:
    from .packet import DataPacket

T = TypeVar("T")
_Step = model.Field | int | str


class _TooDeepError(Exception):
    """Ends the walk, which in cyclic data could otherwise take exponential time."""


class Review:
    """Walks a packet, notes its faults, and makes a copy that has only plain values and no gaps."""

    def __init__(self, limits: SecurityLimits = DEFAULT_LIMITS, *, unchecked: bool = False, json: bool = False) -> None:
        self.faults: list[PacketError] = []
        """What ``validate()`` reports, in order."""
        self.obstacles: list[PacketError] = []
        """Breaches of ranges and limits. They stop a write, but a broken rule is reported first."""
        self._bounds = Bounds(limits, validating=False)
        self._unchecked = unchecked
        self._json = json
        self._trail: list[_Step] = []
        self._gaps = 0
        self._unusable = 0

    def run(self, packet: DataPacket) -> Any:
        """Returns the copy, which is sound only if nothing was noted."""
        try:
            return self._packet(type(packet), packet)
        except _TooDeepError:
            self.faults.append(self._locate(too_deep(self._bounds.limits.max_depth)))
        except RecursionError:
            self.faults.append(stack_exhausted())
        return None

    def _packet(self, cls: type[DataPacket], packet: object) -> DataPacket:
        self._enter()
        spec = model.SPECS[cls]
        flaws = self._gaps + self._unusable
        values = []
        for field in spec.fields:
            self._trail.append(field)
            value = getattr(packet, field.attribute, None)
            if value is None and field.zero:
                value = field.zero()
            if value is not None:
                value = self._value(field.type, value)
            elif not field.optional and not isinstance(field.type, model.Dynamic):
                self._gaps += 1
                self.faults.append(self._locate(missing()))
            values.append(value)
            self._trail.pop()
        copy = cls(*values)
        if flaws == self._gaps + self._unusable:
            self.faults += self._broken(spec.rules, copy)
        return copy

    def _value(self, kind: model.Type, value: object) -> Any:
        first, unusable = len(self.faults), self._unusable
        try:
            if isinstance(kind, model.Dynamic):
                kind = self._kind_of(kind, value)
            if isinstance(kind, model.List):
                value = self._list(kind, value)
            elif isinstance(kind, model.Map):
                value = self._map(kind, value)
            elif isinstance(kind, (model.Nested, model.OneOf)):
                value = self._packet(_class_of(kind, value), value)
            else:
                value = self._leaf(kind, value)
        except PacketError as error:
            self._unusable += 1
            self.faults.append(self._locate(error))
        # A value's rules need its elements to be usable, but are reported before theirs.
        if kind.checks and unusable == self._unusable:
            self.faults[first:first] = self._broken(kind.checks, value)
        return value

    def _list(self, kind: model.List, value: object) -> list[object]:
        if not isinstance(value, (list, tuple)):
            raise wrong_type("a list", value)
        self._enter()
        self._check_length(kind, len(value), "elements")
        items = []
        for index, item in enumerate(value):
            self._trail.append(index)
            items.append(self._value(kind.item, item))
            self._trail.pop()
        return items

    def _map(self, kind: model.Map, value: object) -> dict[object, object]:
        if not isinstance(value, Mapping):
            raise wrong_type("a dict", value)
        self._enter()
        self._check_length(kind, len(value), "elements")
        entries = {self._key(kind, key): item for key, item in value.items()}
        for key in sorted(entries):
            self._trail.append(key)
            self.faults += self._broken(kind.key.checks, key)
            entries[key] = self._value(kind.item, entries[key])
            self._trail.pop()
        return entries

    def _key(self, kind: model.Map, key: object) -> Any:
        if isinstance(key, int) and not isinstance(key, bool):
            if key.bit_length() > 64:
                raise PacketError("out_of_range", f"expected a key of at most 64 bits, found {show(key)}")
            if kind.embedded:
                key = str(int(key))
        return self._leaf(kind.key, key)

    def _leaf(self, kind: model.Type, value: object) -> object:
        match kind, value:
            case model.Bool(), bool():
                return value
            case model.Int() as integer, int(number) if not isinstance(value, bool):
                return self._within(self._bounds.int_checker(integer), int(number))
            case model.Float(bits), (int() | float()) as real if not isinstance(value, bool):
                nearest = numbers.double(real)
                return self._within(numbers.float32, nearest) if bits == 32 else nearest
            case model.String() as string, str(text):
                return self._within(self._bounds.string_checker(string), _plain_text(text))
            case model.Bytes() as sized, (bytes() | bytearray() | memoryview()) as buffer:
                data = bytes(buffer)
                self._check_length(sized, len(data), "bytes")
                return data
            case model.Member(enum), _ if isinstance(value, enum):
                return value
            case model.Datetime(), datetime() as moment:
                return times.instant_at(times.micros(moment))
            case model.DatetimeOffset(), datetime() as moment:
                return times.offset_datetime_at(times.micros(moment), times.offset_minutes(moment))
            case model.Time(), time(tzinfo=None) as clock:
                return times.time_at(times.micros(clock))
            case model.Dynamic(), None | bool():
                return value
            case model.Dynamic(), (int() | float()) as real:
                return numbers.normalize(real)
        raise wrong_type(kind.enum.__name__ if isinstance(kind, model.Member) else _EXPECTED[type(kind)], value)

    def _kind_of(self, kind: model.Dynamic, value: object) -> model.Type:
        """The type that bounds what an ``any`` holds."""
        is_bytes = isinstance(value, (bytes, bytearray, memoryview))
        if self._json and (is_bytes or (isinstance(value, float) and not math.isfinite(value))):
            self.obstacles.append(self._locate(wrong_type("a value that JSON can hold", value)))
        if is_bytes:
            return model.Bytes()
        if isinstance(value, str):
            return model.String()
        if isinstance(value, (list, tuple)):
            return model.List(kind)
        return model.Map(model.String(), kind, kind.embedded) if isinstance(value, Mapping) else kind

    def _broken(self, checks: Sequence[model.Check], value: Any) -> list[PacketError]:
        if self._unchecked:
            return []
        return [self._locate(_violation(check, value)) for check in checks if check.fails(value)]

    def _within(self, check: Callable[[T], T], value: T) -> T:
        try:
            return check(value)
        except PacketError as error:
            self.obstacles.append(self._locate(error))
            return value

    def _check_length(self, kind: model.Sized, length: int, unit: str) -> None:
        if length > (limit := self._bounds.max_length(kind)):
            self.obstacles.append(self._locate(too_many(limit, unit, length)))

    def _enter(self) -> None:
        if len(self._trail) >= self._bounds.limits.max_depth:
            raise _TooDeepError

    def _locate(self, error: PacketError) -> PacketError:
        for step in reversed(self._trail):
            error = in_field(error, step.name) if isinstance(step, model.Field) else in_element(error, step)
        return error


_EXPECTED: dict[type[model.Type], str] = {
    model.Bool: "a bool",
    model.Int: "an int",
    model.Float: "a float",
    model.String: "a str",
    model.Bytes: "bytes",
    model.Datetime: "a datetime",
    model.DatetimeOffset: "a datetime",
    model.Time: "a time without a time zone",
    model.Dynamic: "None, a bool, a number, a str, bytes, a list or a dict",
}


def _class_of(kind: model.Nested | model.OneOf, value: object) -> type[DataPacket]:
    classes = [kind.packet] if isinstance(kind, model.Nested) else kind.members
    for cls in classes:
        if isinstance(value, cls):
            return cls
    raise wrong_type(" or ".join(cls.__name__ for cls in classes), value)


def _plain_text(text: str) -> str:
    try:
        return str.encode(text).decode()
    except UnicodeEncodeError:
        raise wrong_type("valid Unicode", text) from None


def _violation(check: model.Check, value: Any) -> PacketError:
    found = f", found {show(len(value) if check.found == 'size' else value)}" if check.found else ""
    return PacketError("invalid", check.message + found, rule=check.rule)
