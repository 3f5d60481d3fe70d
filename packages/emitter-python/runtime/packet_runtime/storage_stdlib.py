# packetsmith:file stdlib
"""How packets hold their fields."""

from dataclasses import dataclass


@dataclass
class Storage:
    """A dataclass: with neither JSON nor MessagePack on, packets need no package."""
