"""pydantic, with the schema's rules. It applies them when it reads, and not when it writes."""

import json
from datetime import datetime
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field

from codec import Codec
from peer_dataclasses import Stance

UInt32 = Annotated[int, Field(ge=0, lt=2**32)]
Coordinate = Annotated[float, Field(ge=-10000, le=10000)]


class State(BaseModel):
    player: UInt32 = Field(ge=1)
    tick: UInt32
    x: Coordinate
    y: Coordinate
    z: Coordinate
    heading: float = Field(ge=0, le=360)
    health: int = Field(ge=0, le=100)
    alive: bool
    stance: Stance
    name: str = Field(min_length=1, max_length=32)
    ammo: list[Annotated[int, Field(ge=0, lt=2**16)]] = Field(max_length=8)


class Profile(BaseModel):
    user_id: int = Field(ge=1, lt=2**53)
    uuid: str = Field(pattern=r"^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$")
    username: str = Field(min_length=3, max_length=30, pattern=r"^[a-zA-Z0-9_]+$")
    email: str = Field(max_length=255, pattern=r"^[^@]+@[^@]+\.[^@]+$")
    display_name: str = Field(max_length=64)
    bio: str | None = Field(default=None, max_length=500)
    tags: list[str] = Field(max_length=10)
    links: dict[str, str] = Field(max_length=10)
    created_at: datetime


class Item(BaseModel):
    id: UInt32
    sku: str = Field(min_length=1, max_length=16)
    quantity: int = Field(ge=0, lt=2**31)
    price: float = Field(ge=0)
    in_stock: bool


class Batch(BaseModel):
    batch_id: UInt32
    items: list[Item]


class Blob(BaseModel):
    model_config = ConfigDict(ser_json_bytes="base64", val_json_bytes="base64")

    name: str
    data: bytes


MODELS: dict[str, type[BaseModel]] = {"state": State, "profile": Profile, "batch": Batch, "blob": Blob}


def codec(shape: str, sample: dict[str, Any]) -> Codec:
    model = MODELS[shape]
    value = model.model_validate_json(json.dumps(sample))
    return Codec("json", "pydantic", value, model.model_dump_json, model.model_validate_json)
