libraries="libraries-$(python3 -c 'import sys; print(sys.implementation.cache_tag)')"
if ! cmp -s requirements.txt "$libraries/requirements.txt"; then
  python3 -m pip install --quiet --upgrade --target "$libraries" --requirement requirements.txt >&2
  cp requirements.txt "$libraries"
fi
protoc --python_out=. packets.proto
PYTHONPATH="$libraries" python3 main.py
