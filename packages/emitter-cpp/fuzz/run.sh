#!/bin/sh
# Fuzzes the readers under AddressSanitizer and UBSan. It needs clang with libFuzzer (Debian: clang libclang-rt-dev).
# Usage: sh fuzz/run.sh [SECONDS [PROFILE...]]. The corpus and any failing input stay in $FUZZ_DIR.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
seconds=${1:-120}
[ $# -gt 1 ] && shift || set -- standard embedded

for profile in "$@"; do
  folder=${FUZZ_DIR:-${TMPDIR:-/tmp}/packetsmith-fuzz}/$profile
  node "$here/prepare.js" "$profile" "$folder"
  # Without __OPTIMIZE__ the runtime forces no inlining, which takes minutes to compile under sanitizers.
  clang++ -std=c++17 -O1 -U__OPTIMIZE__ -gline-tables-only -Wall -Wextra -Wconversion -Wshadow -Werror \
    -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
    -I"$folder/generated" -include "$folder/unity.cpp" "$here/$profile.cpp" -o "$folder/fuzzer"
  "$folder/fuzzer" -max_total_time="$seconds" -max_len=2048 -timeout=10 -malloc_limit_mb=64 \
    -artifact_prefix="$folder/" "$folder/corpus"
done
