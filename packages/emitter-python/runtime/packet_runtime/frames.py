# packetsmith:file frames
"""Frames: one packet of any format, with its length and checksum."""

from __future__ import annotations

import struct
from typing import TYPE_CHECKING, ClassVar, Final, Literal, NamedTuple

# packetsmith:if binary
from .binary_format import BinaryPacket, read_binary

# packetsmith:end
from .checksums import ALGORITHMS, Algorithm, Checksum, algorithm_of
from .errors import PacketError, fault, format_is_off

# packetsmith:if json
from .json_format import JSON, JsonPacket, encode_json

# packetsmith:end
from .limits import DEFAULT_LIMITS, SecurityLimits

# packetsmith:if msgpack
from .msgpack_format import MSGPACK, MsgPackPacket

# packetsmith:end
from .packet import Buffer, Choice, DataPacket, P, append, check_size

# packetsmith:if json
from .packet import write as write_packet

# packetsmith:end

if TYPE_CHECKING:
    from typing_extensions import Self

Format = Literal["packed", "aligned4", "aligned8", "tlv", "msgpack", "json"]
Verify = Literal["auto", "always", "never"]

PREFIX: Final = b"\xc1\x50\x01"
"""The magic and the frame version."""
HEADER_SIZE: Final = 12


_FIELDS = struct.Struct("<3sBBBI")
_FORMATS: dict[int, Format] = {1: "packed", 2: "aligned4", 3: "aligned8", 4: "tlv", 5: "msgpack", 6: "json"}
_FORMAT_CODES = {name: code for code, name in _FORMATS.items()}
_ALGORITHMS_BY_CODE = {algorithm.code: algorithm for algorithm in ALGORITHMS.values()}
_CRC16 = ALGORITHMS["crc16"]


class FramedPacket(DataPacket):
    """A packet that travels in frames."""

    FRAME_CHECKSUM: ClassVar[Checksum] = "crc32c"
    """The default of its frame writes."""
    VERIFY: ClassVar[Verify] = "auto"
    """The default of ``from_frame``."""

    def to_frame(self, format: Format, checksum: Checksum | None = None, *, unchecked: bool = False) -> bytes:
        """Validates the packet, unless ``unchecked``, and writes it as a frame."""
        algorithm = algorithm_of(checksum or self.FRAME_CHECKSUM)
        payload = _payload(self, format, unchecked)
        fields = _FIELDS.pack(PREFIX, _FORMAT_CODES[format], algorithm.code, 0, len(payload))
        return b"".join((fields, _CRC16.digest(fields), payload, algorithm.digest(payload)))

    def write_frame(
        self, buffer: bytearray, format: Format, checksum: Checksum | None = None, *, unchecked: bool = False
    ) -> int:
        """Appends the packet as a frame, all of it or nothing, and returns its size."""
        return append(buffer, self.to_frame(format, checksum, unchecked=unchecked))

    @classmethod
    def from_frame(
        cls,
        data: Buffer,
        verify: Verify | None = None,
        *,
        unchecked: bool = False,
        limits: SecurityLimits = DEFAULT_LIMITS,
    ) -> Self:
        """Reads exactly one frame and, unless ``unchecked``, verifies and validates its packet."""
        return read_frame(Choice.of(cls), data, verify or cls.VERIFY, unchecked, limits)


class Header(NamedTuple):
    format: Format
    algorithm: Algorithm
    size: int
    """Of the whole frame."""


def parse_header(data: bytes, limits: SecurityLimits) -> Header | None:
    """The header that these bytes are, or nothing while they are too few."""
    if not PREFIX.startswith(data[: len(PREFIX)]):
        raise fault("malformed", f"a frame to start with {PREFIX.hex()}", data[: len(PREFIX)].hex())
    if len(data) < HEADER_SIZE:
        return None
    _CRC16.verify(data[: _FIELDS.size], data[_FIELDS.size : HEADER_SIZE])
    _, format_code, checksum_code, reserved, length = _FIELDS.unpack_from(data)
    if reserved:
        raise fault("malformed", "a reserved zero", reserved)
    if checksum_code not in _ALGORITHMS_BY_CODE:
        raise fault("malformed", "a checksum code from 0 to 4", checksum_code)
    if format_code not in _FORMATS:
        raise fault("wrong_format", "a format from 1 to 6", format_code)
    check_size(length, limits)
    algorithm = _ALGORITHMS_BY_CODE[checksum_code]
    return Header(_FORMATS[format_code], algorithm, HEADER_SIZE + length + algorithm.size)


def verified_payload(data: Buffer, header: Header, verify: Verify) -> bytes:
    """The payload of the frame that starts ``data``."""
    end = header.size - header.algorithm.size
    payload = bytes(data[HEADER_SIZE:end])
    if verify == "always" and end == header.size:
        raise PacketError("checksum_missing", "expected a checksum, found none")
    if verify != "never":
        header.algorithm.verify(payload, bytes(data[end : header.size]))
    return payload


def verify_mode(verify: Verify, unchecked: bool) -> Verify:
    if verify not in ("auto", "always", "never"):
        raise fault("wrong_format", "the verify mode auto, always or never", verify)
    return "never" if unchecked else verify


def cut_frame(offset: int, found: int) -> PacketError:
    error = PacketError("truncated", f"expected a whole frame at offset {offset}, found {found} bytes")
    error.offset = offset
    return error


def read_frame(
    choice: Choice[P], source: Buffer, verify: Verify, unchecked: bool, limits: SecurityLimits, offset: int = 0
) -> P:
    data = source if type(source) is bytes else bytes(memoryview(source))
    header = parse_header(data, limits)
    if header is None or len(data) < header.size:
        raise cut_frame(offset, len(data))
    if len(data) > header.size:
        raise fault("malformed", f"a frame of {header.size} bytes", len(data))
    payload = verified_payload(data, header, verify_mode(verify, unchecked))
    return read_payload(choice, header.format, payload, unchecked, limits)


def read_payload(choice: Choice[P], format: Format, payload: bytes, unchecked: bool, limits: SecurityLimits) -> P:
    packet: P | None = None
    # packetsmith:if json
    if format == "json":
        packet = JSON.dispatch(choice, payload, unchecked, limits)
    # packetsmith:end
    # packetsmith:if msgpack
    if format == "msgpack":
        packet = MSGPACK.dispatch(choice, payload, unchecked, limits)
    # packetsmith:end
    # packetsmith:if binary
    if format not in ("json", "msgpack"):
        packet = read_binary(choice, payload, "none", unchecked, limits, format)
    # packetsmith:end
    if packet is None:
        raise format_is_off(format)
    if not isinstance(packet, FramedPacket):
        raise format_is_off("frames")
    return packet


def _payload(packet: DataPacket, format: Format, unchecked: bool) -> bytes:
    # packetsmith:if json
    if format == "json" and isinstance(packet, JsonPacket):
        return write_packet(packet, encode_json, unchecked, json=True)
    # packetsmith:end
    # packetsmith:if msgpack
    if format == "msgpack" and isinstance(packet, MsgPackPacket):
        return packet.to_msgpack(unchecked=unchecked)
    # packetsmith:end
    # packetsmith:if binary
    if format not in ("json", "msgpack") and isinstance(packet, BinaryPacket):
        return packet.to_binary(format, "none", unchecked=unchecked)
    # packetsmith:end
    raise format_is_off(format)
