# packetsmith:file binary
"""A packet's calls for the four binary layouts."""

from __future__ import annotations

import struct
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, ClassVar, Final, Literal, NoReturn

from .bounds import PerBounds
from .checksums import Checksum, algorithm_of
from .errors import PacketError, fault, format_is_off, stack_exhausted
from .lazy import Lazy
from .limits import DEFAULT_LIMITS, SecurityLimits

# packetsmith:if static
from .model import SPECS

# packetsmith:end
from .packet import Buffer, Choice, DataPacket, P, accept, append, check_size, write

# packetsmith:if static
from .static_reader import StaticReader
from .static_writer import BODY_WRITERS

# packetsmith:end
# packetsmith:if tlv
from .tlv_reader import TlvReader

# packetsmith:end

if TYPE_CHECKING:
    from typing_extensions import Self

Layout = Literal["packed", "aligned4", "aligned8", "tlv"]

LAYOUT_CODES: Final[dict[Layout, int]] = {"packed": 1, "aligned4": 2, "aligned8": 3, "tlv": 4}

_Encode = Callable[["BinaryPacket"], bytes]
_Decode = Callable[[type[DataPacket], Layout, bytes, bool, SecurityLimits], Any]

_VERSION = 3
_HEADER = struct.Struct("<BBi")
_LAYOUTS_BY_CODE = {code: layout for layout, code in LAYOUT_CODES.items()}


class BinaryPacket(DataPacket):
    """A packet that travels in at least one binary layout."""

    LAYOUTS: ClassVar[tuple[Layout, ...]]
    """Those that it has on. The first is the default."""
    BINARY_CHECKSUM: ClassVar[Checksum] = "none"
    """The default of its binary calls."""

    def to_binary(
        self, layout: Layout | None = None, checksum: Checksum | None = None, *, unchecked: bool = False
    ) -> bytes:
        """Validates the packet, unless ``unchecked``, and writes it in a binary layout."""
        layout = layout or self.LAYOUTS[0]
        if layout not in self.LAYOUTS:
            raise format_is_off(layout)
        data = write(self, _ENCODERS[layout], unchecked)
        checksum = checksum or self.BINARY_CHECKSUM
        return data if checksum == "none" else data + algorithm_of(checksum).digest(data)

    def write_binary(
        self,
        buffer: bytearray,
        layout: Layout | None = None,
        checksum: Checksum | None = None,
        *,
        unchecked: bool = False,
    ) -> int:
        """Appends the packet in a binary layout, all of it or nothing, and returns its size."""
        return append(buffer, self.to_binary(layout, checksum, unchecked=unchecked))

    @classmethod
    def from_binary(
        cls,
        data: Buffer,
        checksum: Checksum | None = None,
        *,
        unchecked: bool = False,
        limits: SecurityLimits = DEFAULT_LIMITS,
    ) -> Self:
        """Reads the layout that the header names and, unless ``unchecked``, verifies and validates the packet."""
        return read_binary(Choice.of(cls), data, checksum or cls.BINARY_CHECKSUM, unchecked, limits)

    # packetsmith:if tlv
    def _write_tlv(self) -> bytes:
        raise NotImplementedError

    # packetsmith:end


def read_binary(
    choice: Choice[P],
    source: Buffer,
    checksum: Checksum,
    unchecked: bool,
    limits: SecurityLimits,
    expected: Layout | None = None,
) -> P:
    data = source if type(source) is bytes else bytes(memoryview(source))
    algorithm = algorithm_of(checksum)
    size = len(data) - algorithm.size
    if size < _HEADER.size:
        raise PacketError("malformed", f"expected a binary packet, found only {len(data)} bytes")
    check_size(size, limits)
    if algorithm.size:
        data, stored = data[:size], data[size:]
        if not unchecked:
            algorithm.verify(data, stored)

    cls, layout = _KNOWN_HEADERS[choice].get(data[: _HEADER.size]) or _refuse_header(choice, data, expected)
    if expected and layout != expected:
        _refuse_header(choice, data, expected)
    try:
        packet: P = _DECODERS[layout](cls, layout, data, unchecked, limits)
        return accept(packet, unchecked, limits)
    except RecursionError:
        raise stack_exhausted() from None


def _refuse_header(choice: Choice[DataPacket], data: bytes, expected: Layout | None) -> NoReturn:
    version, code, packet_id = _HEADER.unpack_from(data)
    if version != _VERSION:
        raise fault("malformed", f"version {_VERSION}", version)
    layout = _LAYOUTS_BY_CODE.get(code)
    if layout is None or expected not in (None, layout):
        raise fault("wrong_format", expected or "a layout from 1 to 4", layout or code)
    if any(layout in _layouts(cls) for cls in choice.packets):
        choice.by_id(packet_id)  # An unknown packet is reported first.
    raise format_is_off(layout)


def _layouts(cls: type[DataPacket]) -> tuple[Layout, ...]:
    return getattr(cls, "LAYOUTS", ())


def _headers(choice: Choice[DataPacket]) -> dict[bytes, tuple[type[DataPacket], Layout]]:
    return {
        _HEADER.pack(_VERSION, LAYOUT_CODES[layout], cls.ID): (cls, layout)
        for cls in choice.packets
        for layout in _layouts(cls)
    }


_KNOWN_HEADERS: Final = Lazy(_headers)
_ENCODERS: dict[Layout, _Encode] = {}
_DECODERS: dict[Layout, _Decode] = {}

# packetsmith:if tlv
_TLV_HEADER = struct.Struct("<BBiI")
_TLV_READERS = PerBounds(TlvReader)


def _encode_tlv(packet: BinaryPacket) -> bytes:
    body = packet._write_tlv()
    return _TLV_HEADER.pack(_VERSION, LAYOUT_CODES["tlv"], packet.ID, len(body)) + body


def _decode_tlv(cls: type[DataPacket], _: Layout, data: bytes, unchecked: bool, limits: SecurityLimits) -> Any:
    found = len(data) - _TLV_HEADER.size
    if found < 0:
        raise PacketError("malformed", f"expected a tlv header, found only {len(data)} bytes")
    if (length := _TLV_HEADER.unpack_from(data)[-1]) != found:
        raise fault("malformed", f"a body of {length} bytes", found)
    return _TLV_READERS.get(limits, unchecked).packets[cls](data, _TLV_HEADER.size, len(data), limits.max_depth)


_ENCODERS["tlv"], _DECODERS["tlv"] = _encode_tlv, _decode_tlv
# packetsmith:end
# packetsmith:if static

_STATIC_READERS = PerBounds(StaticReader)


def _static_encoder(layout: Layout) -> _Encode:
    def encode(packet: BinaryPacket) -> bytes:
        root = SPECS[type(packet)].roots[layout]
        buffer = bytearray(root.size)
        BODY_WRITERS[type(packet), root.body](buffer, root.base, packet)
        _HEADER.pack_into(buffer, 0, _VERSION, LAYOUT_CODES[layout], packet.ID)
        return bytes(buffer)

    return encode


def _decode_static(cls: type[DataPacket], layout: Layout, data: bytes, unchecked: bool, limits: SecurityLimits) -> Any:
    root = SPECS[cls].roots[layout]
    if len(data) != root.size:
        raise fault("malformed", f"{root.size} bytes", len(data))
    return _STATIC_READERS.get(limits, unchecked).bodies[cls, root.body](data, root.base, limits.max_depth)


for _layout in LAYOUT_CODES.keys() - {"tlv"}:
    _ENCODERS[_layout], _DECODERS[_layout] = _static_encoder(_layout), _decode_static
# packetsmith:end
