<?php

declare(strict_types=1);

require __DIR__ . '/generated/autoload.php';
require __DIR__ . '/Codec.php';
require __DIR__ . '/Peers.php';

set_include_path(implode(PATH_SEPARATOR, [__DIR__, __DIR__ . '/protobuf', get_include_path()]));
spl_autoload_register(static function (string $class): void {
    $file = stream_resolve_include_path(strtr($class, '\\', '/') . '.php');
    if ($file !== false) {
        require $file;
    }
});

$seconds = (float) (getenv('BENCH_SECONDS') ?: 0.3);
$filter = (string) getenv('BENCH_FILTER');

foreach (['state', 'profile', 'batch', 'blob', 'batch10', 'blob10'] as $shape) {
    $json = file_get_contents(__DIR__ . "/samples/{$shape}.json");
    $peers = str_ends_with($shape, '10') ? [] : Bench\Peers::others(ucfirst($shape), $json);
    foreach ([...Bench\Peers::ours(Ours\Packets::decodeJson($json)), ...$peers] as $codec) {
        $codec->report($shape, $filter, $seconds);
    }
}
