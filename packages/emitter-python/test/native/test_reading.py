import json
import random
import re
import tracemalloc
from collections.abc import Callable, Iterator
from typing import Any

import msgspec

from generated import (
    DEFAULT_LIMITS,
    STRICT_LIMITS,
    Bounded,
    Json,
    Note,
    PacketError,
    Point,
    SecurityLimits,
    Time,
    Types,
    decode_json,
    decode_msgpack,
    deserialize_packet,
)
from generated.packet_runtime import JSON, MSGPACK, Choice
from generated.packet_runtime.mirror_text import decimals
from support import Case, note, types


def mutations(data: bytes, count: int) -> Iterator[bytes]:
    choose = random.Random(1)
    for _ in range(count):
        start = choose.randrange(len(data))
        other = choose.randrange(len(data))
        patch = choose.choice([choose.randbytes(1), bytes([choose.choice(b"0123459-")]), data[other : other + 12], b""])
        yield data[:start] + patch + data[start + choose.choice([0, 1, 1, 1, 2]) :]


def outcome(read: Callable[..., object], *arguments: object) -> str:
    try:
        return repr(read(*arguments))
    except PacketError as error:
        return error.code


class Reading(Case):
    def test_quick_and_exact_paths_agree(self) -> None:
        packet = types()
        packet.label = "size"
        formats: list[tuple[Any, bytes, Any]] = [
            (JSON, packet.to_json().encode(), Types.from_json),
            (MSGPACK, packet.to_msgpack(), Types.from_msgpack),
        ]
        for keyed, data, read in formats:
            self.assertEqual(keyed.quick[Types](data), packet)
            for mutant in mutations(data, 4000):
                exact = outcome(keyed.read_exactly, Choice.of(Types), mutant, False, DEFAULT_LIMITS)
                self.assertEqual(outcome(read, mutant), exact, mutant)

    def test_quick_path_enforces_rules_on_keys_and_bytes(self) -> None:
        good = Bounded({"ab": b"12"}, {1: True})
        self.assertEqual(MSGPACK.quick[Bounded] and Bounded.from_msgpack(good.to_msgpack()), good)
        self.assertEqual(JSON.quick[Bounded] and Bounded.from_json(good.to_json()), good)
        broken = [Bounded({key: b"1"}, {}) for key in ("a", "abcd", "ax")]
        broken += [Bounded({"ab": b""}, {}), Bounded({"ab": b"123"}, {}), Bounded({}, {0: True})]
        for packet in broken:
            with self.refused("invalid"):
                Bounded.from_msgpack(packet.to_msgpack(unchecked=True))
            with self.refused("invalid"):
                Bounded.from_json(packet.to_json(unchecked=True))
        with self.refused("limit", "words"):
            Bounded.from_msgpack(msgspec.msgpack.encode({"words": {"ééé": b"1"}, "ranks": {}}))

    def test_decimal_patterns_cover_exactly_their_range(self) -> None:
        for low, high in [(0, 0), (-1, 9), (-128, 127), (-100, 1090)]:
            pattern = re.compile(decimals(low, high))
            self.assertEqual([n for n in range(-2000, 2000) if pattern.fullmatch(str(n))], list(range(low, high + 1)))
            self.assertFalse(any(map(pattern.fullmatch, ["-0", "01", "+1", ""])))

    def test_checks_every_occurrence_of_a_key(self) -> None:
        with self.refused("wrong_type", "at"):
            Time.from_json('{"at":"2023-02-29T00:00:00Z","at":"2024-02-29T00:00:00Z"}')
        with self.refused("limit", "by_id"):
            Types.from_json(types().to_json().replace('"by_id":{', '"by_id":{' + '"9":1,' * 49).replace("größ", "x"))
        self.assertEqual(Point.from_json('{"x":0,"x":1,"y":2}'), Point(1.0, 2.0))

    def test_keeps_negative_zero(self) -> None:
        self.assertEqual(repr(Point.from_json('{"x":1,"y":-0 }').y), "-0.0")

    def test_dispatches(self) -> None:
        packet = types()
        self.assertEqual(decode_json(packet.to_json()), packet)
        self.assertEqual(decode_msgpack(packet.to_msgpack()), packet)
        self.assertEqual(deserialize_packet(json.loads(packet.to_json())), packet)
        self.assertEqual(deserialize_packet(msgspec.msgpack.decode(packet.to_msgpack())), packet)
        with self.refused("wrong_packet"):
            deserialize_packet({"packetType": ["/t/Note"]})

    def test_broken_json_is_the_standard_error_too(self) -> None:
        with self.assertRaises(json.JSONDecodeError) as caught:
            Note.from_json('{\n"count": tru}')
        self.assertEqual((caught.exception.lineno, caught.exception.colno), (2, 10))
        with self.refused("malformed"):
            Note.from_json('{"sender_id":"\ud800"}')

    def test_takes_limits(self) -> None:
        with self.refused("limit", "tags"):
            Note.from_msgpack(note().to_msgpack(), limits=SecurityLimits(max_list_size=1))
        with self.refused("limit", "value"):
            Json.from_binary(Json("x" * 10_001).to_binary(), unchecked=True, limits=STRICT_LIMITS)
        self.assertEqual(Note.from_json(note().to_json(), limits=STRICT_LIMITS), note())

    def test_refuses_hostile_input_in_little_memory(self) -> None:
        huge_list = b"\xdd\xff\xff\xff\xff"
        cases: list[tuple[Any, object, Any]] = [
            (Json.from_json, '{"other":' + "[" * 100_000, "limit"),
            (Json.from_json, '{"value":' + "9" * 1_000_000 + "}", "out_of_range"),
            (Types.from_json, '{"big":"' + "9" * 1_000_000 + '"}', "out_of_range"),
            (Json.from_msgpack, b"\x81\xa1x" + b"\x91" * 100_000 + b"\x00", "limit"),
            (Json.from_msgpack, b"\x81\xa5value" + huge_list, "malformed"),
            (Note.from_msgpack, b"\x81\xa4tags" + huge_list, "malformed"),
            (Json.from_msgpack, b"\x81\xa5value" + b"\xdc\x3a\x00" * 60 + bytes(15_000), "malformed"),
            (Note.from_msgpack, b"\x81\xa9sender_id\xdb\xff\xff\xff\xff", "malformed"),
        ]
        tracemalloc.start()
        self.addCleanup(tracemalloc.stop)
        for read, data, code in cases:
            with self.refused(code):
                read(data)
        self.assertLess(tracemalloc.get_traced_memory()[1], 7_000_000)

    def test_matches_long_text_with_the_automaton(self) -> None:
        packet = types()
        packet.slug = "ab-" * 5000 + "c"
        self.assertEqual(packet.validate(), [])
        packet.slug += "-"
        self.assertEqual([fault.rule for fault in packet.validate()], ["pattern"])
