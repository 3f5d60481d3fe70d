# packetsmith:file json
"""Parses JSON exactly: it keeps repeated keys and negative zero, and bounds depth and digits."""

import json
import re
from array import array
from itertools import accumulate
from typing import NoReturn

from .errors import PacketError, too_deep
from .limits import SecurityLimits
from .packet import Buffer, check_size
from .tree import Pairs

# More digits than any double has. Converting a megabyte of them would take quadratic time.
_MAX_DIGITS = 400

_STEPS = bytes.maketrans(b"[{]}", b"\x01\x01\xff\xff")
_NOT_BRACKETS = bytes(byte for byte in range(256) if byte not in b"[{]}")
_LONE_SURROGATE = re.compile(
    rb"\\u[dD][89abAB]..(?!\\u[dD][c-fC-F])|\\u[dD][c-fC-F](?<!\\u[dD][89abAB]..\\u[dD][c-fC-F])"
)


class MalformedJsonError(PacketError, json.JSONDecodeError):
    """A ``malformed`` error that handlers of the standard library's error also catch."""


def parse_json(source: str | Buffer, limits: SecurityLimits) -> object:
    data = source.encode(errors="surrogatepass") if isinstance(source, str) else bytes(memoryview(source))
    check_size(len(data), limits)
    # With escaped backslashes gone, each one that is left starts an escape.
    unambiguous = data.replace(b"\\\\", b"__")
    if _is_deeper(unambiguous, limits.max_depth):
        raise too_deep(limits.max_depth)
    try:
        tree = _DECODER.decode(data.decode("utf-8-sig"))
    except UnicodeDecodeError as error:
        raise _malformed("Expecting valid UTF-8", data, error.start) from None
    except json.JSONDecodeError as error:
        raise _like(error) from None
    except _ConstantError as error:
        raise _malformed("Expecting value", data, data.find(str(error).encode())) from None
    if surrogate := _LONE_SURROGATE.search(unambiguous):
        raise _malformed("Expecting a whole surrogate pair", data, surrogate.start())
    return tree


def _is_deeper(data: bytes, limit: int) -> bool:
    """Measured beforehand, because the standard parser recurses without a limit of its own."""
    if data.count(b"[") + data.count(b"{") <= limit:
        return False
    outside_strings = b"".join(data.replace(b'\\"', b"").split(b'"')[::2])
    return max(accumulate(array("b", outside_strings.translate(_STEPS, _NOT_BRACKETS)), initial=0)) > limit


def _malformed(message: str, data: bytes, offset: int) -> MalformedJsonError:
    position = len(data[:offset].decode(errors="replace"))
    return _like(json.JSONDecodeError(message, data.decode(errors="replace"), position))


def _like(cause: json.JSONDecodeError) -> MalformedJsonError:
    error = MalformedJsonError("malformed", str(cause))
    vars(error).update(vars(cause))
    return error


class _ConstantError(Exception):
    """NaN or an infinity without quotes, which the standard parser would take."""


def _refuse_constant(name: str) -> NoReturn:
    raise _ConstantError(name)


def _parse_int(digits: str) -> float:
    return -0.0 if digits == "-0" else int(digits[:_MAX_DIGITS])


_DECODER = json.JSONDecoder(object_pairs_hook=Pairs, parse_int=_parse_int, parse_constant=_refuse_constant)
