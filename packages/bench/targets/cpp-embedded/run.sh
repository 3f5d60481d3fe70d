# The peer is Debian 12's: libbenchmark-dev libnanopb-dev nanopb protobuf-compiler.
node bound.js
make --silent >&2
./bench
