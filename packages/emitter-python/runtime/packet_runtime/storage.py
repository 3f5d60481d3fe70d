# packetsmith:file msgspec
"""How packets hold their fields."""

import msgspec


class Storage(msgspec.Struct, omit_defaults=True):
    """A struct, which msgspec can fill and spell without calling Python."""
