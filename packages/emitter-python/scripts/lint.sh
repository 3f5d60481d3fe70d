# The native tests import generated code, so test/quality.test.ts checks their types.
set -e
cd "$(dirname "$0")/.."
tools="$(sh scripts/tools.sh)"
bench=../bench/targets/python
export PYTHONPATH="$tools"

"$tools/bin/ruff" check --config ruff.toml runtime testee test "$bench"
"$tools/bin/ruff" format --config ruff.toml --check runtime testee test "$bench"
python3 -m mypy --strict --python-version 3.10 runtime/packet_runtime testee
# The benchmark's peers are installed only when it runs.
python3 -m mypy --strict --ignore-missing-imports --allow-subclassing-any "$bench"
