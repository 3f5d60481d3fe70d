# The peers come from Debian: php-msgpack, php-google-protobuf (which is pure PHP) and protobuf-compiler.
# BENCH_PHP_FLAGS adds settings, such as "-d opcache.jit=tracing -d opcache.jit_buffer_size=64M".
mkdir -p protobuf
protoc --php_out=protobuf packets.proto
php -d memory_limit=1G -d opcache.enable_cli=1 -d opcache.file_update_protection=0 ${BENCH_PHP_FLAGS:-} bench.php
