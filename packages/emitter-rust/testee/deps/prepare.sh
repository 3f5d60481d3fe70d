# Fetches and builds the dependencies. They are then vendored, so that later builds need neither a network nor the
# Cargo home that this run had.
set -e
[ -w "${CARGO_HOME:-$HOME}" ] || export CARGO_HOME="$DEPS/cargo-home"
cargo vendor --quiet --respect-source-config vendor >/dev/null
sh cargo.sh build --manifest-path "$DEPS/Cargo.toml"
