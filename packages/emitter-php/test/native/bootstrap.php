<?php

declare(strict_types=1);

require __DIR__ . '/generated/autoload.php';
require __DIR__ . '/Check.php';

error_reporting(E_ALL);
set_error_handler(static function (int $level, string $message, string $file, int $line): bool {
    return (error_reporting() & $level) === 0 ?: throw new ErrorException($message, 0, $level, $file, $line);
});
setlocale(LC_ALL, '');
register_shutdown_function(static fn () => print App\DataPackets\Check::$passed . " passed\n");
