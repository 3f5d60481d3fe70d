# packetsmith:file json msgpack
"""What is left to do in Python once msgspec has filled a mirror. A ``ValueError`` declines the input."""

import re
from collections.abc import Callable, Sequence
from typing import Any

from . import model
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


def post_init(
    cls: type[DataPacket], finishes: dict[str, Finish], patterns: Sequence[tuple[str, re.Pattern[str]]]
) -> Callable[[Any], None]:
    steps = tuple(finishes.items())
    check_rules = checked(None, model.SPECS[cls].rules)

    def finish_and_become(instance: Any) -> None:
        for name, pattern in patterns:
            if (value := getattr(instance, name)) is not None and not pattern.match(value):
                raise ValueError
        for name, finish in steps:
            if (value := getattr(instance, name)) is not None:
                setattr(instance, name, finish(value))
        if check_rules:
            check_rules(instance)
        instance.__class__ = cls

    return finish_and_become
