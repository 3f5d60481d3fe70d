# Runs Cargo offline, on the vendored sources and the shared target directory. Cargo locks that directory, but crates
# of one name would share their outputs in it, so each caller must have a name of its own.
set -e
command=$1
shift
export CARGO_HOME="$DEPS/cargo-home" CARGO_TARGET_DIR="$DEPS/target" CARGO_PROFILE_DEV_DEBUG=false CARGO_INCREMENTAL=0
exec cargo "$command" --quiet --offline \
  --config 'source.crates-io.replace-with="vendored"' --config "source.vendored.directory='$DEPS/vendor'" "$@"
