"""Reads frames from standard input, skipping damage, and prints the packets read, the CPU seconds and the peak megabytes."""

import resource
import sys

from python import FrameReader

count = sum(1 for _ in FrameReader(sys.stdin.buffer, skip_damage=True))
usage = resource.getrusage(resource.RUSAGE_SELF)
print(count, "packets", f"{usage.ru_utime:.2f} s", usage.ru_maxrss // 1024, "MB")
