# packetsmith:file patterns
"""Matches the patterns for which ``re`` alone would not be safe on every text."""

import re
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass

_LAST_FINAL_STATE = 1
_MAX_REGEX_INPUT = 4096


@dataclass(frozen=True, kw_only=True)
class Automaton:
    """A deterministic automaton over classes of code points. No input leaves state 0 or 1."""

    start: int
    class_count: int
    ascii_classes: Sequence[int]
    range_starts: Sequence[int]
    range_classes: Sequence[int]
    transitions: Sequence[int]
    accepting: frozenset[int]
    regex: re.Pattern[str] | None = None
    """An equivalent that is faster, but takes memory in proportion to the text."""

    def match(self, text: str) -> bool:
        if self.regex is not None and len(text) <= _MAX_REGEX_INPUT:
            return self.regex.match(text) is not None
        state, width, transitions, ascii_classes = self.start, self.class_count, self.transitions, self.ascii_classes
        for code in map(ord, text):
            group = ascii_classes[code] if code < 128 else self.range_classes[bisect_right(self.range_starts, code) - 1]
            state = transitions[state * width + group]
            if state <= _LAST_FINAL_STATE:
                break
        return state in self.accepting
