# packetsmith:file json msgpack_values
"""Dates and times as JSON and MessagePack spell them."""

import re
import sys
from datetime import date, datetime, time

import msgspec

from .errors import wrong_type
from .times import EPOCH, UTC, instant_at, micros, offset_datetime_at

_CLOCK = r"([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,9}))?)?"
_OFFSET = r"(?:[Zz]|([+-])([01]\d|2[0-3]):([0-5]\d))(?:\[[!-Z\\^-~]+\])?"
_match_time = re.compile(_CLOCK, re.ASCII).fullmatch
_match_datetime = re.compile(rf"(\d{{4}})-(\d\d)-(\d\d)[Tt ]{_CLOCK}{_OFFSET}", re.ASCII).fullmatch

# What writers write, as far as a pattern can show that the date exists and is in range at any offset.
_YEAR = r"(?!000[01]|9999)[0-9]{4}"
_DAY = r"(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)"
USUAL_TIME = r"(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:\.[0-9]{3}|\.[0-9]{6}|)"
USUAL_DATETIME = rf"{_YEAR}-{_DAY}T{USUAL_TIME}(?:Z|[+-](?:0[0-9]|1[0-3]):[0-5][0-9])"
USUAL_INSTANT = rf"{_YEAR}-{_DAY}T{USUAL_TIME}(?:Z|\+00:00)"
_is_usual = re.compile(USUAL_DATETIME).fullmatch

# Several times as fast as isoformat(), and it writes "Z".
_encode = msgspec.json.Encoder().encode

_DAYS_IN_400_YEARS = 146_097


def format_instant(value: datetime) -> str:
    if value.tzinfo is not UTC:
        value = value.astimezone(UTC)
    return _encode(value).decode()[1:-1].replace("000Z", "Z")


def format_moment(value: datetime | time) -> str:
    """With the fewest of 0, 3 or 6 fraction digits that is exact."""
    text = _encode(value).decode()[1:-1]
    if value.microsecond % 1000 or not value.microsecond:
        return text
    cut = text.index(".") + 4
    return text[:cut] + text[cut + 3 :]


def parse_time(node: object) -> time:
    match = _match_time(node) if isinstance(node, str) else None
    if match is None:
        raise wrong_type("a time such as 14:30:15", node)
    return _clock(*match.groups(""))


if sys.version_info >= (3, 11):
    parse_usual_datetime = datetime.fromisoformat
else:

    def parse_usual_datetime(text: str) -> datetime:
        return datetime.fromisoformat(text.replace("Z", "+00:00"))


def parse_instant(text: str) -> datetime:
    return parse_usual_datetime(text).astimezone(UTC) if _is_usual(text) else instant_at(_parse(text)[0])


def parse_offset_datetime(text: str) -> datetime:
    return parse_usual_datetime(text) if _is_usual(text) else offset_datetime_at(*_parse(text))


def _parse(text: str) -> tuple[int, int]:
    """The instant in microseconds, and the offset in minutes."""
    match = _match_datetime(text)
    if match is None:
        raise wrong_type("a datetime such as 2024-03-15T05:00:45Z", text)
    year, month, day, *clock, sign, hours, minutes = match.groups("")
    try:
        # An offset can carry year 0 into range. date() has no such year, but the calendar repeats.
        ordinal = date(int(year) or 400, int(month), int(day)).toordinal()
    except ValueError:
        raise wrong_type("a date that exists", text) from None
    days = ordinal - EPOCH.toordinal() - (_DAYS_IN_400_YEARS if year == "0000" else 0)
    offset = int(sign + hours) * 60 + int(sign + minutes) if sign else 0
    return (days * 1440 - offset) * 60_000_000 + micros(_clock(*clock)), offset


def _clock(hour: str, minute: str, second: str, fraction: str) -> time:
    return time(int(hour), int(minute), int(second or 0), int(fraction.ljust(6, "0")[:6]))
