# packetsmith:file json msgpack
"""Patterns for the values that travel as text. Each admits only text that is sure to be valid.

msgspec applies one to every occurrence of a key, while the conversion sees only the last.
"""

from collections.abc import Callable
from datetime import time

from . import model
from .time_text import USUAL_DATETIME, USUAL_INSTANT, USUAL_TIME, parse_usual_datetime

MOMENTS: dict[type[model.Type], tuple[str, Callable[[str], object]]] = {
    model.Datetime: (USUAL_INSTANT, parse_usual_datetime),
    model.DatetimeOffset: (USUAL_DATETIME, parse_usual_datetime),
    model.Time: (USUAL_TIME, time.fromisoformat),
}


def fitting_text(capacity: int) -> str:
    """Text that is ASCII, or so short that it fits whatever it holds."""
    return rf"[\x00-\x7f]{{0,{capacity}}}|(?s:.){{0,{capacity // 4}}}"


def decimals(low: int, high: int) -> str:
    """The integers of a range that includes 0."""
    return "|".join(["0", *_up_to(high), *(f"-{positive}" for positive in _up_to(-low))])


def _up_to(limit: int) -> list[str]:
    """From 1: those with fewer digits, those that first differ at each digit, and the limit."""
    digits = str(limit)
    patterns = [f"[1-9][0-9]{{0,{len(digits) - 2}}}"] if len(digits) > 1 else []
    for index, digit in enumerate(map(int, digits)):
        least = 0 if index else 1
        if digit > least:
            patterns.append(f"{digits[:index]}[{least}-{digit - 1}][0-9]{{{len(digits) - index - 1}}}")
    return [*patterns, digits] if limit else []
