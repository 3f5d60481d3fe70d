# packetsmith:file static
"""What the static layouts' reader and writer share: how slots become ``struct`` formats."""

from collections.abc import Sequence
from struct import Struct
from typing import Final

from . import model

LENGTH: Final = Struct("<I")
PACKET_ID: Final = Struct("<i")
OFFSET_DATETIME: Final = Struct("<qh")

_INT_CODES = {8: "b", 16: "h", 32: "i", 64: "q"}


def scalar_code(kind: model.Type) -> str:
    match kind:
        case model.Int(bits):
            return _INT_CODES[bits] if kind.signed else _INT_CODES[bits].upper()
        case model.Float(bits):
            return "f" if bits == 32 else "d"
        case model.Bool():
            return "B"
        case model.Member():
            return "i"
        case _:
            return "q"


def is_bare_number(kind: model.Type) -> bool:
    """Whether ``struct`` alone is exact for it, so that many can move in one call."""
    return isinstance(kind, model.Float) or (isinstance(kind, model.Int) and not kind.limited)


def is_number_array(kind: model.Type, slot: model.Slot) -> bool:
    return isinstance(kind, model.List) and is_bare_number(kind.item) and not slot.first_entry


def fuse(fields: Sequence[model.Field], slots: Sequence[model.Slot]) -> tuple[list[int], Struct]:
    """The indices of the bare numbers that are not optional, and one format for each one's presence byte and value."""
    indices, layout = [], "<"
    for index, (field, slot) in enumerate(zip(fields, slots, strict=True)):
        if is_bare_number(field.type) and not field.optional and slot.presence is not None:
            indices.append(index)
            gap, padding = slot.presence - Struct(layout).size, slot.at - slot.presence - 1
            layout += f"{gap}xB{padding}x{scalar_code(field.type)}"
    return indices, Struct(layout)


def nested_body(name: str) -> str:
    """The body of the packets inside this one."""
    return name.removesuffix("_root")
