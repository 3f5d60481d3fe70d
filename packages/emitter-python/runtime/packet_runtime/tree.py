# packetsmith:file json msgpack_values
"""What JSON and MessagePack share about trees of values. Parsed ones hold built-in values, and ``Pairs``."""

from collections.abc import Collection
from typing import Any, Final

import msgspec

DECLINED: Final = (msgspec.MsgspecError, ValueError, TypeError, OverflowError, RecursionError)
"""How msgspec turns input down. It may still be good input: the exact path decides."""

MAX_QUICKSORTED: Final = 64
"""The most keys that msgspec is left to sort. It is faster than ``sorted``, but quadratic on some orders."""


class Pairs(list[tuple[Any, Any]]):
    """A map as it was written, repeated keys and all."""


def entries_of(node: object) -> Collection[tuple[Any, Any]] | None:
    if type(node) is Pairs:
        return node
    return node.items() if isinstance(node, dict) else None
