# Installs what the tests and the linter need, once for each version of Python, and prints the folder that holds it.
set -e
requirements="$(dirname "$0")/requirements.txt"
cache="${PACKETSMITH_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/packetsmith}"
tools="$cache/deps/python-tools-$({ python3 -V; cat "$requirements"; } | cksum | cut -d' ' -f1)"
if [ ! -d "$tools" ]; then
  python3 -m pip install --quiet --target "$tools.$$" --requirement "$requirements" >&2
  # Another run may have got there first.
  if [ -d "$tools" ]; then rm -r "$tools.$$"; else mv "$tools.$$" "$tools"; fi
fi
echo "$tools"
