#!/bin/sh
# Only the runtime builds without generated code. The tests vet the testee and themselves, and the benchmark vets itself.
set -eu
cd "$(dirname "$0")/.."
if ! command -v go >/dev/null && [ "${PACKETSMITH_REQUIRE_ALL:-}" != 1 ]; then
  echo "skipped: Go is not installed"
  exit 0
fi
if gofmt -d runtime testee test fuzz ../bench/targets/go | grep .; then exit 1; fi
cd runtime
GOWORK=off go vet .
