#!/usr/bin/env bash
# Runs the suite inside a real container without an image registry: a private engine, and an image made of the host's PHP.
set -euo pipefail

scratch=$(mktemp -d)
export DOCKER_HOST="unix://$scratch/docker.sock"
dockerd --host "$DOCKER_HOST" --data-root "$scratch/data" --exec-root "$scratch/exec" --pidfile "$scratch/pid" \
  --bridge=none --iptables=false --storage-driver=vfs >"$scratch/log" 2>&1 &
engine=$!
trap 'kill "$engine" && wait "$engine"; rm -rf --one-file-system "$scratch" || true' EXIT
for _ in $(seq 60); do docker info >/dev/null 2>&1 && break || sleep 1; done
docker info >/dev/null || { cat "$scratch/log"; exit 1; }

# ldd lists each program too, before its libraries.
{ ldd /bin/sh "$(command -v php)" | grep -o '/[^ :]*'; echo /usr/share/zoneinfo/UTC; } | sort -u |
  tar --create --dereference --hard-dereference --absolute-names --files-from - | docker import - packetsmith-php >/dev/null

PACKETSMITH_CACHE="$scratch/cache" node conformance/bin/conformance.js --runner docker --target php --image php=packetsmith-php --require-all
