"""The tests that generated checks call, where Python has no operator for them."""

import math
from collections.abc import Iterable, Sequence
from datetime import datetime

from . import settings
from .times import micros


def divide(left: float, right: float) -> float:
    """IEEE division, which Python's ``/`` is not when the divisor is zero."""
    return left / right if right else left * math.copysign(math.inf, right)


def has_duplicates(items: Sequence[object]) -> bool:
    """Floats compare as in IEEE, so NaN equals nothing. Datetimes compare by their instant."""
    keys = items
    if items and isinstance(items[0], float):
        keys = [item for item in items if isinstance(item, float) and not math.isnan(item)]
    elif items and isinstance(items[0], datetime):
        keys = [micros(item) for item in items if isinstance(item, datetime)]
    return len(set(keys)) < len(keys)


def is_deeper(value: object, than: int) -> bool:
    """Whether lists and maps nest more than this deep."""
    if not isinstance(value, (list, dict)):
        return False
    if than == 0:
        return True
    items: Iterable[object] = value.values() if isinstance(value, dict) else value
    return any(is_deeper(item, than - 1) for item in items)


def is_plain_value(value: object, room: int) -> bool:
    """Whether an ``any`` has only built-in types, is within the limits, and nests at most ``room`` deep."""
    items: Iterable[object]
    if type(value) is str:
        return len(value) <= settings.MAX_STRING_LENGTH
    if type(value) is int:
        return value.bit_length() < 64
    if type(value) is list and len(value) <= settings.MAX_LIST_SIZE:
        items = value
    elif type(value) is dict and len(value) <= settings.MAX_MAP_SIZE:
        if not all(type(key) is str and len(key) <= settings.MAX_STRING_LENGTH for key in value):
            return False
        items = value.values()
    elif type(value) is bytes:
        return len(value) <= settings.MAX_BYTES_LENGTH
    else:
        return value is None or type(value) in (float, bool)
    return room > 0 and all(is_plain_value(item, room - 1) for item in items)
