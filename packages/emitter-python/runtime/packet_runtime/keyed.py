# packetsmith:file json msgpack
"""What reading JSON and reading MessagePack share: the quick path first, and the exact one behind it."""

from collections.abc import Callable
from typing import Any

import msgspec

from .bounds import Bounds, PerBounds
from .errors import format_is_off, stack_exhausted
from .lazy import Lazy
from .limits import SecurityLimits
from .mirror import Mirror, UnmirroredError
from .packet import Choice, DataPacket, P, accept
from .settings import TYPE_FIELD
from .spelling import is_struct_key
from .tree import DECLINED
from .tree_leaves import Dialect
from .tree_reader import TreeReader, identify

Decode = Callable[[Any], Any]

_EITHER = PerBounds(lambda bounds: TreeReader(bounds, "either"))


class KeyedFormat:
    """Reads one of the two formats."""

    def __init__(
        self,
        dialect: Dialect,
        base: type[DataPacket],
        decoder: Callable[[type], Any],
        decode_mirror: Callable[[Mirror], Decode],
        parse: Callable[[Any, SecurityLimits], object],
    ) -> None:
        self._dialect: Dialect = dialect
        self._base = base
        self._decode_mirror = decode_mirror
        self._parse = parse
        self._quick: PerBounds[Lazy[type[DataPacket], Decode | None]] = PerBounds(
            lambda bounds: Lazy(lambda cls: self._quick_decoder(cls, bounds))
        )
        self._exact = PerBounds(lambda bounds: TreeReader(bounds, dialect))
        self.quick = self._quick.default
        """Under the default limits."""
        self._peek: Decode | None = None
        if is_struct_key(TYPE_FIELD):
            self._peek = decoder(msgspec.defstruct("Tagged", [("path", str)], rename={"path": TYPE_FIELD})).decode

    def quick_under(self, cls: type[DataPacket], limits: SecurityLimits) -> Decode | None:
        return self._quick.get(limits, unchecked=False)[cls]

    def read_exactly(self, choice: Choice[P], data: object, unchecked: bool, limits: SecurityLimits) -> P:
        try:
            tree = self._parse(data, limits)
        except RecursionError:
            raise stack_exhausted() from None
        cls = choice.implied or identify(choice, tree)
        if not issubclass(cls, self._base):
            raise format_is_off(self._dialect)
        return _from_tree(self._exact, cls, tree, unchecked, limits)

    def dispatch(self, choice: Choice[P], data: Any, unchecked: bool, limits: SecurityLimits) -> P:
        """Reads whichever packet the data holds."""
        if self._peek and len(data) * 4 <= limits.max_packet_bytes:
            try:
                cls = choice.implied or choice.by_path(self._peek(data).path)
                if issubclass(cls, self._base) and (decode := self.quick_under(cls, limits)):
                    packet: P = decode(data)
                    return packet
            except DECLINED:
                pass
        return self.read_exactly(choice, data, unchecked, limits)

    def _quick_decoder(self, cls: type[DataPacket], bounds: Bounds) -> Decode | None:
        try:
            return self._decode_mirror(Mirror(cls, bounds, self._dialect))
        except (UnmirroredError, RecursionError):
            return None


def read_dict(choice: Choice[P], data: object, unchecked: bool, limits: SecurityLimits) -> P:
    """Reads what a JSON or MessagePack library has already parsed."""
    return _from_tree(_EITHER, identify(choice, data), data, unchecked, limits)


def _from_tree(
    readers: PerBounds[TreeReader], cls: type[P], tree: object, unchecked: bool, limits: SecurityLimits
) -> P:
    try:
        packet: P = readers.get(limits, unchecked).packets[cls](tree, limits.max_depth)
        return accept(packet, unchecked, limits)
    except RecursionError:
        raise stack_exhausted() from None
