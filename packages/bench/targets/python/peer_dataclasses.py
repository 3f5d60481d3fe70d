"""msgpack with dataclasses: one reused packer, and conversions written out, which is far faster than asdict()."""

from base64 import b64decode
from dataclasses import dataclass
from datetime import datetime
from enum import Enum
from typing import Any

import msgpack

from codec import Codec

Fields = dict[str, Any]


class Stance(Enum):
    STANDING = "standing"
    CROUCHING = "crouching"
    PRONE = "prone"


@dataclass(slots=True)
class State:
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

    def dump(self) -> Fields:
        return {
            "player": self.player,
            "tick": self.tick,
            "x": self.x,
            "y": self.y,
            "z": self.z,
            "heading": self.heading,
            "health": self.health,
            "alive": self.alive,
            "stance": self.stance.value,
            "name": self.name,
            "ammo": self.ammo,
        }

    @staticmethod
    def load(d: Fields) -> "State":
        return State(
            d["player"],
            d["tick"],
            d["x"],
            d["y"],
            d["z"],
            d["heading"],
            d["health"],
            d["alive"],
            Stance(d["stance"]),
            d["name"],
            d["ammo"],
        )


@dataclass(slots=True)
class Profile:
    user_id: int
    uuid: str
    username: str
    email: str
    display_name: str
    bio: str | None
    tags: list[str]
    links: dict[str, str]
    created_at: datetime

    def dump(self) -> Fields:
        return {
            "user_id": self.user_id,
            "uuid": self.uuid,
            "username": self.username,
            "email": self.email,
            "display_name": self.display_name,
            "bio": self.bio,
            "tags": self.tags,
            "links": self.links,
            "created_at": self.created_at,
        }

    @staticmethod
    def load(d: Fields) -> "Profile":
        return Profile(
            d["user_id"],
            d["uuid"],
            d["username"],
            d["email"],
            d["display_name"],
            d.get("bio"),
            d["tags"],
            d["links"],
            d["created_at"],
        )


@dataclass(slots=True)
class Item:
    id: int
    sku: str
    quantity: int
    price: float
    in_stock: bool


@dataclass(slots=True)
class Batch:
    batch_id: int
    items: list[Item]

    def dump(self) -> Fields:
        items = [
            {"id": i.id, "sku": i.sku, "quantity": i.quantity, "price": i.price, "in_stock": i.in_stock}
            for i in self.items
        ]
        return {"batch_id": self.batch_id, "items": items}

    @staticmethod
    def load(d: Fields) -> "Batch":
        items = [Item(i["id"], i["sku"], i["quantity"], i["price"], i["in_stock"]) for i in d["items"]]
        return Batch(d["batch_id"], items)


@dataclass(slots=True)
class Blob:
    name: str
    data: bytes

    def dump(self) -> Fields:
        return {"name": self.name, "data": self.data}

    @staticmethod
    def load(d: Fields) -> "Blob":
        return Blob(d["name"], d["data"])


CLASSES: dict[str, type[State | Profile | Batch | Blob]] = {
    "state": State,
    "profile": Profile,
    "batch": Batch,
    "blob": Blob,
}


def codec(shape: str, sample: Fields) -> Codec:
    if shape == "profile":
        sample["created_at"] = datetime.fromisoformat(sample["created_at"].replace("Z", "+00:00"))
    if shape == "blob":
        sample["data"] = b64decode(sample["data"])
    load, pack, unpack = CLASSES[shape].load, msgpack.Packer(datetime=True).pack, msgpack.unpackb
    return Codec(
        "msgpack",
        "msgpack+dataclasses",
        load(sample),
        lambda value: pack(value.dump()),
        lambda wire: load(unpack(wire, timestamp=3)),
    )
