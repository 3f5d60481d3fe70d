"""What every packet has, and the steps that every read and write share."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, ClassVar, Final, Generic, TypeVar

from .errors import PacketError, fault, stack_exhausted, too_many
from .lazy import Lazy
from .limits import DEFAULT_LIMITS, SecurityLimits
from .model import SPECS, Spec
from .review import Review
from .settings import MAX_DEPTH, MAX_PACKET_BYTES
from .storage import Storage

Buffer = bytes | bytearray | memoryview

UNSET: Final[Any] = None
"""The default of a required field, so that a packet can be built empty and filled in. It is ``None``."""

UNWRITABLE: Final = (ValueError, OverflowError, OSError, RecursionError, AttributeError)
"""How a quick write fails. The review finds the same fault, and its path."""


class DataPacket(Storage):
    """The base of every packet."""

    TYPE: ClassVar[str]
    """The packet's path, which names it in JSON and MessagePack."""
    ID: ClassVar[int]
    """What names it in the binary layouts."""

    def validate(self) -> list[PacketError]:
        """Every missing field, value of the wrong type and broken rule, in order."""
        review = Review()
        review.run(self)
        return review.faults

    @staticmethod
    def _describe() -> Spec:
        raise NotImplementedError

    def _is_plain(self, room: int) -> bool:
        """The quick check: true only if the packet is valid, has exact types, and nests at most ``room`` deep."""
        raise NotImplementedError


P = TypeVar("P", bound=DataPacket)
P_co = TypeVar("P_co", bound=DataPacket, covariant=True)


class Choice(Generic[P_co]):
    """The packets that may come at some place in the input."""

    def __init__(self, packets: Iterable[type[P_co]], *, implied: type[P_co] | None = None) -> None:
        self.packets = tuple(packets)
        self.implied = implied
        """The packet that is expected even if the input names none."""
        self.by_key: Mapping[object, type[P_co]] = {key: cls for cls in self.packets for key in (cls.TYPE, cls.ID)}

    @staticmethod
    def of(packet: type[P]) -> "Choice[P]":
        """What a packet's own readers expect."""
        return _ALONE[packet]

    def by_path(self, path: object) -> type[P_co]:
        if isinstance(path, str) and path in self.by_key:
            return self.by_key[path]
        raise self._unknown(path)

    def by_id(self, packet_id: int) -> type[P_co]:
        if packet_id in self.by_key:
            return self.by_key[packet_id]
        raise self._unknown(packet_id)

    def _unknown(self, found: object) -> PacketError:
        names = [f"{cls.TYPE} (id {cls.ID})" for cls in self.packets[:4]]
        return fault("wrong_packet", " or ".join(names) if len(names) < 4 else "a known packet", found)


_ALONE: Final[Lazy[type[DataPacket], Choice[Any]]] = Lazy(lambda cls: Choice([cls], implied=cls))


def write(packet: P, encode: Callable[[P], bytes], unchecked: bool, json: bool = False) -> bytes:
    """Checks a packet and encodes it."""
    try:
        if packet._is_plain(MAX_DEPTH) and len(data := encode(packet)) <= MAX_PACKET_BYTES:
            return data
    except UNWRITABLE:
        pass
    return write_reviewed(packet, encode, unchecked, json)


def write_reviewed(packet: P, encode: Callable[[P], bytes], unchecked: bool, json: bool = False) -> bytes:
    """Writes a packet that the quick way has turned down, or says what is wrong with it."""
    review = Review(unchecked=unchecked, json=json)
    copy = review.run(packet)
    if faults := review.faults or review.obstacles:
        raise faults[0]
    try:
        data = encode(copy)
    except RecursionError:
        raise stack_exhausted() from None
    check_size(len(data), DEFAULT_LIMITS)
    return data


def accept(packet: P, unchecked: bool, limits: SecurityLimits) -> P:
    """Validates a packet that has been decoded."""
    if not unchecked and SPECS[type(packet)].has_checks and not packet._is_plain(limits.max_depth):
        review = Review(limits)
        review.run(packet)
        if review.faults:
            raise review.faults[0]
    return packet


def check_size(size: int, limits: SecurityLimits) -> None:
    if size > limits.max_packet_bytes:
        raise too_many(limits.max_packet_bytes, "bytes", size)


def append(buffer: bytearray, data: bytes) -> int:
    buffer.extend(data)
    return len(data)
