# packetsmith:file json msgpack
"""Readies values for msgspec's encoders, where those would spell them unlike the wire format."""

from collections.abc import Callable
from typing import Any, Final

import msgspec

from .lazy import Lazy
from .model import SPECS
from .packet import DataPacket
from .settings import TYPE_FIELD

Maker = Callable[..., object]
"""Builds what msgspec encodes as a packet, from its spelled values in field order."""

_MAX_SHORT_MAP = 15


def is_struct_key(key: str) -> bool:
    """msgspec's structs take no key that JSON must escape."""
    return not any(character in '"\\' or character < " " for character in key)


def _maker(cls: type[DataPacket], tag: str | None) -> Maker:
    fields = SPECS[cls].fields
    keys = [field.name for field in fields]
    # A struct's MessagePack header is as wide as all its fields would need, which is not always the shortest form.
    header_varies = sum(not field.optional for field in fields) <= _MAX_SHORT_MAP <= len(fields)
    if not header_varies and all(map(is_struct_key, [TYPE_FIELD, *keys])):
        names = {f"field_{index}": key for index, key in enumerate(keys)}
        return msgspec.defstruct(
            cls.__name__,
            [(name, Any, None) for name in names],
            rename=names,
            omit_defaults=True,
            gc=False,
            tag=tag,
            tag_field=None if tag is None else TYPE_FIELD,
        )
    opening = {} if tag is None else {TYPE_FIELD: tag}
    return lambda *values: opening | {key: value for key, value in zip(keys, values, strict=True) if value is not None}


TAGGED: Final[Lazy[type[DataPacket], Maker]] = Lazy(lambda cls: _maker(cls, cls.TYPE))
"""For a packet that stands alone or in a union, and so has the type field."""
BARE: Final[Lazy[type[DataPacket], Maker]] = Lazy(lambda cls: _maker(cls, None))
"""For a nested packet."""
