#!/bin/sh
# Checks formatting. The compiler is the linter: the testees and the tests build with -Werror and strict warnings.
set -eu
cd "$(dirname "$0")/.."
find runtime testee test fuzz footprint ../bench/targets/cpp ../bench/targets/cpp-embedded -name '*.[ch]pp' \
  -exec clang-format --dry-run --Werror --style=file:.clang-format {} +
