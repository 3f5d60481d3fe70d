# Usage: compile.sh COMPILER ARGUMENTS...
# Compiles a program against the dependencies in the shared target directory. It only reads from there and writes to
# the current directory, so any number of builds can run at once.
set -e
compiler=$1
shift
# This does nothing, unless the toolchain has changed. It names the libraries either way.
sh "$DEPS/cargo.sh" build --manifest-path "$DEPS/Cargo.toml" --message-format json >artifacts.json
sed -n 's|.*"\([^"]*/deps/lib\([a-z0-9_]*\)-[0-9a-f]*\.rlib\)".*|--extern=\2=\1|p' artifacts.json >externs.txt
exec "$compiler" --edition "${EDITION:-2024}" -L "dependency=$DEPS/target/debug/deps" @externs.txt "$@"
