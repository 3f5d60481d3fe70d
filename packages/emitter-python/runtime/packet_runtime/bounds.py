"""The ranges, limits and capacities that hold in every format, on checked and unchecked calls alike."""

import sys
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import Generic, TypeVar

from .errors import out_of_range, too_many
from .limits import DEFAULT_LIMITS, SecurityLimits
from .model import Bytes, Int, List, Sized, String

T = TypeVar("T")


def utf8_size(text: str) -> int:
    return len(text) if text.isascii() else len(text.encode(errors="surrogatepass"))


@dataclass(frozen=True, slots=True)
class Bounds:
    limits: SecurityLimits
    validating: bool
    """A checked read leaves a value past its own ``min`` or ``max`` to validation."""

    def int_range(self, kind: Int) -> tuple[int, int]:
        low, high = kind.range
        if not kind.limited:
            return low, high
        return (
            max(low, self._choose(kind.own_min, self.limits.min_int, low)),
            min(high, self._choose(kind.own_max, self.limits.max_int, high)),
        )

    def max_length(self, kind: Sized) -> int:
        """In code points, bytes or elements."""
        limits = self.limits
        if isinstance(kind, (String, Bytes)):
            shared = limits.max_string_length if isinstance(kind, String) else limits.max_bytes_length
        else:
            shared = limits.max_list_size if isinstance(kind, List) else limits.max_map_size
        limit = self._choose(kind.own_limit, shared, sys.maxsize)
        return limit if kind.capacity is None else min(limit, kind.capacity)

    def int_checker(self, kind: Int) -> Callable[[int], int]:
        low, high = self.int_range(kind)

        def check(value: int) -> int:
            if low <= value <= high:
                return value
            raise out_of_range(low, high, value)

        return check

    def string_checker(self, kind: String) -> Callable[[str], str]:
        limit, capacity = self.max_length(kind), kind.capacity

        def check(text: str) -> str:
            if capacity is not None and utf8_size(text) > capacity:
                raise too_many(capacity, "bytes", utf8_size(text))
            if len(text) > limit:
                raise too_many(limit, "characters", len(text))
            return text

        return check

    def _choose(self, own: int | None, shared: int, widest: int) -> int:
        if own is None:
            return shared
        return widest if self.validating else own


class PerBounds(Generic[T]):
    """Keeps what a format has compiled for each set of limits that is in use."""

    def __init__(self, build: Callable[[Bounds], T]) -> None:
        self.default = build(Bounds(DEFAULT_LIMITS, validating=True))
        self._other = lru_cache(maxsize=32)(lambda limits, validating: build(Bounds(limits, validating)))

    def get(self, limits: SecurityLimits, unchecked: bool) -> T:
        if limits is DEFAULT_LIMITS and not unchecked:
            return self.default
        return self._other(limits, not unchecked)
