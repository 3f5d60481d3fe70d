# packetsmith:file checksums
"""CRC-32C, which the standard library lacks. A package does it in hardware, if one is installed."""

from collections.abc import Callable
from contextlib import suppress
from importlib import import_module
from typing import Final

_POLYNOMIAL = 0x82F63B78
_ALL_ONES = 0xFFFFFFFF

# x^209 + x^144 + x^54 + x^39 + x^14 + 1 is a multiple of the polynomial, and so is its square.
_DEGREE = 209
_WORDS_PER_FOLD = 4 * _DEGREE


def _table_entry(crc: int) -> int:
    for _ in range(8):
        crc = crc >> 1 ^ (_POLYNOMIAL if crc & 1 else 0)
    return crc


_TABLE = [_table_entry(byte) for byte in range(256)]


def portable_crc32c(data: bytes, value: int = 0) -> int:
    crc = value ^ _ALL_ONES
    if len(data) > 2 * _WORDS_PER_FOLD:
        data = (int.from_bytes(data[:4], "little") ^ crc).to_bytes(4, "little") + data[4:]
        crc = 0
        while len(data) > 2 * _WORDS_PER_FOLD:
            data = _fold(data)
    table = _TABLE
    for byte in data:
        crc = table[crc & 0xFF ^ byte] ^ crc >> 8
    return crc ^ _ALL_ONES


def _fold(data: bytes) -> bytes:
    """A far shorter message with the same remainder, made by XOR of long integers, which runs in C."""
    size = 1 << (len(data) // _WORDS_PER_FOLD).bit_length()
    data = bytes(-len(data) % size) + data
    words = [int.from_bytes(data[at : at + size], "little") for at in range(0, len(data), size)]
    for index in range(len(words) - _DEGREE):
        word = words[index]
        words[index + _DEGREE - 144] ^= word
        words[index + _DEGREE - 54] ^= word
        words[index + _DEGREE - 39] ^= word
        words[index + _DEGREE - 14] ^= word
        words[index + _DEGREE] ^= word
    return b"".join(word.to_bytes(size, "little") for word in words[-_DEGREE:])


def _fastest() -> Callable[[bytes, int], int]:
    with suppress(ImportError, AttributeError):
        google = import_module("google_crc32c")
        if google.implementation == "c":
            return lambda data, value: google.extend(value, data)
    with suppress(ImportError, AttributeError):
        accelerated: Callable[[bytes, int], int] = import_module("crc32c").crc32c
        return accelerated
    return portable_crc32c


crc32c: Final = _fastest()
