# packetsmith:file json msgpack_values
"""What the JSON and MessagePack parsers share. Their trees are built-in values, and ``Pairs``."""

from collections.abc import Collection
from typing import Any, Final

import msgspec

DECLINED: Final = (msgspec.MsgspecError, ValueError, TypeError, OverflowError, RecursionError)
"""How msgspec turns input down. It may still be good input: the exact path decides."""


class Pairs(list[tuple[Any, Any]]):
    """A map as it was written, repeated keys and all."""


def entries_of(node: object) -> Collection[tuple[Any, Any]] | None:
    if type(node) is Pairs:
        return node
    return node.items() if isinstance(node, dict) else None
