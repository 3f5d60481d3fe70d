import unittest
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, time, timedelta, timezone

from generated import ErrorCode, Mode, Note, PacketError, Point, Time, Types

INDIA = timezone(timedelta(hours=5, minutes=30))


def note() -> Note:
    return Note(sender_id="ann", count=3, mode=Mode.RUN, tags=["a", "b"])


def types() -> Types:
    moment = datetime(2024, 3, 15, 10, 30, 45, 123000, INDIA)
    return Types(
        big=-(2**63),
        huge=2**64 - 1,
        real=2.5e-8,
        label="größ",
        slug="a-b",
        raw=b"\x00\xff",
        by_id={9: 0.5, -128: -0.0},
        events=[Point(1.5, 2.0), Time(moment, moment, time(14, 30, 15, 1))],
        points=[Point(3.0, 4.0)],
    )


class Case(unittest.TestCase):
    @contextmanager
    def refused(self, code: ErrorCode, path: str | None = None) -> Iterator[None]:
        with self.assertRaises(PacketError) as caught:
            yield
        self.assertEqual(caught.exception.code, code)
        if path is not None:
            self.assertEqual(caught.exception.path, path)
