#!/bin/sh
# A TypeScript client and a Python server exchange frames over a loopback socket. Python needs msgspec.
set -eu
cd "$(dirname "$0")"
node ../../packages/cli/bin/packetsmith.js --typescript --python --out generated >&2
node ../../node_modules/typescript/bin/tsc
python3 server.py | {
  read -r port
  node dist/client.js "$port"
}
