"""protobuf on its C backend. A message makes Python objects only as its fields are read, which is not timed."""

import importlib
from datetime import datetime
from typing import Any

from google.protobuf.json_format import ParseDict

from codec import Codec


def codec(shape: str, sample: dict[str, Any]) -> Codec:
    if shape == "state":
        sample["stance"] = sample["stance"].upper()
    if shape == "profile":
        sample["created_at"] = round(
            datetime.fromisoformat(sample["created_at"].replace("Z", "+00:00")).timestamp() * 1e6
        )
    cls = getattr(importlib.import_module("packets_pb2"), shape.capitalize())
    message = ParseDict(sample, cls(), ignore_unknown_fields=True)
    return Codec("tlv", "protobuf", message, cls.SerializeToString, cls.FromString)
