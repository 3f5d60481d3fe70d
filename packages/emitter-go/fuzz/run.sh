#!/bin/sh
# Fuzzes each reader with coverage guidance: run.sh [time for each, such as 30s or 10m]. Build the workspace first.
# An input that fails is kept under .cache/fuzz/go/testdata/, and every later run starts with it.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
root=$here/../../..
work=$here/../.cache/fuzz

node "$root/packages/cli/bin/packetsmith.js" generate --config "$root/fixtures/schemas/corners.json" --go --out "$work"
cp "$here"/*_test.go "$work/go"
cd "$work/go"
for target in JSON MsgPack Binary Stream; do
  go test -run '^$' -fuzz "^Fuzz$target\$" -fuzztime "${1:-30s}" -fuzzminimizetime 100x
done
