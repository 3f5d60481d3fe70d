#!/bin/sh
# Measures the memory that reading a long stream takes, and how the time to skip damage grows. Python needs msgspec.
set -eu
cd "$(dirname "$0")"
out=../.cache/streams
node ../../cli/bin/packetsmith.js --config ../workload/packets.json --typescript --python --out $out
../node_modules/.bin/esbuild $out/typescript/index.ts --bundle --format=esm --log-level=warning --outfile=$out/packets.js
for input in "damage 10" "damage 100" "frames 1000"; do
  # shellcheck disable=SC2086
  echo "TypeScript, $input MB: $(node write.js $input | node read.js)"
  # shellcheck disable=SC2086
  echo "Python, $input MB: $(node write.js $input | PYTHONPATH="$out:${PYTHONPATH:-}" python3 read.py)"
done
