import math
import os
import pickle
import struct
import time as clock
from array import array
from collections import OrderedDict
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime, time, timedelta, timezone
from itertools import product
from typing import Any
from unittest.mock import patch

import msgspec

from generated import Json, Mode, Note, Odd, PacketError, Point, Time, Types
from generated.packet_runtime import float32, json_map, msgpack_map
from support import INDIA, Case, note, types


class Writing(Case):
    def assert_unwritable(self, packet: Any, code: Any, path: str | None = None) -> None:
        for write in (packet.to_json, packet.to_msgpack, packet.to_binary):
            for unchecked in (False, True):
                with self.refused(code, path):
                    write(unchecked=unchecked)

    def test_builds_empty_and_by_assignment(self) -> None:
        packet = Note()
        self.assertIsNone(packet.sender_id)
        packet.sender_id, packet.count, packet.mode, packet.tags = "ann", 3, Mode.RUN, ["a", "b"]
        self.assertEqual(packet, note())
        self.assertEqual(repr(packet), "Note(sender_id='ann', count=3, mode=<Mode.RUN: 'run'>, tags=['a', 'b'])")
        self.assertEqual(
            packet.to_json(), '{"packetType":"/t/Note","sender_id":"ann","count":3,"mode":"run","tags":["a","b"]}'
        )

    def test_round_trips_in_every_format(self) -> None:
        packet = types()
        self.assertEqual(Types.from_json(packet.to_json()), packet)
        self.assertEqual(Types.from_msgpack(memoryview(packet.to_msgpack())), packet)
        self.assertEqual(Types.from_binary(bytearray(packet.to_binary("tlv", "crc16")), "crc16"), packet)
        self.assertEqual(pickle.loads(pickle.dumps(Types.from_json(packet.to_json()))), packet)

    def test_has_constants(self) -> None:
        point = Point(1.0, 2.0)
        self.assertEqual(len(point.to_binary("packed")), Point.PACKED_SIZE)
        self.assertEqual(len(point.to_binary("aligned8")), Point.ALIGNED8_SIZE)
        self.assertEqual(len(point.to_binary()), Point.MAX_TLV_SIZE)
        self.assertEqual((Point.TYPE, Mode.RUN.number, Mode("run")), ("/t/Point", -5, Mode.RUN))
        with self.refused("wrong_format"):
            point.to_binary("aligned4")

    def test_refuses_an_unset_field(self) -> None:
        self.assert_unwritable(Point(x=1.0), "missing", "y")

    def test_refuses_wrong_types(self) -> None:
        for name, value, path in [
            ("count", True, "count"),
            ("count", 3.0, "count"),
            ("count", "3", "count"),
            ("mode", "run", "mode"),
            ("sender_id", b"ann", "sender_id"),
            ("sender_id", "\ud800", "sender_id"),
            ("tags", {"a"}, "tags"),
            ("tags", ["a", None], "tags[1]"),
            ("tags", [["a"]], "tags[0]"),
            ("tags", ["\udc00"], "tags[0]"),
        ]:
            packet = note()
            setattr(packet, name, value)
            self.assert_unwritable(packet, "wrong_type", path)
            self.assertEqual([(fault.code, fault.path) for fault in packet.validate()], [("wrong_type", path)])
        self.assert_unwritable(Json({"a": [object()]}), "wrong_type", 'value["a"][0]')
        self.assert_unwritable(Json({1: 2}), "wrong_type", "value")
        self.assert_unwritable(Time(time=time(1, tzinfo=INDIA)), "wrong_type", "time")

    def test_refuses_what_a_type_cannot_hold(self) -> None:
        self.assert_unwritable(Point(1.0, 1e39), "out_of_range", "y")
        self.assert_unwritable(Point(1.0, 10**5000), "out_of_range", "y")
        self.assert_unwritable(Odd(10**5000), "out_of_range", 'say "hi"')
        self.assert_unwritable(Json([0] * 51), "limit", "value")
        self.assert_unwritable(Time(at=datetime(1, 1, 1, tzinfo=INDIA)), "out_of_range", "at")
        for offset in (timedelta(hours=15), timedelta(seconds=30)):
            self.assert_unwritable(Time(local=datetime(2024, 1, 1, tzinfo=timezone(offset))), "out_of_range", "local")

    def test_takes_near_relatives_of_its_types(self) -> None:
        class Text(str):
            pass

        class Greeting(Note):
            language: str = "en"

        loose: Any = (Text("a"), "b")
        self.assertEqual(Note("ann", 3, Mode.RUN, loose).to_msgpack(), note().to_msgpack())
        self.assertEqual(Point(1, 2).to_msgpack(), Point(1.0, 2.0).to_msgpack())
        self.assertEqual(Json(OrderedDict(b=2.0, a=None)).to_json(), Json({"a": None, "b": 2}).to_json())
        self.assertEqual(Greeting("ann", 3, Mode.RUN, ["a", "b"]).to_json(), note().to_json())
        self.assertIsInstance(Greeting.from_json(note().to_json()), Greeting)

    def test_rounds_float32_before_its_rules(self) -> None:
        self.assertEqual(Point(0.1, 0.1).to_json(), '{"packetType":"/t/Point","x":0.1,"y":0.1}')

    def test_writes_one_nan(self) -> None:
        (odd_nan,) = struct.unpack(">d", bytes.fromhex("fff8400000000001"))
        self.assertTrue(Point(1.0, odd_nan).to_msgpack().endswith(bytes.fromhex("ca7fc00000")))
        self.assertTrue(Json(odd_nan).to_msgpack().endswith(bytes.fromhex("cb7ff8000000000000")))

    def test_writes_keys_that_need_escapes(self) -> None:
        text = r'{"packetType":"/t/Odd","say \"hi\"":1,"inner":{"say \"hi\"":2}}'
        self.assertEqual(Odd(1, Odd(2)).to_json(), text)
        self.assertEqual(Odd.from_json(text), Odd(1, Odd(2)))

    def test_reports_every_violation_in_order(self) -> None:
        packet = Note("", 0, Mode.RUN, ["long", "long"])
        self.assertEqual(
            [(fault.path, fault.rule) for fault in packet.validate()],
            [("sender_id", "min"), ("tags", "unique"), ("tags[0]", "max"), ("tags[1]", "max"), ("", "busy")],
        )
        with self.assertRaisesRegex(ValueError, "^sender_id: expected at least 1 character, found 0$") as caught:
            packet.to_json()
        copy: PacketError = pickle.loads(pickle.dumps(caught.exception))
        self.assertEqual((copy.code, copy.path, copy.rule), ("invalid", "sender_id", "min"))
        self.assertEqual(Note.from_json(packet.to_json(unchecked=True), unchecked=True), packet)

    def test_survives_cycles(self) -> None:
        loop: list[object] = []
        loop += [loop, loop]
        tree = Json()
        tree.list = [tree, tree]
        for packet in (Json(loop), tree):
            self.assert_unwritable(packet, "limit")
            self.assertEqual([fault.code for fault in packet.validate()], ["limit"])

    def test_appends_all_or_nothing(self) -> None:
        packet, buffer = note(), bytearray(b"x")
        sizes = [packet.write_json(buffer), packet.write_msgpack(buffer), packet.write_binary(buffer)]
        sizes.append(packet.write_frame(buffer, "tlv"))
        expected = b"x" + packet.to_json().encode() + packet.to_msgpack() + packet.to_binary() + packet.to_frame("tlv")
        packet.tags.append("\ud800")
        with self.refused("wrong_type"):
            packet.write_msgpack(buffer)
        self.assertEqual((buffer, 1 + sum(sizes)), (expected, len(expected)))

    def test_takes_a_naive_datetime_as_local_time(self) -> None:
        naive = datetime(2024, 3, 15, 10, 30)
        self.addCleanup(clock.tzset)
        with patch.dict(os.environ, TZ="IST-5:30"):
            clock.tzset()
            text = Time(naive, naive).to_json()
        self.assertEqual(
            text, '{"packetType":"/t/Time","at":"2024-03-15T05:00:00Z","local":"2024-03-15T10:30:00+05:30"}'
        )

    def test_rounds_to_float32_as_the_processor_does(self) -> None:
        for bits in range(0, 0x7F7FFFFF, 1_000_003):
            below, above = struct.unpack("<2f", struct.pack("<2I", bits, bits + 1))
            tie = (below + above) / 2
            for value in (below, tie, -tie, math.nextafter(tie, 0), math.nextafter(tie, math.inf)):
                self.assertEqual(struct.pack("<d", float32(value)), struct.pack("<d", array("f", [value])[0]), value)

    def test_sorts_small_and_large_maps_by_code_point(self) -> None:
        letters = ["\U00010000", "\uffff", "é", "a", "Z", "\x00", ""]
        for length in (1, 2, 3):
            entries = dict.fromkeys(map("".join, product(letters, repeat=length)), 0)
            for spell, codec in ((json_map, msgspec.json), (msgpack_map, msgspec.msgpack)):
                self.assertEqual(list(codec.decode(codec.encode(spell(entries)))), sorted(entries))

    def test_gives_every_thread_the_same_bytes(self) -> None:
        def relay(_: int) -> bytes:
            return Types.from_binary(Types.from_json(types().to_json()).to_binary()).to_msgpack()

        with ThreadPoolExecutor(8) as pool:
            self.assertEqual(set(pool.map(relay, range(400))), {types().to_msgpack()})
