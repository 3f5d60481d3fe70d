"""How a generated packet describes itself to the runtime."""

from __future__ import annotations

# packetsmith:if static
import dataclasses

# packetsmith:end
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from enum import Enum
from functools import cached_property
from typing import TYPE_CHECKING, Any, Final, Literal

from .errors import fault, in_field, missing
from .lazy import Lazy

if TYPE_CHECKING:
    from .packet import DataPacket

Found = Literal["value", "size"] | None

ABSENT: Final = object()
"""Stands for a field that was not read. ``None`` cannot, since a required ``any`` may hold it."""


@dataclass
class Check:
    """A validation rule of one value, or a packet's cross-field rule."""

    rule: str
    message: str
    fails: Callable[[Any], object]
    found: Found = None
    """What the message goes on to show."""
    _: KW_ONLY
    low: float | None = None
    high: float | None = None
    """``low`` or ``high`` is set when the rule is just that inclusive bound, which C code can then enforce."""
    regex: re.Pattern[str] | None = None
    """Likewise, when the rule is just that this matches."""


def at_least(rule: str, low: float, message: str, found: Found = None) -> Check:
    return Check(rule, message, lambda value: not value >= low, found, low=low)


def at_most(rule: str, high: float, message: str, found: Found = None) -> Check:
    return Check(rule, message, lambda value: not value <= high, found, high=high)


def min_length(rule: str, low: int, message: str, found: Found = None) -> Check:
    return Check(rule, message, lambda value: len(value) < low, found, low=low)


def max_length(rule: str, high: int, message: str, found: Found = None) -> Check:
    return Check(rule, message, lambda value: len(value) > high, found, high=high)


def matches(rule: str, pattern: re.Pattern[str], message: str) -> Check:
    return Check(rule, message, lambda value: not pattern.match(value), regex=pattern)


class PacketEnum(Enum):
    """An enum whose ``value`` is the member's name in JSON and MessagePack."""

    number: int
    """What the binary layouts carry."""

    def __new__(cls, name: str, number: int = 0) -> Any:
        member = object.__new__(cls)
        member._value_ = name
        member.number = number
        return member


@dataclass(kw_only=True)
class Type:
    checks: Sequence[Check] = ()


class Bool(Type):
    pass


@dataclass
class Int(Type):
    bits: int
    _: KW_ONLY
    signed: bool = True
    quoted: bool = False
    """JSON carries it as a decimal string."""
    limited: bool = False
    """It answers to ``min_int`` and ``max_int``, unless ``own_min`` or ``own_max`` stands in."""
    own_min: int | None = None
    own_max: int | None = None

    @cached_property
    def range(self) -> tuple[int, int]:
        span = 1 << (self.bits - self.signed)
        return -span if self.signed else 0, span - 1


@dataclass
class Float(Type):
    bits: int


class Datetime(Type):
    pass


class DatetimeOffset(Type):
    pass


class Time(Type):
    pass


@dataclass(kw_only=True)
class Sized(Type):
    capacity: int | None = None
    own_limit: int | None = None
    """Stands in for the shared limit, because the value's ``max`` rule reaches past that."""


class String(Sized):
    pass


class Bytes(Sized):
    pass


@dataclass
class List(Sized):
    item: Type


@dataclass
class Map(Sized):
    key: String | Int
    item: Type
    embedded: bool = False
    """Integer keys are taken as decimal strings."""


@dataclass
class Dynamic(Type):
    """The schema's ``any``."""

    embedded: bool = False


@dataclass
class Member(Type):
    enum: type[PacketEnum]
    fallback: PacketEnum | None = None

    def find(self, key: str | int) -> PacketEnum:
        """The member with this name or number."""
        member = _MEMBERS[self.enum].get(key, self.fallback)
        if member is None:
            raise fault("unknown_enum", f"a member of {self.enum.__name__}", key)
        return member


_MEMBERS: Final[Lazy[type[PacketEnum], dict[str | int, PacketEnum]]] = Lazy(
    lambda enum: {key: member for member in enum for key in (member.value, member.number)}
)


@dataclass
class Nested(Type):
    packet: type[DataPacket]


@dataclass
class OneOf(Type):
    """A union."""

    members: Sequence[type[DataPacket]]


@dataclass
class Field:
    id: int
    name: str
    """The schema's spelling, which is the one on the wire."""
    type: Type
    _: KW_ONLY
    attribute: str = ""
    """Given where it differs from the name."""
    aliases: Sequence[str] = ()
    optional: bool = False
    zero: Callable[[], object] | None = None
    """Makes what stands in for an absent value that is not optional. Without it, that is ``missing``."""

    def __post_init__(self) -> None:
        self.attribute = self.attribute or self.name


# packetsmith:if static
@dataclass
class Slot:
    """Where a value lies in a static layout, counted from its packet's base."""

    at: int
    _: KW_ONLY
    presence: int | None = None
    capacity: int = 0
    stride: int = 0
    entry: Sequence[Slot] = ()
    """A list's item, or a map's key and item. Entry ``i`` lies ``i * stride`` further on."""
    first_entry: Sequence[Slot] = ()
    """Replaces ``entry`` for entry 0, when that one is padded unlike the rest."""


@dataclass(kw_only=True)
class Root:
    """A packet that stands alone in a static layout."""

    body: str
    base: int
    size: int


# packetsmith:end
@dataclass(kw_only=True)
class Spec:
    fields: Sequence[Field]
    rules: Sequence[Check] = ()
    has_checks: bool = False
    """Whether any rule applies to the packet or to something inside it."""
    # packetsmith:if static
    roots: Mapping[str, Root] = dataclasses.field(default_factory=dict)
    bodies: Mapping[str, Sequence[Slot]] = dataclasses.field(default_factory=dict)
    # packetsmith:end

    @cached_property
    def fields_by_id(self) -> Mapping[int, Field]:
        return {each.id: each for each in self.fields}

    def blank(self) -> list[Any]:
        """The values that a reader starts from, in field order."""
        return [None if each.optional else ABSENT for each in self.fields]

    def complete(self, values: list[Any]) -> list[Any]:
        """Fills in zero values, and refuses a packet that lacks a required field."""
        for value in values:
            if value is ABSENT:
                return list(self._filled(values))
        return values

    def _filled(self, values: list[Any]) -> Iterator[object]:
        for each, value in zip(self.fields, values, strict=True):
            if value is not ABSENT:
                yield value
            elif each.zero:
                yield each.zero()
            else:
                raise in_field(missing(), each.name)


SPECS: Final[Lazy[type[DataPacket], Spec]] = Lazy(lambda packet: packet._describe())
"""Built on first use, so that packets can refer to each other and importing many stays quick."""
