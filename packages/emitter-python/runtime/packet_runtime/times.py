"""Dates and times as microseconds, and the ranges that they must lie in."""

from datetime import datetime, time, timedelta, timezone
from typing import Final

from .errors import PacketError, fault

UTC: Final = timezone.utc
EPOCH: Final = datetime(1970, 1, 1, tzinfo=UTC)

_MICROSECOND = timedelta(microseconds=1)
_MINUTE = timedelta(minutes=1)
_MAX_OFFSET_MINUTES = 14 * 60
_MICROS_PER_DAY = 86_400_000_000


def micros(value: datetime | time) -> int:
    """Since 1970, or since midnight. A naive datetime is local time."""
    if isinstance(value, time):
        return ((value.hour * 60 + value.minute) * 60 + value.second) * 1_000_000 + value.microsecond
    return datetime.__sub__(_aware(value), EPOCH) // _MICROSECOND


def offset_minutes(value: datetime) -> int:
    offset = _aware(value).utcoffset() or timedelta()
    if offset % _MINUTE:
        raise fault("out_of_range", "an offset of whole minutes", str(offset))
    return offset // _MINUTE


def instant_at(since_epoch: int) -> datetime:
    try:
        return EPOCH + _MICROSECOND * since_epoch
    except OverflowError:
        raise _year_out_of_range(f"{since_epoch} microseconds after 1970") from None


def offset_datetime_at(since_epoch: int, minutes: int) -> datetime:
    if abs(minutes) > _MAX_OFFSET_MINUTES:
        raise fault("out_of_range", "an offset within 840 minutes", minutes)
    instant = instant_at(since_epoch)
    try:
        return instant.astimezone(timezone(_MINUTE * minutes))
    except OverflowError:
        raise _year_out_of_range(f"{instant} at an offset of {minutes} minutes") from None


def time_at(since_midnight: int) -> time:
    if not 0 <= since_midnight < _MICROS_PER_DAY:
        raise fault("out_of_range", "the microseconds of a time of day", since_midnight)
    return instant_at(since_midnight).time()


def is_plain_instant(value: object) -> bool:
    """Whether this is a datetime that is in range in every time zone."""
    return type(value) is datetime and 1 < value.year < 9999


def is_plain_offset_datetime(value: object) -> bool:
    if type(value) is not datetime or not 1 < value.year < 9999:
        return False
    offset = value.utcoffset()
    return offset is not None and not offset % _MINUTE and abs(offset // _MINUTE) <= _MAX_OFFSET_MINUTES


def _aware(value: datetime) -> datetime:
    if value.utcoffset() is not None:
        return value
    try:
        return value.astimezone()
    except (OverflowError, OSError, ValueError):
        raise fault("out_of_range", "a local time that this system can place", str(value)) from None


def _year_out_of_range(found: str) -> PacketError:
    return PacketError("out_of_range", f"expected a year from 0001 to 9999, found {found}")
