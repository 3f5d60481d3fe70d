# packetsmith:file json msgpack
"""The quick reader of JSON and MessagePack, which leaves nearly all the work to msgspec.

A packet's mirror is a subclass whose annotations carry the limits and the simple rules, so that msgspec enforces
them as it decodes. What is left runs in ``__post_init__``, which then turns the instance into the packet itself.
A mirror accepts only input that the exact reader would accept with the same result, and declines the rest.
"""

import re
import sys
from dataclasses import replace
from functools import partial
from typing import Annotated, Any, Union

import msgspec

from . import model
from .bounds import Bounds
from .mirror_finish import Finish, all_become, checked, post_init
from .mirror_text import MOMENTS, decimals, fitting_text
from .numbers import FLOAT32_MAX, INT64_MAX, float32
from .packet import DataPacket
from .settings import TYPE_FIELD
from .spelling import is_struct_key
from .tree_leaves import Dialect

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
        self._built: dict[tuple[type[DataPacket], int, bool], type] = {}
        self.type = self._packet(cls, bounds.limits.max_depth)

    def _packet(self, cls: type[DataPacket], room: int, *, in_list: bool = False) -> type:
        if (cls, room, in_list) in self._built:
            return self._built[cls, room, in_list]
        spec = model.SPECS[cls]
        is_subclass = "_describe" not in vars(cls)
        if room <= 0 or is_subclass or not all(map(is_struct_key, [TYPE_FIELD, *(each.name for each in spec.fields)])):
            raise UnmirroredError
        fields: list[Any] = []
        finishes: dict[str, Finish] = {}
        patterns: list[tuple[str, re.Pattern[str]]] = []
        for field in spec.fields:
            # msgspec looks a pattern's method up by name each time, which costs more than most matches.
            patterns += [(field.attribute, check.regex) for check in field.type.checks if check.regex]
            others = [check for check in field.type.checks if not check.regex]
            annotation, finish = self._type(replace(field.type, checks=others), room - 1)
            optional = (field.attribute, Union[annotation, None], None)  # noqa: UP007 - built at run time
            fields.append(optional if field.optional else (field.attribute, annotation))
            if finish:
                finishes[field.attribute] = finish
        # When nothing else is left to do, a list converts all its elements at once.
        needs_call = finishes or patterns or spec.rules or not in_list
        self._built[cls, room, in_list] = msgspec.defstruct(
            cls.__name__,
            fields,
            bases=(cls,),
            namespace={"__post_init__": post_init(cls, finishes, patterns)} if needs_call else {},
            kw_only=True,
            forbid_unknown_fields=True,
            tag=cls.TYPE,
            tag_field=TYPE_FIELD,
        )
        return self._built[cls, room, in_list]

    def _type(self, kind: model.Type, room: int, *, is_key: bool = False) -> tuple[Any, Finish | None]:
        if type(kind) in MOMENTS:
            pattern, parse = MOMENTS[type(kind)]
            return _matching(pattern), checked(parse, kind.checks)
        if isinstance(kind, model.Int) and self._dialect == "json" and (kind.quoted or is_key):
            low, high = self._bounds.int_range(kind)
            if not low <= 0 <= high:
                raise UnmirroredError
            return _matching(decimals(low, high)), checked(int, kind.checks)
        annotation, finish = self._native(kind, room)
        left = [check for check in kind.checks if check.low is None and check.high is None and check.regex is None]
        return annotation, checked(finish, left)

    def _native(self, kind: model.Type, room: int) -> tuple[Any, Finish | None]:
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
            case model.List(model.Nested(cls)) if room > 0:
                mirror = self._packet(cls, room - 1, in_list=True)
                become = None if hasattr(mirror, "__post_init__") else partial(all_become, cls)
                return self._sized(list.__class_getitem__(mirror), kind), become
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

    def _map(self, kind: model.Map, room: int) -> tuple[Any, Finish | None]:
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
        patterns = [check.regex.pattern for check in kind.checks if check.regex]
        if isinstance(kind, model.String) and kind.capacity is not None and 4 * high > kind.capacity:
            patterns.append(_whole(fitting_text(kind.capacity)))
        pattern = r"\A" + "".join(f"(?={each})" for each in patterns) if len(patterns) > 1 else "".join(patterns)
        return Annotated[annotation, msgspec.Meta(min_length=low, max_length=high, pattern=pattern or None)]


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
