# packetsmith:file json msgpack
"""What is left to do in Python once msgspec has filled a mirror. A ``ValueError`` declines the input."""

from collections.abc import Callable, Sequence
from operator import attrgetter
from struct import Struct
from typing import Any

from . import model
from .numbers import float32
from .packet import DataPacket

Finish = Callable[[Any], Any]
"""Does what msgspec could not, and returns the finished value."""


def checked(first: Finish | None, checks: Sequence[model.Check]) -> Finish | None:
    tests = [check.fails for check in checks]

    def finish(value: object) -> object:
        if first:
            value = first(value)
        for fails in tests:
            if fails(value):
                raise ValueError
        return value

    return finish if tests else first


def all_become(cls: type[DataPacket], instances: list[Any]) -> list[Any]:
    for instance in instances:
        instance.__class__ = cls
    return instances


def post_init(cls: type[DataPacket], finishes: dict[str, Finish]) -> Callable[[Any], None]:
    spec = model.SPECS[cls]
    singles = [each.attribute for each in spec.fields if not each.optional and finishes.get(each.attribute) is float32]
    round_singles = _rounder(singles) if len(singles) > 1 else None
    steps = [(name, finish) for name, finish in finishes.items() if not (round_singles and name in singles)]
    check_rules = checked(None, spec.rules)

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
