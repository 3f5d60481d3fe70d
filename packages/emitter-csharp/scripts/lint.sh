#!/bin/sh
# Mono has no analyzers or formatter, so this is its compiler at the strictest level, and a check of the layout.
set -eu
cd "$(dirname "$0")/.."
if ! command -v mcs >/dev/null; then
  echo "mcs is not installed, so the C# sources are not checked" >&2
  [ "${PACKETSMITH_REQUIRE_ALL:-}" != 1 ]
  exit
fi

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
bench=../bench/targets/csharp
compile="mcs -langversion:7.2 -warn:4 -warnaserror"

if grep -rnE --include='*.cs' "^.{121}|[[:space:]]\$|$(printf '\t')" runtime testee test/native "$bench"; then
  echo "these lines are longer than 120 characters, or have a tab or trailing space" >&2
  exit 1
fi

# The runtime needs a schema's files, and this schema uses all of it.
node scripts/generate.js test/native/packets.json "$work/native"
$compile -target:library -doc:"$work/Packets.xml" -out:"$work/Packets.dll" -recurse:"$work/native/generated/*.cs"
$compile -reference:"$work/Packets.dll" -out:"$work/testee.exe" "$work"/native/*.cs
$compile -reference:"$work/Packets.dll" -out:"$work/native.exe" test/native/*.cs

node scripts/generate.js ../bench/workload/packets.json "$work/bench"
json_net=${JSON_NET:-/usr/lib/cli/Newtonsoft.Json-5.0/Newtonsoft.Json.dll}
if [ -f "$json_net" ]; then
  set -- -reference:"$json_net" "$bench/JsonNet.cs"
else
  echo "Json.NET is not installed, so its part of the benchmark is not checked" >&2
  set --
fi
$compile -out:"$work/bench.exe" -recurse:"$work/bench/generated/*.cs" "$bench/Harness.cs" "$bench/Plain.cs" "$bench/Program.cs" "$@"
