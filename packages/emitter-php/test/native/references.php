<?php

// Loads every generated class, and checks that each class, static method and constant that one names exists.

declare(strict_types=1);

require __DIR__ . '/bootstrap.php';

use App\DataPackets\Check;

foreach (glob(__DIR__ . '/generated/{,Runtime/}[A-Z]*.php', GLOB_BRACE) as $path) {
    $tokens = array_filter(PhpToken::tokenize(file_get_contents($path)), static fn ($token) => !$token->isIgnorable());
    $words = array_map(static fn ($token) => $token->is(T_CONSTANT_ENCAPSED_STRING) ? "''" : $token->text, $tokens);
    $code = implode(' ', $words);
    preg_match('/namespace (\S+)/', $code, $namespace);
    $own = new ReflectionClass($namespace[1] . '\\' . basename($path, '.php'));

    preg_match_all('/ use (\S*?(\w+)) ;/', strstr($code, '{', true), $imports);
    $known = array_combine($imports[2], $imports[1]) + ['self' => $own->name];
    $reference = '/(?<= )(?<!-> )([\\\\\w]+) :: (\w+)( \()?|(?:new|instanceof) ([\\\\\w]+)/';
    preg_match_all($reference, $code, $uses, PREG_SET_ORDER);
    foreach ($uses as $use) {
        $name = $use[4] ?? $use[1];
        if ($name === 'self' && $own->isTrait()) {
            continue;
        }
        $class = new ReflectionClass($name[0] === '\\' ? $name : $known[$name] ?? "{$namespace[1]}\\{$name}");
        $exists = match (true) {
            isset($use[4]), $use[2] === 'class' => true,
            isset($use[3]) => $class->hasMethod($use[2]),
            default => $class->hasConstant($use[2]),
        };
        Check::same([$path, $use[0], true], [$path, $use[0], $exists]);
    }
}
