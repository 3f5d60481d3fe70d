# packetsmith:file msgpack_values
"""Parses MessagePack exactly: it keeps repeated keys and extensions, and bounds depth."""

import struct
from contextlib import suppress
from itertools import repeat

import msgspec

from .errors import PacketError, too_deep
from .msgpack_values import encode_msgpack
from .tree import DECLINED, Pairs

_check_structure = msgspec.msgpack.Decoder(msgspec.Raw).decode
_decode = msgspec.msgpack.Decoder().decode

# msgspec hashes keys of any type, and keys can be made to collide. In this much input that stays cheap.
_MAX_UNTYPED_SIZE = 16_384

_CONSTANTS = {0xC0: None, 0xC2: False, 0xC3: True}
_NUMBERS = {0xCA + index: struct.Struct(f">{code}") for index, code in enumerate("fdBHIQbhiq")}
_LENGTH_SIZES = {0xC4: 1, 0xC5: 2, 0xC6: 4, 0xC7: 1, 0xC8: 2, 0xC9: 4, 0xD9: 1, 0xDA: 2, 0xDB: 4}


def parse_msgpack(data: bytes, max_depth: int) -> object:
    if len(data) <= _MAX_UNTYPED_SIZE:
        with suppress(*DECLINED):
            # This reserves no memory, and proves that every claimed length is really there.
            _check_structure(data)
            tree = _decode(data)
            # If it is written back the same, no repeated key was lost and no timestamp was rounded.
            if encode_msgpack(tree) == data:
                return tree
    return _Parser(data, max_depth).parse()


class _Parser:
    def __init__(self, data: bytes, max_depth: int) -> None:
        self._data = data
        self._max_depth = max_depth
        self._at = 0

    def parse(self) -> object:
        tree = self._node(0)
        if self._at < len(self._data):
            raise self._malformed(f"the end, found {len(self._data) - self._at} more bytes")
        return tree

    def _node(self, depth: int) -> object:
        (tag,) = self._take(1)
        if tag < 0x80 or tag >= 0xE0:
            return tag if tag < 0x80 else tag - 0x100
        if tag < 0xA0:
            return self._container(tag < 0x90, tag & 0x0F, depth)
        if tag < 0xC0:
            return self._text(tag & 0x1F)
        if number := _NUMBERS.get(tag):
            return number.unpack(self._take(number.size))[0]
        if tag in _CONSTANTS:
            return _CONSTANTS[tag]
        if tag >= 0xDC:
            return self._container(tag >= 0xDE, self._length(4 if tag & 1 else 2), depth)
        if tag == 0xC1:
            raise self._malformed("a value, found the unused byte c1")
        size = self._length(_LENGTH_SIZES[tag]) if tag in _LENGTH_SIZES else 1 << (tag - 0xD4)
        if tag >= 0xD9:
            return self._text(size)
        if tag <= 0xC6:
            return self._take(size)
        return msgspec.msgpack.Ext(int.from_bytes(self._take(1), "big", signed=True), self._take(size))

    def _container(self, is_map: bool, count: int, depth: int) -> object:
        if count > len(self._data) - self._at:
            raise self._malformed(f"{count} elements, found {len(self._data) - self._at} bytes")
        if depth >= self._max_depth:
            raise too_deep(self._max_depth)
        nodes = list(map(self._node, repeat(depth + 1, count * 2 if is_map else count)))
        return Pairs(zip(nodes[::2], nodes[1::2], strict=True)) if is_map else nodes

    def _text(self, size: int) -> str:
        try:
            return self._take(size).decode()
        except UnicodeDecodeError:
            raise self._malformed("valid UTF-8") from None

    def _length(self, size: int) -> int:
        return int.from_bytes(self._take(size), "big")

    def _take(self, size: int) -> bytes:
        start = self._at
        if size > len(self._data) - start:
            raise self._malformed(f"{size} bytes, found {len(self._data) - start}")
        self._at += size
        return self._data[start : self._at]

    def _malformed(self, expected: str) -> PacketError:
        return PacketError("malformed", f"at byte {self._at}, expected {expected}")
