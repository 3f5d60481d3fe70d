"""Imports each module first and on its own, with the output folder on the path, as CrossPacket's users do."""

import importlib
import sys
from pathlib import Path

folder = Path(sys.argv[1]).resolve()
sys.path.insert(0, str(folder))
names = sorted(path.stem for path in folder.glob("[!_]*.py"))
shadowed = set(names) & sys.stdlib_module_names
if shadowed:
    raise SystemExit(f"these shadow standard modules: {shadowed}")
for name in names:
    for loaded in names:
        sys.modules.pop(loaded, None)
    importlib.import_module(name)
print(*names)
