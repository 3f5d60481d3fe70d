<?php

// Relays packets through the generated code, as docs/conformance-protocol.md describes.

declare(strict_types=1);

require __DIR__ . '/generated/autoload.php';
require __DIR__ . '/Request.php';

error_reporting(E_ALL);
set_error_handler(static fn (int $level, string $message, string $file, int $line) =>
    throw new ErrorException($message, 0, $level, $file, $line));
setlocale(LC_ALL, '');

while (($line = fgets(STDIN)) !== false) {
    try {
        $reply = Testee\Request::parse(rtrim($line))->answer();
    } catch (Throwable $thrown) {
        $reply = 'crash ' . strtr("{$thrown->getMessage()} at {$thrown->getFile()}:{$thrown->getLine()}", "\n", ' ');
    }
    fwrite(STDOUT, "{$reply}\n");
}
