# packetsmith:file json msgpack_values
"""The exact reader of JSON and MessagePack: it turns a parsed tree into packets."""

from collections.abc import Callable, Collection
from itertools import chain
from typing import Any

from . import model
from .bounds import Bounds
from .errors import PacketError, in_element, in_field, too_deep, too_many, unknown_field, wrong_type
from .lazy import Lazy
from .numbers import normalize
from .packet import Choice, DataPacket, P
from .settings import REJECT_UNKNOWN_FIELDS, TYPE_FIELD
from .tree import entries_of
from .tree_leaves import Dialect, Leaf, int_reader, leaf_reader, number_of

Read = Callable[[Any, int], Any]
"""Takes a node, and how many levels may still open."""


def identify(choice: Choice[P], node: object) -> type[P]:
    """The packet that the first type field names."""
    paths = (value for key, value in _packet_entries(node) if key == TYPE_FIELD and value is not None)
    return choice.by_path(next(paths, None))


class TreeReader:
    """Compiles each type to a function, once, with its limits built in."""

    def __init__(self, bounds: Bounds, dialect: Dialect) -> None:
        self._bounds = bounds
        self._dialect: Dialect = dialect
        self.packets: Lazy[type[DataPacket], Read] = Lazy(self._packet)

    def reader(self, kind: model.Type) -> Read:
        packets = self.packets
        match kind:
            case model.List():
                return self._list(kind, self.reader(kind.item))
            case model.Map():
                return self._map(kind, self.reader(kind.item))
            case model.Dynamic():
                return self._dynamic(kind)
            case model.Nested(cls):
                return lambda node, room: packets[cls](node, room)
            case model.OneOf(members):
                choice = Choice(members)
                return lambda node, room: packets[identify(choice, node)](node, room)
            case _:
                leaf = leaf_reader(kind, self._bounds, self._dialect)
                return lambda node, _: leaf(node)

    def _packet(self, cls: type[DataPacket]) -> Read:
        spec, itself = model.SPECS[cls], Choice.of(cls)
        blank = spec.blank()
        table: dict[str, tuple[int, Read, bool]] = {}
        for index, field in enumerate(spec.fields):
            keeps_null = isinstance(field.type, model.Dynamic) and not field.optional
            table |= dict.fromkeys([field.name, *field.aliases], (index, self.reader(field.type), keeps_null))

        def read(node: object, room: int) -> DataPacket:
            room = self._enter(room)
            values = blank.copy()
            for key, item in _packet_entries(node):
                if type(key) is not str:
                    raise wrong_type("a string key", key)
                if key == TYPE_FIELD:
                    if item is not None:
                        itself.by_path(item)
                elif entry := table.get(key):
                    index, read_item, keeps_null = entry
                    try:
                        values[index] = read_item(item, room) if item is not None or keeps_null else blank[index]
                    except PacketError as error:
                        in_field(error, spec.fields[index].name)
                        raise
                elif REJECT_UNKNOWN_FIELDS:
                    raise unknown_field(key)
                else:
                    self._skip(item, room)
            return cls(*spec.complete(values))

        return read

    def _list(self, kind: model.List, read_item: Read) -> Read:
        limit = self._bounds.max_length(kind)

        def read(node: object, room: int) -> list[object]:
            if type(node) is not list:
                raise wrong_type("a list", node)
            if len(node) > limit:
                raise too_many(limit, "elements", len(node))
            room = self._enter(room)
            items: list[object] = []
            try:
                for item in node:
                    items.append(read_item(item, room))  # noqa: PERF401 - on failure, the length is the index
            except PacketError as error:
                in_element(error, len(items))
                raise
            return items

        return read

    def _map(self, kind: model.Map, read_item: Read) -> Read:
        limit, read_key = self._bounds.max_length(kind), self._key(kind)

        def read(node: object, room: int) -> dict[object, object]:
            entries = () if type(node) is list and not node else entries_of(node)
            if entries is None:
                raise wrong_type("a map", node)
            if len(entries) > limit:
                raise too_many(limit, "elements", len(entries))
            room = self._enter(room)
            items = {}
            for spelled, item in entries:
                key = read_key(spelled)
                try:
                    items[key] = read_item(item, room)
                except PacketError as error:
                    in_element(error, key)
                    raise
            return items

        return read

    def _key(self, kind: model.Map) -> Leaf:
        if isinstance(kind.key, model.Int):
            return int_reader(kind.key, self._bounds, self._dialect, quoted=True)
        read = leaf_reader(kind.key, self._bounds, self._dialect)
        return (lambda node: read(str(node) if type(node) is int else node)) if kind.embedded else read

    def _dynamic(self, kind: model.Dynamic) -> Read:
        def read(node: Any, room: int) -> object:
            if type(node) is str:
                return check_string(node)
            if node is None or type(node) is bool:
                return node
            if type(node) is list:
                return read_list(node, room)
            if type(node) is bytes:
                return read_bytes(node)
            if entries_of(node) is not None:
                return read_map(node, room)
            number_of(node, self._dialect, "null, a bool, a number, a string, bytes, a list or a map")
            return normalize(node)

        check_string = self._bounds.string_checker(model.String())
        read_bytes = leaf_reader(model.Bytes(), self._bounds, self._dialect)
        read_list = self._list(model.List(kind), read)
        read_map = self._map(model.Map(model.String(), kind, kind.embedded), read)
        return read

    def _skip(self, node: object, room: int) -> None:
        """A skipped value answers to ``max_depth``, and to nothing else."""
        entries = entries_of(node)
        children = node if entries is None else list(chain.from_iterable(entries))
        if isinstance(children, (list, tuple)):
            room = self._enter(room)
            for child in children:
                self._skip(child, room)

    def _enter(self, room: int) -> int:
        if room <= 0:
            raise too_deep(self._bounds.limits.max_depth)
        return room - 1


def _packet_entries(node: object) -> Collection[tuple[Any, Any]]:
    entries = entries_of(node)
    if entries is None:
        raise wrong_type("a packet", node)
    return entries
