# The peers are Debian 12's: libbenchmark-dev libmsgpack-cxx-dev libprotobuf-dev protobuf-compiler rapidjson-dev.
make --silent >&2
./bench
