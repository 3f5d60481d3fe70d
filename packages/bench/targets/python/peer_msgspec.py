"""Plain msgspec: structs with types and no rules, and a reused encoder and decoder."""

from datetime import datetime
from typing import Any

from msgspec import Struct, convert, msgpack

from codec import Codec
from peer_dataclasses import Stance


class State(Struct):
    player: int
    tick: int
    x: float
    y: float
    z: float
    heading: float
    health: int
    alive: bool
    stance: Stance
    name: str
    ammo: list[int]


class Profile(Struct):
    user_id: int
    uuid: str
    username: str
    email: str
    display_name: str
    bio: str | None
    tags: list[str]
    links: dict[str, str]
    created_at: datetime


class Item(Struct):
    id: int
    sku: str
    quantity: int
    price: float
    in_stock: bool


class Batch(Struct):
    batch_id: int
    items: list[Item]


class Blob(Struct):
    name: str
    data: bytes


def codec(shape: str, sample: dict[str, Any]) -> Codec:
    cls = {"state": State, "profile": Profile, "batch": Batch, "blob": Blob}[shape]
    return Codec("msgpack", "msgspec", convert(sample, cls), msgpack.Encoder().encode, msgpack.Decoder(cls).decode)
