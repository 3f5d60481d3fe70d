#!/bin/sh
# Installs what a Debian machine lacks to test all nine targets. With --bench, also the benchmarks' peers. Run it as root.
# Go and Rust must be there already, since Debian 12's are too old.
set -eu

packages="g++ make cmake clang-format g++-s390x-linux-gnu qemu-user gcc-arm-none-eabi libnewlib-arm-none-eabi
  libstdc++-arm-none-eabi-newlib php-cli php-mbstring php-msgpack php-codesniffer mono-mcs mono-runtime libc6-i386 locales"
command -v javac >/dev/null || packages="$packages default-jdk-headless"
command -v mvn >/dev/null || packages="$packages maven"
command -v dockerd >/dev/null || packages="$packages docker.io"
python3 -c 'import ensurepip, pip' 2>/dev/null || packages="$packages python3-pip python3-venv"
if [ "${1:-}" = --bench ]; then
  packages="$packages protobuf-compiler libprotobuf-dev nanopb libnanopb-dev libmsgpack-cxx-dev rapidjson-dev libbenchmark-dev
    php-google-protobuf libnewtonsoft-json5.0-cil"
fi

missing=""
for package in $packages; do
  dpkg-query --show --showformat '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing="$missing $package"
done
if [ -n "$missing" ]; then
  apt-get update -qq
  # shellcheck disable=SC2086
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing
fi

command -v dart >/dev/null || sh "$(dirname "$0")/install-dart.sh"
for tool in go cargo; do
  command -v "$tool" >/dev/null || { echo "$tool is not installed" >&2; exit 1; }
done
cargo clippy --version >/dev/null 2>&1 && cargo fmt --version >/dev/null 2>&1 || rustup component add clippy rustfmt
