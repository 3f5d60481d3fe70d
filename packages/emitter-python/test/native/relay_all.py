"""Sends each variant's Sample through every format that it has, and prints which those are."""

import importlib
import sys

for variant in sys.argv[1:]:
    package = importlib.import_module(variant)
    sample = package.Sample(label="one", numbers=[1, 2])
    formats = [name for name in ("json", "msgpack", "binary") if hasattr(sample, f"to_{name}")]
    for name in formats:
        if getattr(package, f"decode_{name}")(getattr(sample, f"to_{name}")()) != sample:
            raise SystemExit(f"{variant} does not round-trip {name}")
    if hasattr(sample, "to_frame"):
        frame = sample.to_frame(sample.LAYOUTS[0] if formats[0] == "binary" else formats[0])
        formats += ["frame"] if package.decode_frame(frame) == sample else []
    print(variant, *formats)
