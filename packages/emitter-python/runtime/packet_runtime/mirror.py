# packetsmith:file json msgpack
"""The quick reader of JSON and MessagePack, which leaves nearly all the work to msgspec.

A packet's mirror is a subclass whose annotations carry the limits and the simple rules, so that msgspec enforces
them as it decodes. What is left runs in ``__post_init__``, which then turns the instance into the packet itself.
A mirror accepts only input that the exact reader would accept with the same result, and declines the rest.
"""

import sys
from collections.abc import Callable, Sequence
from operator import attrgetter
from struct import Struct
from typing import Annotated, Any, Union

import msgspec

from . import model
from .bounds import Bounds
from .mirror_text import MOMENTS, decimals, fitting_text
from .numbers import FLOAT32_MAX, INT64_MAX, float32
from .packet import DataPacket
from .settings import TYPE_FIELD
from .spelling import is_struct_key
from .tree_leaves import Dialect

_Finish = Callable[[Any], Any]
"""Does what msgspec could not, and returns the finished value."""

_UINT64_MAX = 2**64 - 1


class UnmirroredError(Exception):
    """msgspec cannot be made exact for this packet, as when it has ``any`` or is recursive."""


class Mirror:
    """A packet's mirror, and what a caller must rule out before trusting it."""

    def __init__(self, cls: type[DataPacket], bounds: Bounds, dialect: Dialect) -> None:
        self.has_floats = False
        self.smallest_map = sys.maxsize
        self._bounds = bounds
        self._dialect: Dialect = dialect
        self._built: dict[tuple[type[DataPacket], int], type] = {}
        self.type = self._packet(cls, bounds.limits.max_depth)

    def _packet(self, cls: type[DataPacket], room: int) -> type:
        if (cls, room) in self._built:
            return self._built[cls, room]
        spec = model.SPECS[cls]
        is_subclass = "_describe" not in vars(cls)
        if room <= 0 or is_subclass or not all(map(is_struct_key, [TYPE_FIELD, *(each.name for each in spec.fields)])):
            raise UnmirroredError
        fields: list[Any] = []
        finishes: dict[str, _Finish] = {}
        for field in spec.fields:
            annotation, finish = self._type(field.type, room - 1)
            optional = (field.attribute, Union[annotation, None], None)  # noqa: UP007 - built at run time
            fields.append(optional if field.optional else (field.attribute, annotation))
            if finish:
                finishes[field.attribute] = finish
        self._built[cls, room] = msgspec.defstruct(
            cls.__name__,
            fields,
            bases=(cls,),
            namespace={"__post_init__": _post_init(cls, finishes)},
            kw_only=True,
            forbid_unknown_fields=True,
            tag=cls.TYPE,
            tag_field=TYPE_FIELD,
        )
        return self._built[cls, room]

    def _type(self, kind: model.Type, room: int, *, is_key: bool = False) -> tuple[Any, _Finish | None]:
        if type(kind) in MOMENTS:
            pattern, parse = MOMENTS[type(kind)]
            return _matching(pattern), _checked(parse, kind.checks)
        if isinstance(kind, model.Int) and self._dialect == "json" and (kind.quoted or is_key):
            low, high = self._bounds.int_range(kind)
            if not low <= 0 <= high:
                raise UnmirroredError
            return _matching(decimals(low, high)), _checked(int, kind.checks)
        annotation, finish = self._native(kind, room)
        return annotation, _checked(finish, [each for each in kind.checks if each.low is None and each.high is None])

    def _native(self, kind: model.Type, room: int) -> tuple[Any, _Finish | None]:
        match kind:
            case model.Bool():
                return bool, None
            case model.Int():
                low, high = _narrow(kind, *self._bounds.int_range(kind))
                if low > INT64_MAX:
                    raise UnmirroredError
                return Annotated[
                    int, msgspec.Meta(ge=low, le=None if high == _UINT64_MAX else min(high, INT64_MAX))
                ], None
            case model.Float(bits):
                self.has_floats = True
                widest = FLOAT32_MAX if bits == 32 else sys.float_info.max
                low, high = _narrow(kind, -widest, widest)
                return Annotated[float, msgspec.Meta(ge=low, le=high)], float32 if bits == 32 else None
            case model.String() | model.Bytes():
                return self._sized(str if isinstance(kind, model.String) else bytes, kind), None
            case model.Member(enum):
                return enum, None
            case model.List() if room > 0:
                item, finish = self._type(kind.item, room - 1)
                return self._sized(list.__class_getitem__(item), kind), finish and (lambda items: [*map(finish, items)])
            case model.Map() if room > 0:
                return self._map(kind, room - 1)
            case model.Nested(cls):
                return self._packet(cls, room), None
            # msgspec insists on the type field only when it has a choice to make.
            case model.OneOf(members) if len(members) > 1:
                return Union[tuple(self._packet(member, room) for member in members)], None  # noqa: UP007
        raise UnmirroredError

    def _map(self, kind: model.Map, room: int) -> tuple[Any, _Finish | None]:
        self.smallest_map = min(self.smallest_map, self._bounds.max_length(kind))
        (key, finish_key), (item, finish_item) = self._type(kind.key, room, is_key=True), self._type(kind.item, room)

        def finish(entries: dict[object, object]) -> object:
            return {
                finish_key(key) if finish_key else key: finish_item(item) if finish_item else item
                for key, item in entries.items()
            }

        return self._sized(dict.__class_getitem__((key, item)), kind), finish if finish_key or finish_item else None

    def _sized(self, annotation: Any, kind: model.Sized) -> Any:
        low, high = _narrow(kind, 0, self._bounds.max_length(kind))
        pattern = None
        if isinstance(kind, model.String) and kind.capacity is not None and 4 * high > kind.capacity:
            pattern = _whole(fitting_text(kind.capacity))
        return Annotated[annotation, msgspec.Meta(min_length=low, max_length=high, pattern=pattern)]


def _whole(pattern: str) -> str:
    return rf"\A(?:{pattern})\Z"


def _matching(pattern: str) -> Any:
    return Annotated[str, msgspec.Meta(pattern=_whole(pattern))]


def _narrow(kind: model.Type, low: Any, high: Any) -> tuple[Any, Any]:
    """A range, cut down to what the type's rules allow."""
    return (
        max([low, *(check.low for check in kind.checks if check.low is not None)]),
        min([high, *(check.high for check in kind.checks if check.high is not None)]),
    )


def _checked(first: _Finish | None, checks: Sequence[model.Check]) -> _Finish | None:
    tests = [check.fails for check in checks]

    def finish(value: object) -> object:
        if first:
            value = first(value)
        for fails in tests:
            if fails(value):
                raise ValueError
        return value

    return finish if tests else first


def _post_init(cls: type[DataPacket], finishes: dict[str, _Finish]) -> Callable[[Any], None]:
    spec = model.SPECS[cls]
    singles = [each.attribute for each in spec.fields if not each.optional and finishes.get(each.attribute) is float32]
    round_singles = _rounder(singles) if len(singles) > 1 else None
    steps = [(name, finish) for name, finish in finishes.items() if not (round_singles and name in singles)]
    check_rules = _checked(None, spec.rules)

    def become(instance: Any) -> None:
        instance.__class__ = cls

    def finish_and_become(instance: Any) -> None:
        if round_singles:
            round_singles(instance)
        for name, finish in steps:
            value = getattr(instance, name)
            if value is not None and (finished := finish(value)) is not value:
                setattr(instance, name, finished)
        if check_rules:
            check_rules(instance)
        instance.__class__ = cls

    return finish_and_become if finishes or check_rules else become


def _rounder(names: Sequence[str]) -> Callable[[object], None]:
    """Rounds several float32 fields in one step."""
    get, codec = attrgetter(*names), Struct(f"<{len(names)}f")

    def round_all(instance: object) -> None:
        values = get(instance)
        rounded = codec.unpack(codec.pack(*values))
        if rounded != values:
            for name, value in zip(names, rounded, strict=True):
                setattr(instance, name, value)

    return round_all
