# packetsmith:file security_utils
"""Stand-alone checks, for values that do not arrive in a packet."""

import math
import re
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Any, TypeVar

if TYPE_CHECKING or __package__:
    from .packet_runtime import DEFAULT_LIMITS, STRICT_LIMITS, SecurityLimits
    from .packet_runtime.errors import show
else:
    from packet_runtime import DEFAULT_LIMITS, STRICT_LIMITS, SecurityLimits
    from packet_runtime.errors import show

__all__ = [
    "DEFAULT_LIMITS",
    "STRICT_LIMITS",
    "SecurityLimits",
    "ValidationError",
    "validate_float",
    "validate_int",
    "validate_list",
    "validate_map",
    "validate_required_fields",
    "validate_string",
]

T = TypeVar("T")
Validator = Callable[[Any, str], Any]
"""Takes a value and its name, and returns the value to keep."""


class ValidationError(ValueError):
    """A value failed one of the checks in this module."""

    def __init__(self, field: str, message: str, value: object = None) -> None:
        super().__init__(field, message)
        self.field = field
        self.message = message
        self.value = value

    def __str__(self) -> str:
        return f"{self.field}: {self.message}"

    def __repr__(self) -> str:
        return f"ValidationError(field={self.field!r}, message={self.message!r})"


def validate_int(
    value: object,
    field_name: str,
    limits: SecurityLimits | None = None,
    *,
    min_val: int | None = None,
    max_val: int | None = None,
    allow_none: bool = False,
) -> int | None:
    """Returns an integer, or a whole float as one, that lies within the given bounds or else the limits."""
    if value is None and allow_none:
        return None
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    if not isinstance(value, int) or isinstance(value, bool):
        raise _wrong_type(field_name, "int", value)
    limits = limits or DEFAULT_LIMITS
    _check_range(field_name, "Value", value, _either(min_val, limits.min_int), _either(max_val, limits.max_int), value)
    return value


def validate_float(
    value: object,
    field_name: str,
    limits: SecurityLimits | None = None,
    *,
    min_val: float | None = None,
    max_val: float | None = None,
    allow_none: bool = False,
    allow_nan: bool | None = None,
    allow_infinity: bool | None = None,
) -> float | None:
    """Returns a number as a float. NaN fails any bound."""
    if value is None and allow_none:
        return None
    if not isinstance(value, (int, float)) or isinstance(value, bool):
        raise _wrong_type(field_name, "float", value)
    try:
        number = float(value)
    except OverflowError:
        raise ValidationError(field_name, "Value is too large for a float", value) from None
    limits = limits or DEFAULT_LIMITS
    if math.isnan(number) and not _either(allow_nan, limits.allow_nan):
        raise ValidationError(field_name, "NaN is not allowed", value)
    if math.isinf(number) and not _either(allow_infinity, limits.allow_infinity):
        raise ValidationError(field_name, "Infinity is not allowed", value)
    _check_range(field_name, "Value", number, min_val, max_val, value)
    return number


def validate_string(
    value: object,
    field_name: str,
    limits: SecurityLimits | None = None,
    *,
    min_length: int | None = None,
    max_length: int | None = None,
    allow_none: bool = False,
    allow_empty: bool = True,
    pattern: str | None = None,
) -> str | None:
    """Returns a string of an allowed length. ``pattern`` goes to ``re.match``, so it must not come from a peer."""
    if value is None and allow_none:
        return None
    if not isinstance(value, str):
        raise _wrong_type(field_name, "string", value)
    if not value and not allow_empty:
        raise ValidationError(field_name, "Empty string is not allowed", value)
    longest = _either(max_length, (limits or DEFAULT_LIMITS).max_string_length)
    _check_range(field_name, "String length", len(value), min_length, longest, value)
    if pattern is not None and not re.match(pattern, value):
        raise ValidationError(field_name, f"String does not match pattern {pattern}", value)
    return value


def validate_list(
    value: object,
    field_name: str,
    limits: SecurityLimits | None = None,
    *,
    min_size: int | None = None,
    max_size: int | None = None,
    allow_none: bool = False,
    item_validator: Validator | None = None,
) -> list[Any] | None:
    """Returns a copy of a list of an allowed size, with each item as the validator returns it."""
    if value is None and allow_none:
        return None
    if not isinstance(value, list):
        raise _wrong_type(field_name, "list", value)
    largest = _either(max_size, (limits or DEFAULT_LIMITS).max_list_size)
    _check_range(field_name, "List size", len(value), min_size, largest, value)
    check = item_validator or _keep
    return [check(item, f"{field_name}[{index}]") for index, item in enumerate(value)]


def validate_map(
    value: object,
    field_name: str,
    limits: SecurityLimits | None = None,
    *,
    min_size: int | None = None,
    max_size: int | None = None,
    allow_none: bool = False,
    key_validator: Validator | None = None,
    value_validator: Validator | None = None,
) -> dict[Any, Any] | None:
    """Returns a copy of a dict of an allowed size, with each key and value as its validator returns it."""
    if value is None and allow_none:
        return None
    if not isinstance(value, dict):
        raise _wrong_type(field_name, "dict", value)
    largest = _either(max_size, (limits or DEFAULT_LIMITS).max_map_size)
    _check_range(field_name, "Map size", len(value), min_size, largest, value)
    check_key, check_item = key_validator or _keep, value_validator or _keep
    return {
        check_key(key, f"{field_name}.key"): check_item(item, f"{field_name}[{key!r}]") for key, item in value.items()
    }


def validate_required_fields(data: object, required_fields: Iterable[str], packet_name: str) -> None:
    """Refuses a dict that lacks any of these keys."""
    if not isinstance(data, dict):
        raise _wrong_type("data", f"dict for {packet_name}", data)
    if absent := [name for name in required_fields if name not in data]:
        raise ValidationError(
            "required_fields", f"Missing required fields in {packet_name}: {', '.join(absent)}", absent
        )


def _either(given: T | None, default: T) -> T:
    return default if given is None else given


def _keep(value: object, _name: str) -> object:
    return value


def _wrong_type(name: str, expected: str, value: object) -> ValidationError:
    message = "Value is required" if value is None else f"Expected {expected}, got {type(value).__name__}"
    return ValidationError(name, message, value)


def _check_range(name: str, what: str, found: float, low: float | None, high: float | None, value: object) -> None:
    if low is not None and not found >= low:
        raise ValidationError(name, f"{what} {show(found)} is less than minimum {low}", value)
    if high is not None and not found <= high:
        raise ValidationError(name, f"{what} {show(found)} exceeds maximum {high}", value)
