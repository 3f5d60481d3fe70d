# packetsmith:file json msgpack_values
"""Gives the leaves of a parsed tree the meaning that the schema has for them."""

import binascii
import math
import re
from collections.abc import Callable
from datetime import datetime
from typing import Any, Literal

from msgspec.msgpack import Ext

from . import model, numbers, time_text, times
from .bounds import Bounds
from .errors import fault, too_many, wrong_type

Dialect = Literal["json", "msgpack", "either"]
"""``either`` is for a dict that the caller has parsed from one of the two."""

Leaf = Callable[[Any], Any]

_MAX_SAFE_INT = 2**53 - 1
_MAX_DIGITS = 21
_NON_FINITE = {"NaN": math.nan, "Infinity": math.inf, "-Infinity": -math.inf}
_is_decimal = re.compile(r"0|-?[1-9][0-9]*").fullmatch
_is_base64 = re.compile(r"[A-Za-z0-9+/_-]*").fullmatch
_STANDARD_ALPHABET = bytes.maketrans(b"-_", b"+/")


def leaf_reader(kind: model.Type, bounds: Bounds, dialect: Dialect) -> Leaf:
    match kind:
        case model.Bool():
            return _typed(bool, "a bool", bool)
        case model.Int():
            return int_reader(kind, bounds, dialect, quoted=kind.quoted)
        case model.Float():
            return _float_reader(kind, dialect)
        case model.String():
            return _typed(str, "a string", bounds.string_checker(kind))
        case model.Bytes():
            return _bytes_reader(bounds.max_length(kind), dialect)
        case model.Member():
            return _typed(str, f"the name of a {kind.enum.__name__}", kind.find)
        case model.Datetime():
            return lambda node: time_text.parse_instant(node) if type(node) is str else _timestamp(node)
        case model.DatetimeOffset():
            return lambda node: time_text.parse_offset_datetime(node) if type(node) is str else _timestamp(node)
        case _:
            return time_text.parse_time


def int_reader(kind: model.Int, bounds: Bounds, dialect: Dialect, *, quoted: bool) -> Leaf:
    check = bounds.int_checker(kind)
    takes_text = quoted and dialect != "msgpack"
    takes_any_int = not (quoted and dialect == "json")

    def read(node: object) -> int:
        if type(node) is int and takes_any_int:
            return check(node)
        if type(node) is str and takes_text and _is_decimal(node):
            if len(node) > _MAX_DIGITS:
                raise fault("out_of_range", "an integer of at most 64 bits", node)
            return check(int(node))
        number = number_of(node, dialect, "an integer")
        if not number.is_integer():
            raise wrong_type("an integer", node)
        if abs(number) > _MAX_SAFE_INT:
            raise fault("out_of_range", "a number within 2^53, where doubles are exact", node)
        return check(int(number))

    return read


def number_of(node: object, dialect: Dialect, expected: str) -> float:
    if type(node) is int:
        return numbers.double(node)
    if type(node) is not float:
        raise wrong_type(expected, node)
    if dialect == "json" and math.isinf(node):
        raise fault("out_of_range", "a number that a double can hold", node)
    return node


def _typed(expected: type, name: str, then: Leaf) -> Leaf:
    def read(node: object) -> object:
        if type(node) is not expected:
            raise wrong_type(name, node)
        return then(node)

    return read


def _float_reader(kind: model.Float, dialect: Dialect) -> Leaf:
    def read(node: object) -> float:
        if type(node) is str and dialect != "msgpack" and node in _NON_FINITE:
            return _NON_FINITE[node]
        number = number_of(node, dialect, "a number")
        return numbers.float32(number) if kind.bits == 32 else number

    return read


def _bytes_reader(limit: int, dialect: Dialect) -> Leaf:
    def read(node: object) -> bytes:
        data = _decode_base64(node) if type(node) is str and dialect != "msgpack" else node
        if type(data) is not bytes:
            raise wrong_type("bytes", node)
        if len(data) > limit:
            raise too_many(limit, "bytes", len(data))
        return data

    return read


def _decode_base64(text: str) -> bytes:
    digits = text.removesuffix("=").removesuffix("=")
    if not _is_base64(digits) or len(digits) % 4 == 1 or (len(digits) < len(text) and len(text) % 4):
        raise wrong_type("base64", text)
    return binascii.a2b_base64(digits.encode().translate(_STANDARD_ALPHABET) + b"==")


def _timestamp(node: object) -> datetime:
    """MessagePack's timestamp extension, in its three sizes, or what msgspec has made of one."""
    if isinstance(node, datetime):
        return times.instant_at(times.micros(node))
    data = bytes(node.data) if isinstance(node, Ext) and node.code == -1 else b""
    if len(data) not in (4, 8, 12):
        raise wrong_type("a datetime", node)
    if len(data) == 12:
        nanos, seconds = int.from_bytes(data[:4], "big"), int.from_bytes(data[4:], "big", signed=True)
    else:
        nanos, seconds = divmod(int.from_bytes(data, "big"), 1 << 34)
    if nanos > 999_999_999:
        raise wrong_type("at most 999999999 nanoseconds", nanos)
    return times.instant_at(seconds * 1_000_000 + nanos // 1000)
