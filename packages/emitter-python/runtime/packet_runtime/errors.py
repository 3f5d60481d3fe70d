"""The packet error, and the faults that every format shares."""

import json
import reprlib
from typing import Literal

ErrorCode = Literal[
    "malformed",
    "wrong_format",
    "wrong_packet",
    "wrong_type",
    "missing",
    "unknown_field",
    "unknown_enum",
    "out_of_range",
    "limit",
    "invalid",
    "checksum_mismatch",
    "checksum_missing",
    "truncated",
]


class PacketError(ValueError):
    """Why a packet could not be written or read."""

    code: ErrorCode
    message: str
    """What was expected and what was found."""
    path: str
    """Where the fault is, such as ``items[2].name``. Empty for the packet itself."""
    rule: str
    """For ``invalid``: the validation key, or the cross-field rule's name."""
    expected: int | None = None
    """For ``checksum_mismatch``: the stored checksum."""
    actual: int | None = None
    """For ``checksum_mismatch``: the computed checksum."""
    offset: int | None = None
    """For ``truncated``: where the cut frame starts."""

    _starts_with_name = False

    def __init__(self, code: ErrorCode, message: str, path: str = "", rule: str = "") -> None:
        ValueError.__init__(self, code, message)
        self.code = code
        self.message = message
        self.path = path
        self.rule = rule

    def __str__(self) -> str:
        return f"{self.path}: {self.message}" if self.path else self.message

    def __repr__(self) -> str:
        rule = f", rule={self.rule!r}" if self.rule else ""
        return f"{type(self).__name__}({self.code!r}, {self.message!r}, path={self.path!r}{rule})"

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), (self.code, self.message), vars(self)


def in_field(error: PacketError, name: str) -> PacketError:
    """Puts a field in front of the path. Paths grow as an error unwinds, so success costs nothing."""
    return _prefix(error, name, is_name=True)


def in_element(error: PacketError, key: int | str) -> PacketError:
    """Puts a list index or a map key in front of the path."""
    return _prefix(error, f"[{json.dumps(key, ensure_ascii=False)}]", is_name=False)


def _prefix(error: PacketError, step: str, *, is_name: bool) -> PacketError:
    error.path = step + ("." if error._starts_with_name else "") + error.path
    error._starts_with_name = is_name
    return error


def show(value: object) -> str:
    """A value for a message: short, however large the value is."""
    if isinstance(value, int) and value.bit_length() > 128:
        return f"an integer of {value.bit_length()} bits"
    if value is None or isinstance(value, (int, float, str)):
        return reprlib.repr(value)
    return type(value).__name__


def fault(code: ErrorCode, expected: str, found: object) -> PacketError:
    return PacketError(code, f"expected {expected}, found {show(found)}")


def wrong_type(expected: str, found: object) -> PacketError:
    return fault("wrong_type", expected, found)


def missing() -> PacketError:
    return PacketError("missing", "expected a value, found none")


def unknown_field(name: str) -> PacketError:
    return in_field(PacketError("unknown_field", "no such field"), name)


def out_of_range(low: int, high: int, found: int) -> PacketError:
    return fault("out_of_range", f"{low} to {high}", found)


def too_many(limit: int, unit: str, found: int) -> PacketError:
    return fault("limit", f"at most {limit} {unit}", found)


def too_deep(limit: int) -> PacketError:
    return PacketError("limit", f"expected at most {limit} levels of nesting, found more")


def stack_exhausted() -> PacketError:
    return PacketError("limit", "expected nesting that fits Python's recursion limit, found more")


def format_is_off(name: object) -> PacketError:
    return fault("wrong_format", "a format that is on", name)
