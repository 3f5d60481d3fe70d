"""What the benchmark times."""

from collections.abc import Callable
from typing import Any, NamedTuple


class Codec(NamedTuple):
    format: str
    library: str
    value: Any
    encode: Callable[[Any], Any]
    decode: Callable[[Any], Any]
