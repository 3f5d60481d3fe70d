"""The most that a reader accepts."""

from dataclasses import dataclass
from typing import Final

from . import settings


@dataclass(frozen=True, slots=True)
class SecurityLimits:
    """The most that a reader accepts, checked or not. The defaults are the schema's."""

    max_int: int = settings.MAX_INT
    min_int: int = settings.MIN_INT
    max_list_size: int = settings.MAX_LIST_SIZE
    max_map_size: int = settings.MAX_MAP_SIZE
    max_string_length: int = settings.MAX_STRING_LENGTH
    """In code points."""
    max_bytes_length: int = settings.MAX_BYTES_LENGTH
    # packetsmith:if security_utils
    allow_nan: bool = True
    """For ``validate_float`` alone. Packets follow their own rules."""
    allow_infinity: bool = True
    """For ``validate_float`` alone."""
    # packetsmith:end
    max_depth: int = settings.MAX_DEPTH
    """Each packet, list and map is a level."""
    max_packet_bytes: int = settings.MAX_PACKET_BYTES


DEFAULT_LIMITS: Final = SecurityLimits()

STRICT_LIMITS: Final = SecurityLimits(
    max_int=settings.STRICT_MAX_INT,
    min_int=settings.STRICT_MIN_INT,
    max_list_size=settings.STRICT_MAX_LIST_SIZE,
    max_map_size=settings.STRICT_MAX_MAP_SIZE,
    max_string_length=settings.STRICT_MAX_STRING_LENGTH,
    max_bytes_length=settings.STRICT_MAX_BYTES_LENGTH,
    max_depth=settings.STRICT_MAX_DEPTH,
    max_packet_bytes=settings.STRICT_MAX_PACKET_BYTES,
)
"""The preset for untrusted peers."""
