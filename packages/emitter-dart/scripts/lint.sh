#!/bin/sh
# Checks the Dart sources that are written by hand. With --write, it formats them.
set -eu
cd "$(dirname "$0")/.."

# dart format as WebAssembly, so that its version is pinned and no SDK is needed. It needs WasmGC, and so Node 22.
tools=.cache/dart_fmt-0.4.0
if [ ! -x "$tools/node_modules/.bin/node" ]; then
  mkdir -p "$tools"
  npm install --silent --no-package-lock --prefix "$tools" @wasm-fmt/dart_fmt@0.4.0 node@22.14.0
fi
"$tools/node_modules/.bin/node" scripts/format.js "$tools" "${1:---check}" runtime testee test/native ../bench/targets/dart

# The other sources need generated code, so the tests compile and analyze them.
if dart analyze --help >/dev/null 2>&1; then
  dart analyze --fatal-infos runtime
elif dart --version >/dev/null 2>&1; then
  echo "This dart has no analyzer, so the runtime is only type-checked."
  printf "import '../runtime/runtime.dart';\n\nvoid main() {}\n" >.cache/check.dart
  dart .cache/check.dart
else
  echo "There is no dart command, so the runtime is not type-checked."
  [ "${PACKETSMITH_REQUIRE_ALL:-}" != 1 ]
fi
