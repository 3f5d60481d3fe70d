# packetsmith:file checksums
"""The five kinds of checksum. They detect accidents, and are no signature."""

import binascii
import zlib
from collections.abc import Callable
from typing import Final, Literal, NamedTuple

from .crc32c import crc32c
from .errors import PacketError, fault
from .packet import Buffer

Checksum = Literal["none", "parity", "crc16", "crc32", "crc32c"]


class Algorithm(NamedTuple):
    code: int
    size: int
    initial: int
    update: Callable[[bytes, int], int]

    def digest(self, data: bytes) -> bytes:
        return self.update(data, self.initial).to_bytes(self.size, "big")

    def verify(self, data: bytes, stored: bytes) -> None:
        expected, actual = int.from_bytes(stored, "big"), self.update(data, self.initial)
        if expected != actual:
            error = PacketError("checksum_mismatch", f"expected the checksum {expected:#x}, found {actual:#x}")
            error.expected, error.actual = expected, actual
            raise error


def _parity(data: bytes, value: int) -> int:
    folded, size = int.from_bytes(data, "little"), len(data)
    while size > 1:
        size = (size + 1) // 2
        folded = folded >> 8 * size ^ folded & (1 << 8 * size) - 1
    return folded ^ value


ALGORITHMS: Final[dict[Checksum, Algorithm]] = {
    "none": Algorithm(0, 0, 0, lambda _data, value: value),
    "parity": Algorithm(1, 1, 0, _parity),
    "crc16": Algorithm(2, 2, 0xFFFF, binascii.crc_hqx),
    "crc32": Algorithm(3, 4, 0, zlib.crc32),
    "crc32c": Algorithm(4, 4, 0, crc32c),
}


def algorithm_of(checksum: Checksum) -> Algorithm:
    if checksum not in ALGORITHMS:
        raise fault("wrong_format", f"one of the checksums {', '.join(ALGORITHMS)}", checksum)
    return ALGORITHMS[checksum]


def compute_checksum(checksum: Checksum, data: Buffer) -> int:
    """The checksum of the caller's own bytes."""
    algorithm = algorithm_of(checksum)
    return algorithm.update(bytes(data), algorithm.initial)
