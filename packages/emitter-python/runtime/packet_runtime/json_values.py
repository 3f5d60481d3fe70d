# packetsmith:file json
"""Spells floats, maps and ``any`` for JSON. Floats print as in ECMAScript."""

import math
from bisect import bisect_right
from collections.abc import Mapping
from decimal import Decimal
from typing import Final

from msgspec import Raw, json

from .errors import wrong_type
from .numbers import FLOAT32_SPLITTER, float32, normalize
from .tree import MAX_QUICKSORTED

NULL: Final = Raw(b"null")

_encode_sorted = json.Encoder(order="deterministic").encode

_POWERS = [1e-2, 1e-1, 1e0, 1e1, 1e2, 1e3, 1e4, 1e5]
# By magnitude, the factors that leave 6 to 9 digits before the point. Times a float32, they are exact.
_SCALES = [[float(10**power) for power in range(first, first + 4)] for first in range(8, -1, -1)]
# Adding this and taking it away again rounds to a whole number, far sooner than round() does.
_ROUNDER = 1.5 * 2**52
_SMALLEST_NORMAL_FLOAT32 = 2.0**-126


def json_double(value: float) -> object:
    if 1e-4 < value < 1e15 or -1e15 < value < -1e-4:
        return int(value) if value.is_integer() else value
    if not math.isfinite(value):
        return "NaN" if math.isnan(value) else "Infinity" if value > 0 else "-Infinity"
    if not value:
        return 0 if math.copysign(1, value) > 0 else value
    if 1e-6 <= abs(value) < 1e21:
        return Raw(format(Decimal(repr(value).removesuffix(".0")), "f").encode())
    return Raw(repr(value).replace("e-0", "e-").encode())


def json_float32(value: float) -> object:
    """The first of 1 to 9 digits that reads back. If fewer than 6 do, a normal number's 6 just end in zeros."""
    if 1e-3 <= abs(value) < 1e6:
        split = value * FLOAT32_SPLITTER
        value = split - (split - value)
        for scale in _SCALES[bisect_right(_POWERS, abs(value))]:
            candidate = (value * scale + _ROUNDER - _ROUNDER) / scale
            split = candidate * FLOAT32_SPLITTER
            if split - (split - candidate) == value:
                return int(candidate) if candidate.is_integer() else candidate
    value = float32(value)
    for digits in range(1 if abs(value) < _SMALLEST_NORMAL_FLOAT32 else 6, 10):
        candidate = float(f"{value:.{digits}g}")
        if float32(candidate) == value:
            return json_double(candidate)
    return json_double(value)


def json_map(entries: Mapping[str, object]) -> object:
    return Raw(_encode_sorted(entries)) if len(entries) <= MAX_QUICKSORTED else dict(sorted(entries.items()))


def json_value(value: object) -> object:
    """An ``any``. Null is spelled out, so that it is not taken for an unset field."""
    if value is None:
        return NULL
    if type(value) is list:
        return list(map(json_value, value))
    if type(value) is dict:
        return {key: json_value(value[key]) for key in sorted(value)}
    if type(value) is bytes or (type(value) is float and not math.isfinite(value)):
        raise wrong_type("a value that JSON can hold", value)
    if type(value) is float:
        number = normalize(value)
        return json_double(number) if isinstance(number, float) else number
    return value
