"""Times the generated packets beside their peers, and prints one line for each result."""

import gc
import importlib
import json
import os
import time
import timeit
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import peer_dataclasses
import peer_msgspec
import peer_protobuf
import peer_pydantic
from codec import Codec

SECONDS = float(os.environ.get("BENCH_SECONDS", "1"))
FILTER = os.environ.get("BENCH_FILTER", "")
RUNS = 10
SHARED_SHAPES = ["state", "profile", "batch", "blob"]
OWN_SHAPES = ["batch10", "blob10"]

packets: Any = importlib.import_module("generated")


def codecs(shape: str) -> Iterator[Codec]:
    text = Path(f"samples/{shape}.json").read_text(encoding="utf-8")
    packet = packets.decode_json(text)
    cls = type(packet)
    yield Codec("msgpack", "packetsmith", packet, cls.to_msgpack, cls.from_msgpack)
    yield Codec("tlv", "packetsmith", packet, cls.to_binary, cls.from_binary)
    yield Codec("json", "packetsmith", packet, cls.to_json, cls.from_json)
    if shape in SHARED_SHAPES:
        for peer in (peer_dataclasses, peer_msgspec, peer_protobuf, peer_pydantic):
            yield peer.codec(shape, json.loads(text))


def nanoseconds(operation: Callable[[Any], object], argument: object) -> float:
    names = {"operation": operation, "argument": argument, "gc": gc}
    timer = timeit.Timer("operation(argument)", "gc.enable()", time.process_time, names)
    count = 1
    while timer.timeit(count) < SECONDS / RUNS / 2:
        count *= 2
    return min(timer.repeat(RUNS, count)) / count * 1e9


def measure(shape: str, codec: Codec) -> None:
    names = {operation: [shape, codec.format, codec.library, operation] for operation in ("encode", "decode")}
    wanted = [operation for operation, name in names.items() if FILTER in "/".join(name)]
    if not wanted:
        return
    wire = codec.encode(codec.value)
    if codec.decode(wire) != codec.value:
        raise SystemExit(f"{codec.library} does not round-trip {shape} in {codec.format}")
    size = len(wire.encode() if isinstance(wire, str) else wire)
    for operation in wanted:
        elapsed = nanoseconds(codec.encode, codec.value) if operation == "encode" else nanoseconds(codec.decode, wire)
        print("result", *names[operation], f"{elapsed:.1f}", size, flush=True)


for shape in SHARED_SHAPES + OWN_SHAPES:
    for codec in codecs(shape):
        measure(shape, codec)
