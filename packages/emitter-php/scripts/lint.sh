#!/bin/sh
# Holds the PHP that is written by hand to PSR-12. The tests do the same for generated code.
set -eu
cd "$(dirname "$0")/.."
phpcs --standard=PSR12 -s runtime testee test/native ../bench/targets/php
