#!/bin/sh
# Checks the layout of the handwritten Java; with --fix, corrects it. The runtime needs a schema's classes to
# compile, so javac's own lint runs on it in the tests and in every conformance build.
set -eu
cd "$(dirname "$0")/.."

version=1.28.0
tools="${PACKETSMITH_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/packetsmith}/tools"
formatter="$tools/google-java-format-$version-all-deps.jar"
if [ ! -f "$formatter" ]; then
  mvn -q -B org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
    -Dartifact="com.google.googlejavaformat:google-java-format:$version:jar:all-deps" -DoutputDirectory="$tools"
fi

if [ "${1:-}" = --fix ]; then set -- --replace; else set -- --dry-run --set-exit-if-changed; fi
# Its AOSP style has the four spaces that most Java uses, and an order of imports that only Android does.
find runtime testee test ../bench/targets/java -name '*.java' -exec \
  java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -jar "$formatter" --aosp --skip-sorting-imports "$@" {} +
