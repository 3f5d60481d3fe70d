"""Number handling that every format shares."""

import math
import struct
from typing import Final

from .errors import fault

INT64_MIN: Final = -(2**63)
INT64_MAX: Final = 2**63 - 1
FLOAT32_MAX: Final = 3.4028234663852886e38

FLOAT32_SPLITTER: Final = 2.0**29 + 1
"""With ``split = value * FLOAT32_SPLITTER``, ``split - (split - value)`` is the value rounded to 24 bits (Veltkamp)."""

_FLOAT32 = struct.Struct("<f")
_pack, _unpack = _FLOAT32.pack, _FLOAT32.unpack


def float32(value: float) -> float:
    """The nearest float32."""
    if 1e-37 < value < 1e38 or -1e38 < value < -1e-37:
        split = value * FLOAT32_SPLITTER
        return split - (split - value)
    try:
        rounded: float = _unpack(_pack(value))[0]
    except OverflowError:
        raise fault("out_of_range", "a float32", value) from None
    return rounded


def double(value: float) -> float:
    """The nearest double, with one spelling for NaN."""
    try:
        return math.nan if math.isnan(value) else float(value)
    except OverflowError:
        raise fault("out_of_range", "a number that a double can hold", value) from None


def normalize(number: float) -> int | float:
    """A number inside ``any`` is an integer if it is whole and fits int64, and otherwise a double."""
    if isinstance(number, int) and INT64_MIN <= number <= INT64_MAX:
        return int(number)
    nearest = double(number)
    return int(nearest) if nearest.is_integer() and INT64_MIN <= nearest <= INT64_MAX else nearest
