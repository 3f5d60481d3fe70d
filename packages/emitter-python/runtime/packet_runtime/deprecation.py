# packetsmith:file deprecation
"""Marks a class as deprecated for type checkers and editors, on any Python and with no package."""

from typing import TYPE_CHECKING

__all__ = ["deprecated"]

if TYPE_CHECKING:
    from typing_extensions import deprecated
else:

    def deprecated(message):
        # No warning at run time: a reader builds whichever packet arrives.
        def mark(cls):
            cls.__deprecated__ = message
            return cls

        return mark
