<?php

declare(strict_types=1);

namespace Packetsmith\Generated;

// Require this file once to use the packets without Composer.
\spl_autoload_register(static function (string $class): void {
    if (\str_starts_with($class, __NAMESPACE__ . '\\')) {
        $file = __DIR__ . \strtr(\substr($class, \strlen(__NAMESPACE__)), '\\', '/') . '.php';
        if (\is_file($file)) {
            require_once $file;
        }
    }
});
