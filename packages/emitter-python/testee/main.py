"""Relays packets through the generated code, as docs/conformance-protocol.md describes."""

import importlib
import io
import json
import sys
from pathlib import Path
from typing import Any, NamedTuple

# Which calls exist depends on the schema, so the package is used dynamically.
packets: Any = importlib.import_module("generated")

CLASSES = [getattr(packets, name) for name in json.loads(Path("classes.json").read_text())]
FORMATS = ["", "packed", "aligned4", "aligned8", "tlv", "msgpack", "json"]
CHECKSUMS = ["none", "parity", "crc16", "crc32", "crc32c"]


class Encoding(NamedTuple):
    format: str
    checksum: str
    frame: bool
    unchecked: bool

    @staticmethod
    def parse(words: list[str]) -> "Encoding":
        return Encoding(FORMATS[int(words[0])], CHECKSUMS[int(words[1])], words[2] == "1", words[3] == "1")

    @property
    def call(self) -> str:
        """What follows ``to_``, ``from_`` or ``decode_``."""
        return "frame" if self.frame else self.format if self.format in ("json", "msgpack") else "binary"


class Request:
    def __init__(self, line: str) -> None:
        words = line.split()
        self.verb = words[0]
        self.packet = CLASSES[int(words[1])] if words[1] != "-1" else None
        self.input, self.output = Encoding.parse(words[2:6]), Encoding.parse(words[6:10])
        self.options: dict[str, object] = {"unchecked": self.input.unchecked}
        if self.input.frame and words[10] != "default":
            self.options["verify"] = words[10]
        if words[11] == "1":
            self.options["limits"] = packets.STRICT_LIMITS
        self.skip_damage, self.chunk_size = words[12] == "1", int(words[13])
        self.data = bytes.fromhex(words[14].strip("-"))


class Trickle:
    """A stream that hands over only so much at once."""

    def __init__(self, data: bytes, chunk_size: int) -> None:
        self._source, self._chunk_size = io.BytesIO(data), chunk_size

    def read(self, size: int) -> bytes:
        return self._source.read(min(size, self._chunk_size))


def find(owner: object, name: str) -> Any:
    if not hasattr(owner, name):
        raise packets.PacketError("wrong_format", f"there is no {name}")
    return getattr(owner, name)


def read(request: Request) -> Any:
    call = request.input.call
    decode = find(request.packet, f"from_{call}") if request.packet else find(packets, f"decode_{call}")
    return decode(request.data, *([request.input.checksum] if call == "binary" else []), **request.options)


def write(packet: object, output: Encoding) -> bytes:
    arguments = [output.format, output.checksum] if output.call in ("binary", "frame") else []
    written: str | bytes = find(packet, f"to_{output.call}")(*arguments, unchecked=output.unchecked)
    return written.encode() if isinstance(written, str) else written


def describe(error: Any) -> str:
    return f"{error.code}:{error.path.encode().hex()}:{error.rule.encode().hex()}"


def relay(request: Request) -> str:
    try:
        packet = read(request)
    except packets.PacketError as error:
        return f"error read {describe(error)}"
    if request.verb == "validate":
        return " ".join(["violations", *map(describe, packet.validate())])
    try:
        return f"ok {write(packet, request.output).hex() or '-'}"
    except packets.PacketError as error:
        return f"error write {describe(error)}"


def stream(request: Request) -> str:
    sink, output = io.BytesIO(), request.output
    events: list[str] = []
    try:
        writer = find(packets, "FrameWriter")(sink, output.format, output.checksum, unchecked=output.unchecked)
        reader = packets.FrameReader(
            Trickle(request.data, request.chunk_size),
            skip_damage=request.skip_damage,
            on_skip=lambda segment: events.append(f"skipped:{segment.offset}:{segment.size}"),
            **request.options,
        )
        for frame in reader:
            events.append(f"frame:{frame.segment.offset}:{frame.segment.size}")
            writer.write(frame.packet)
        events.append("end")
    except packets.PacketError as error:
        events.append(f"truncated:{error.offset}" if error.code == "truncated" else f"error:{error.code}")
    return " ".join(["stream", sink.getvalue().hex() or "-", *events])


for request in map(Request, sys.stdin):
    print(stream(request) if request.verb == "stream" else relay(request), flush=True)
