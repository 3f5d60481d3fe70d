"""A table that fills itself."""

from collections.abc import Callable
from typing import TypeVar

K = TypeVar("K")
V = TypeVar("V")


class Lazy(dict[K, V]):
    """Builds a value on first use; after that a look-up costs what a dict's does.

    Threads that race each build an equivalent value, and all get the first.
    """

    def __init__(self, build: Callable[[K], V]) -> None:
        super().__init__()
        self._build = build

    def __missing__(self, key: K) -> V:
        return self.setdefault(key, self._build(key))
